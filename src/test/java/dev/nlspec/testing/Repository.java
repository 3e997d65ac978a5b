package dev.nlspec.testing;

import dev.nlspec.io.AtomicFile;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** A scratch git repository that the user's own git settings do not reach. */
public record Repository(Path folder, Map<String, String> environment) {
  public static Repository create(Path folder) {
    Needs.program("git");
    AtomicFile.createFolder(folder);
    Repository repository =
        new Repository(
            folder,
            new HashMap<>(
                Map.of(
                    "GIT_CONFIG_GLOBAL",
                    "/dev/null",
                    "GIT_CONFIG_NOSYSTEM",
                    "1",
                    "GIT_AUTHOR_NAME",
                    "Test",
                    "GIT_AUTHOR_EMAIL",
                    "test@example.org",
                    "GIT_COMMITTER_NAME",
                    "Test",
                    "GIT_COMMITTER_EMAIL",
                    "test@example.org")));
    repository.run("git", "init", "-q", "-b", "main").exits(0);
    return repository;
  }

  public Outcome run(Object... command) {
    return Outcome.of(folder, environment, command);
  }

  /** Writes a file and stages it. */
  public Path stage(String name, String text) {
    Path file = TestFiles.write(folder.resolve(name), text);
    run("git", "add", "--", name).exits(0);
    return file;
  }

  public Outcome commit() {
    return run("git", "commit", "-q", "-m", "Change");
  }
}
