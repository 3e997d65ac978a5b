package dev.nlspec.testing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** What some tests need beyond a JDK and Maven. Without it they skip, and in CI they fail. */
public final class Needs {
  private Needs() {}

  public static void that(boolean available, String reason) {
    if (!available && !System.getenv().getOrDefault("CI", "").isEmpty()) {
      throw new AssertionError("CI must run this test, but " + reason);
    }
    Assumptions.assumeTrue(available, reason);
  }

  /** Returns a path in the shared material beside the checkout. */
  public static Path shared(String name) {
    Path path = Path.of("..", "shared", name);
    that(Files.exists(path), path + " is missing");
    return path;
  }

  /** Returns the folder of the specs of a Linux release, such as "7.3". */
  public static Path corpus(String release) {
    return shared("corpus/linux-" + release + "/specs");
  }

  /** Returns the rows of a file of expected results, without its heading if it has one. */
  public static List<String[]> expected(String name, boolean heading) {
    return TestFiles.read(shared("expected/" + name))
        .lines()
        .skip(heading ? 1 : 0)
        .map(line -> line.split("\t", -1))
        .toList();
  }

  /** Returns the path of a program on PATH. */
  public static String program(String name) {
    Optional<Path> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst();
    that(found.isPresent(), name + " is not installed");
    return found.orElseThrow().toString();
  }
}
