package dev.nlspec.lint.references;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Fix;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.finding.Severity;
import dev.nlspec.model.Reference;

final class UnknownConstant extends UnknownName {
  UnknownConstant() {
    super(
        Reference.Kind.CONSTANT,
        RuleInfo.error(
                "ref/unknown-constant", "A check or length names a constant that does not exist")
            .because(
                """
                A limit is a number, a limit of a type such as `u32-max`, or a `const` of the same \
                spec, by its name or with its `name-prefix` in front. For a constant from a C \
                header, define a `const` with `header`, so that other languages learn its value. A length in \
                capitals is taken for a C macro, which works in C, and is only a warning.\
                """)
            .examples(
                """
                attribute-sets:
                  - name: dev
                    attributes:
                      - {name: label, type: string, checks: {max-len: «ifnamsiz - 1»}}
                      - {name: mtu, type: u32, checks: {min: «"68"»}}
                """,
                """
                definitions:
                  - {name: ifnamsiz, type: const, value: 16, header: linux/if.h}
                attribute-sets:
                  - name: dev
                    attributes:
                      - {name: label, type: string, checks: {max-len: ifnamsiz - 1}}
                      - {name: mtu, type: u32, checks: {min: 68}}
                """));
  }

  @Override
  Finding adjusted(Finding finding, Reference reference) {
    if (reference.span().text().matches("([\"'])-?(\\d+|0x\\p{XDigit}+)\\1")) {
      return at(
              reference.span(),
              quote(reference.key())
                  + " is a number in quotes, which makes it the name of a constant")
          .withHelp("remove the quotes")
          .withFix(Fix.unsafe("remove the quotes", reference.span(), reference.name()));
    }
    return reference.key().endsWith("-len") && reference.name().matches("[A-Z][A-Z\\d_-]*")
        ? finding.withSeverity(Severity.WARNING)
        : finding;
  }
}
