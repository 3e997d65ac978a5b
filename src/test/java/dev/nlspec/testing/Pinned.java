package dev.nlspec.testing;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Compares an output with its file in src/test/resources/pinned. */
public final class Pinned {
  private static final Path FOLDER = Path.of("src/test/resources/pinned");

  private Pinned() {}

  /** Asserts that the file has these lines. With {@code -Dpin=true}, writes them to it. */
  public static void assertIs(String name, List<String> lines) {
    Path file = FOLDER.resolve(name);
    if (Boolean.getBoolean("pin")) {
      TestFiles.write(file, lines.stream().map(line -> line + "\n").collect(Collectors.joining()));
    }
    List<String> pinned = Files.exists(file) ? TestFiles.read(file).lines().toList() : List.of();
    if (!pinned.equals(lines)) {
      List<String> difference =
          UnifiedDiffUtils.generateUnifiedDiff(
              "pinned", "now", pinned, DiffUtils.diff(pinned, lines), 0);
      throw new AssertionError(
          "The output differs from %s. If you meant that, run the test with -Dpin=true.\n%s"
              .formatted(file, String.join("\n", difference)));
    }
  }
}
