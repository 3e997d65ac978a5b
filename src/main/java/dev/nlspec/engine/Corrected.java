package dev.nlspec.engine;

import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.io.AtomicFile;
import dev.nlspec.io.FileView;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the corrector has made of one spec. Internal.
 *
 * @param steps each starts from the files as the one before has left them
 * @param refusals the findings whose fix has failed its verification
 */
public record Corrected(List<Correction> steps, List<Refusal> refusals) {
  /** A finding that is left, and why. Internal. */
  public record Refusal(Finding finding, String reason) {}

  static final Corrected NOTHING = new Corrected(List.of(), List.of());

  /** Returns how many findings the steps end. */
  public int size() {
    return steps.stream().mapToInt(step -> step.findings().size()).sum();
  }

  /** Returns each file from before the first step to after the last. */
  List<Correction.Rewrite> rewrites() {
    Map<Path, Correction.Rewrite> whole = new LinkedHashMap<>();
    for (Correction step : steps) {
      for (Correction.Rewrite rewrite : step.rewrites()) {
        whole.merge(
            rewrite.file(),
            rewrite,
            (first, last) -> new Correction.Rewrite(first.file(), first.before(), last.after()));
      }
    }
    return List.copyOf(whole.values());
  }

  /** Writes all of the files or none, and fails if one has changed since it was read. */
  public void write() {
    Map<Path, byte[]> files = new LinkedHashMap<>();
    for (Correction.Rewrite rewrite : rewrites()) {
      byte[] expected = rewrite.before().bytes();
      if (!Arrays.equals(
          expected, FileView.DISK.read(rewrite.file(), expected.length + 1).orElse(null))) {
        throw new Failure(
            rewrite.file()
                + ": it is not the text that was checked, so its spec is left uncorrected");
      }
      files.put(rewrite.file(), rewrite.after().bytes());
    }
    AtomicFile.writeAll(files);
  }
}
