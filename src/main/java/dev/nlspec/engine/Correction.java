package dev.nlspec.engine;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Source;
import dev.nlspec.io.UnifiedDiff;
import java.nio.file.Path;
import java.util.List;

/**
 * The edits that make one spec agree with its evidence on one point. Internal.
 *
 * @param family the name in the spec
 * @param findings those that it ends, all of one rule and each with its fix. Their places are in
 *     the text before it.
 * @param rewrites the spec first, then the files that are generated from it
 */
public record Correction(String family, List<Finding> findings, List<Rewrite> rewrites) {
  /** A file before and after. Internal. */
  public record Rewrite(Path file, Source before, Source after) {
    /** Returns the change as a unified diff of a file with some name. */
    String diff(String name) {
      String mark = before.hasByteOrderMark() ? "\uFEFF" : "";
      return UnifiedDiff.of(name, mark + before.text(), mark + after.text());
    }
  }
}
