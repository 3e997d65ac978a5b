package dev.nlspec.engine;

import static java.util.Objects.requireNonNull;

import dev.nlspec.client.ReplyCheck;
import dev.nlspec.finding.Finding;
import dev.nlspec.kernel.drift.Drift;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Family;
import dev.nlspec.model.Spec;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Checks a spec against a kernel's policy and, if asked, against the replies of the running one.
 */
record KernelCheck(KernelChoice kernel) implements Check {
  @Override
  public CheckResult run(Loaded loaded, @Nullable Spec old) {
    Family family = requireNonNull(loaded.spec().resolved());
    Drift drift =
        Drift.of(family, kernel.snapshot().get(), kernel.required().contains(family.name()));
    List<Finding> found =
        new ArrayList<>(kernel.replies() && family.isRaw() ? List.of() : drift.findings());
    String remark = family.name() + ": " + drift.coverage();
    if (kernel.replies() && (family.isRaw() || drift.isCompared())) {
      ReplyCheck replies = ReplyCheck.of(family, kernel.dumps());
      found.addAll(replies.findings());
      remark += "; " + replies.coverage();
    }
    List<Attribute> attributes = Coverage.attributesOf(family);
    long verified =
        attributes.stream()
            .flatMap(attribute -> drift.support(attribute).stream())
            .filter(support -> support == Drift.Support.YES || support == Drift.Support.DIFFERS)
            .count();
    // Replies depend on the machine's state, so a suppression of their rules is never unused.
    return new CheckResult(
        found,
        rule -> drift.isCompared() && !rule.startsWith("reply/"),
        new Coverage("attribute", verified, attributes.size(), null, List.of(remark)));
  }
}
