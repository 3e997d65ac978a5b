package dev.nlspec.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.nlspec.finding.Failure;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Runs the user's git on one repository. Inside a hook, variables such as GIT_DIR point at the
 * hook's repository, so they are removed when another one is meant. Internal.
 *
 * @param folder where it runs
 * @param inherits whether the repository and index that the environment names are the ones meant
 */
public record GitProgram(Path folder, boolean inherits) {
  /** These change what every path on git's command line means. */
  private static final List<String> PATH_MODES =
      List.of(
          "GIT_LITERAL_PATHSPECS",
          "GIT_GLOB_PATHSPECS",
          "GIT_NOGLOB_PATHSPECS",
          "GIT_ICASE_PATHSPECS");

  /** These tell git where the repository, its index and its objects are. */
  private static final List<String> PLACES =
      List.of(
          "GIT_DIR",
          "GIT_WORK_TREE",
          "GIT_COMMON_DIR",
          "GIT_INDEX_FILE",
          "GIT_OBJECT_DIRECTORY",
          "GIT_ALTERNATE_OBJECT_DIRECTORIES");

  /**
   * Returns git for the repository around a folder. It inherits the variables, unless the current
   * folder is not in that repository.
   */
  public static GitProgram in(Path folder) {
    Optional<Path> top = topAround(folder);
    return new GitProgram(folder, top.isEmpty() || top.equals(topAround(Path.of(""))));
  }

  /** Returns the nearest folder at or above a path that has a {@code .git}, without running git. */
  public static Optional<Path> topAround(Path path) {
    for (Path folder = real(path); folder != null; folder = folder.getParent()) {
      File store = new File(folder.toFile(), ".git");
      if (store.isFile() || new File(store, "HEAD").exists()) {
        return Optional.of(folder);
      }
    }
    return Optional.empty();
  }

  /** Returns the nearest folder at or above a path that exists. */
  public static Path existing(Path path) {
    Path folder = path.toAbsolutePath().normalize();
    while (!Files.isDirectory(folder)) {
      folder = requireNonNull(folder.getParent());
    }
    return folder;
  }

  /** Returns a path as git sees it: absolute, and with the links among its folders followed. */
  public static Path real(Path path) {
    try {
      Path folder = existing(path);
      return folder.toRealPath().resolve(folder.relativize(path.toAbsolutePath().normalize()));
    } catch (IOException e) {
      throw Failure.of("find", path, e);
    }
  }

  public Subprocess run(String input, List<String> arguments) {
    List<String> command = new ArrayList<>(arguments);
    command.add(0, "git");
    return Subprocess.run(command, folder, input.getBytes(UTF_8), this::adjust);
  }

  private void adjust(Map<String, String> environment) {
    PATH_MODES.forEach(environment::remove);
    if (!inherits) {
      PLACES.forEach(environment::remove);
    } else if (environment.containsKey("GIT_DIR")) {
      // These two are relative to our current folder, and git may run in another one.
      environment.putIfAbsent(
          "GIT_WORK_TREE", topAround(Path.of("")).orElse(Path.of("")).toString());
      for (String name : List.of("GIT_DIR", "GIT_WORK_TREE")) {
        environment.put(
            name, Path.of(requireNonNull(environment.get(name))).toAbsolutePath().toString());
      }
    }
  }
}
