package dev.nlspec.engine;

import static java.util.Objects.requireNonNull;

import dev.nlspec.c.header.HeaderComparison;
import dev.nlspec.c.header.Tally;
import dev.nlspec.c.link.Headers;
import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Severity;
import dev.nlspec.model.Family;
import dev.nlspec.model.Spec;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Checks a spec against the C headers that define its ABI.
 *
 * @param demanded whether the user has asked for it, so that the system's headers count too
 */
record HeaderCheck(Evidence evidence, boolean demanded) implements Check {
  static final String NO_HEADERS = "no kernel tree or header folder is known (--kernel-tree, -I)";

  @Override
  public CheckResult run(Loaded loaded, @Nullable Spec old) {
    Path file = loaded.spec().file();
    EvidenceOptions places = evidence.placesOf(file);
    if (!demanded && !places.hasHeaders()) {
      return CheckResult.skipped(NO_HEADERS);
    }
    try {
      evidence.headers(file);
    } catch (Failure e) {
      if (demanded || (!places.includes().isEmpty() && Headers.runs(Evidence.compiler()))) {
        throw e;
      }
      return CheckResult.skipped(String.valueOf(e.getMessage()));
    }
    Family family = requireNonNull(loaded.spec().resolved());
    HeaderComparison result = HeaderComparison.of(family, evidence.linkage(loaded.spec()));
    boolean complete =
        result.findings().stream()
            .noneMatch(f -> f.rule().equals("header/unusable") && f.severity() != Severity.NOTE);
    Tally tally = result.tally();
    return new CheckResult(
        result.findings(),
        rule -> complete,
        new Coverage(
            "attribute", tally.comparedAttributes(), tally.attributes(), tally, List.of()));
  }
}
