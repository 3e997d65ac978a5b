package dev.nlspec.engine;

import dev.nlspec.finding.Failure;
import dev.nlspec.io.Overlay;
import dev.nlspec.report.Project;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Follows a change that moves a folder of C files and renames it in the configuration. Both sides
 * are read with the new configuration, so the old side needs its files in their new places.
 */
final class MovedFolders {
  private MovedFolders() {}

  /** Returns the old version, with each file of a moved folder also where the change puts it. */
  static Overlay follow(Overlay old, Workspace before, Workspace now) {
    Map<Path, Optional<byte[]>> files = new HashMap<>();
    old.files().forEach(file -> files.put(file, old.read(file, 0)));
    for (Path file : old.files()) {
      if (old.isFile(file)) {
        newPlaces(file, before, now).stream()
            .filter(place -> old.covers(place) && !old.isFile(place))
            .forEach(place -> files.put(place, old.read(file, 0)));
      }
    }
    return files.isEmpty() ? old : new Overlay(files);
  }

  private static List<Path> newPlaces(Path file, Workspace before, Workspace now) {
    try {
      List<Path> were = folders(before.project(file));
      List<Path> are = folders(now.project(file));
      return were.stream()
          .filter(left -> file.startsWith(left) && !are.contains(left))
          .flatMap(left -> are.stream().map(folder -> folder.resolve(left.relativize(file))))
          .toList();
    } catch (Failure e) {
      // A configuration that was broken must not block the change that mends it.
      return List.of();
    }
  }

  private static List<Path> folders(Project project) {
    return Stream.concat(project.includeFolders().stream(), project.codeFolders().stream())
        .map(folder -> folder.toAbsolutePath().normalize())
        .toList();
  }
}
