package dev.nlspec.lint.values;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Fix;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.finding.Span;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Constant;
import dev.nlspec.model.Limit;
import dev.nlspec.model.Member;
import dev.nlspec.model.Reference;
import dev.nlspec.model.Struct;
import java.math.BigInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

final class NameForNumber extends Rule {
  NameForNumber() {
    super(
        RuleInfo.error("type/needs-number", "A name stands where only a number works")
            .because(
                """
                The schema allows a constant as `value-start` and as a member's `len`, but the \
                kernel's tools never look it up there. They fail when they count on from it.\
                """)
            .examples(
                """
                definitions:
                  - {name: first, type: const, value: 3}
                  - {name: state, type: enum, value-start: «first», entries: [up, down]}
                """,
                """
                definitions:
                  - {name: state, type: enum, value-start: 3, entries: [up, down]}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (Reference use : spec.references()) {
      if (use.key().equals("value-start")
          && use.target(spec.family()) instanceof Constant constant) {
        report(
            use.span(), constant.number(), "the kernel's tools cannot number entries from ", out);
      }
    }
    for (Struct struct : spec.family().structs()) {
      for (Member member : struct.members()) {
        Limit length = member.length();
        if (length != null
            && !length.symbol().isEmpty()
            && !member.type().isInteger()
            && member.structName() == null) {
          report(
              length.written().span(),
              length.value(),
              "the kernel's client cannot size a member by ",
              out);
        }
      }
    }
  }

  /** A name that stands for no number has a finding of its own. */
  private void report(
      Span name, @Nullable BigInteger number, String failure, Consumer<Finding> out) {
    if (number != null) {
      String advice = "write " + number;
      out.accept(
          at(name, failure + "the name " + quote(name.text()))
              .withHelp(advice)
              .withFix(Fix.unsafe(advice, name, number.toString())));
    }
  }
}
