package dev.nlspec.lint.text;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Family;
import java.util.function.Consumer;

final class License extends Rule {
  License() {
    super(
        RuleInfo.error("spec/license", "The first line is no SPDX tag")
            .because(
                "The kernel's loader refuses a spec that does not start with `#"
                    + " SPDX-License-Identifier: `.")
            .examples(
                """
                «# Copyright (c) The demo authors»
                # SPDX-License-Identifier: BSD-3-Clause
                """,
                """
                # SPDX-License-Identifier: BSD-3-Clause
                # Copyright (c) The demo authors
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    if (spec.family().license() == null) {
      out.accept(
          at(
                  spec.document().source().lineSpan(1),
                  "the first line is no SPDX licence tag, so the kernel's loader refuses the spec")
              .withHelp(
                  "specs in the kernel start with '# SPDX-License-Identifier: "
                      + Family.KERNEL_LICENSE
                      + "'"));
    }
  }
}
