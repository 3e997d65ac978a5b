package dev.nlspec.engine;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.compat.History;
import dev.nlspec.compat.SpecPair;
import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.io.Parallel;
import dev.nlspec.model.Spec;
import dev.nlspec.model.SpecPaths;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The specs of an earlier version, as {@code --release} names them.
 *
 * @param whole whether a family that is not among the specs did not exist
 * @param history the change from its git revision to the work tree; null for files on disk
 */
record Release(String label, List<Spec> specs, boolean whole, @Nullable History history) {
  private static final int LONGEST_LABEL = 60;

  /**
   * Reads each {@code LABEL=PATH-OR-REF}. A revision is one of the repository of the present specs.
   */
  static List<Release> read(List<String> arguments, List<Path> present) {
    Map<String, String> places = new LinkedHashMap<>();
    for (String argument : arguments) {
      String[] parts = argument.split("=", 2);
      String label = parts[0].strip();
      if (parts.length < 2 || label.isEmpty() || parts[1].isEmpty()) {
        throw new Failure(
            "--release " + quote(argument) + ": give LABEL=PATH or LABEL=REF, as in 6.12=v6.12");
      }
      if (label.length() > LONGEST_LABEL || label.codePoints().anyMatch(Phrases::isUnprintable)) {
        throw new Failure(
            "--release "
                + quote(label)
                + ": a label takes at most "
                + LONGEST_LABEL
                + " printable characters");
      }
      if (places.put(label, parts[1]) != null) {
        throw new Failure("--release " + quote(label) + ": two releases have this label");
      }
    }
    List<Release> releases = new ArrayList<>();
    places.forEach(
        (label, place) -> {
          try {
            releases.add(
                new File(place).exists()
                    ? onDisk(label, Path.of(place))
                    : inGit(label, place, present));
          } catch (Failure e) {
            throw new Failure("--release " + quote(label) + ": " + e.getMessage(), e);
          }
        });
    return releases;
  }

  private static Release onDisk(String label, Path path) {
    Path inTree = path.resolve(SpecPaths.IN_KERNEL_TREE);
    List<Spec> specs =
        Parallel.map(
            SpecPaths.expand(List.of(Files.isDirectory(inTree) ? inTree : path)), Spec::load);
    if (specs.stream().allMatch(spec -> spec.family() == null)) {
      throw new Failure(specs.get(0).file() + ": " + fault(specs.get(0)));
    }
    return new Release(label, specs, Files.isDirectory(path), null);
  }

  private static Release inGit(String label, String revision, List<Path> present) {
    String neither = quote(revision) + " is no file or folder, and ";
    if (revision.contains("..")) {
      throw new Failure(neither + "not one git revision");
    }
    History history;
    try {
      history = History.of(present, revision, false);
    } catch (Failure e) {
      throw new Failure(neither + "git does not know it: " + e.getMessage(), e);
    }
    List<Path> folders =
        present.stream().map(file -> file.toAbsolutePath().resolveSibling("")).distinct().toList();
    return new Release(
        label,
        history.named(folders).stream().map(SpecPair::old).filter(Objects::nonNull).toList(),
        true,
        history);
  }

  /** Returns why a spec does not resolve. */
  static String fault(Spec spec) {
    Finding first = spec.faults().get(0);
    return "line " + first.span().line() + ": " + first.message();
  }

  /** Returns this release's version of a spec, or null. */
  @Nullable Spec versionOf(Spec spec) {
    return SpecPair.of(specs, List.of(spec)).get(0).old();
  }
}
