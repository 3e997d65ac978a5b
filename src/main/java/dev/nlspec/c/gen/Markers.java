package dev.nlspec.c.gen;

import dev.nlspec.c.source.Survey;
import dev.nlspec.c.source.Surveys;
import dev.nlspec.finding.Failure;
import dev.nlspec.io.IgnoredFiles;
import dev.nlspec.io.InputFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the files of a tree that carry a {@code YNL-GEN} banner. */
final class Markers {

  private static final Pattern BANNER =
      Pattern.compile(
          Pattern.quote(Survey.BANNER_MARK) + "(kernel |uapi |user |\\S+ (header|source) \\*/)");

  private Markers() {}

  /**
   * Returns the C files with a banner, sorted. Hidden folders, symbolic links and what git ignores
   * are passed over.
   */
  static List<Path> find(Path tree, Surveys surveys) {
    if (!Files.isDirectory(tree)) {
      throw new Failure(tree + ": no such folder");
    }
    Path root = tree.normalize();
    return IgnoredFiles.drop(
        tree,
        surveys.of(root, Survey.Goal.BANNERS).withBanner().stream()
            .map(file -> tree.resolve(root.relativize(file)))
            .filter(file -> isMarked(InputFiles.read(file, Survey.BANNER_BYTES)))
            .toList());
  }

  /** Takes the start of a file, or all of it. */
  static boolean isMarked(byte[] content) {
    String text =
        new String(
            content, 0, Math.min(content.length, Survey.BANNER_BYTES), StandardCharsets.ISO_8859_1);
    return text.contains(Survey.BANNER_MARK) && BANNER.matcher(text).find();
  }
}
