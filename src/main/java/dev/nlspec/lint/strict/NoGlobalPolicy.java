package dev.nlspec.lint.strict;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Family;
import java.util.function.Consumer;

final class NoGlobalPolicy extends Rule {
  NoGlobalPolicy() {
    super(
        RuleInfo.convention("strict/global-policy", "One policy serves all operations")
            .because(
                "Each operation then accepts attributes that it ignores, and can never give them a"
                    + " meaning later.")
            .examples(
                "protocol: genetlink-legacy\nkernel-policy: «global»\n",
                "protocol: genetlink-legacy\nkernel-policy: per-op\n"));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    if (spec.family().kernelPolicy() == Family.KernelPolicy.GLOBAL) {
      out.accept(
          at(
              spec.family().source().valueSpan("kernel-policy"),
              "a new family should have a policy for each operation"));
    }
  }
}
