package dev.nlspec.cli;

import dev.nlspec.client.ReplyCheck;
import dev.nlspec.finding.Finding;
import dev.nlspec.kernel.Snapshot;
import dev.nlspec.kernel.drift.Drift;
import dev.nlspec.model.Family;
import dev.nlspec.model.Spec;
import dev.nlspec.report.Triage;
import java.util.ArrayList;
import java.util.List;

/**
 * Checks one spec against a kernel's policy and, if asked, against the replies of the running one.
 */
record KernelCheck(
    Snapshot kernel, Triage triage, List<String> required, boolean replies, List<String> dumps) {
  /** The findings to show, and a line on how much was verified. */
  record Result(List<Finding> findings, String coverage) {}

  Result of(Spec spec, Family family) {
    Drift drift = Drift.of(family, kernel, required.contains(family.name()));
    List<Finding> found = new ArrayList<>(replies && family.isRaw() ? List.of() : drift.findings());
    String coverage = family.name() + ": " + drift.coverage();
    if (replies && (family.isRaw() || drift.isCompared())) {
      ReplyCheck check = ReplyCheck.of(family, dumps);
      found.addAll(check.findings());
      coverage += "; " + check.coverage();
    }
    // Replies depend on the machine's state, so a suppression of their rules is never unused.
    return new Result(
        triage.apply(
            spec.file(),
            spec.document(),
            found,
            rule -> drift.isCompared() && !rule.startsWith("reply/")),
        coverage);
  }
}
