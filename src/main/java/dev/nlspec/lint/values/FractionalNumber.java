package dev.nlspec.lint.values;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Fix;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.yaml.Mapping;
import dev.nlspec.yaml.Scalar;
import java.util.Set;
import java.util.function.Consumer;

final class FractionalNumber extends Rule {
  private static final Set<String> NUMBER_KEYS =
      Set.of(
          "version",
          "protonum",
          "value",
          "value-start",
          "len",
          "min",
          "max",
          "min-len",
          "max-len",
          "exact-len");

  FractionalNumber() {
    super(
        RuleInfo.error("type/fraction", "A whole number is written with a decimal point")
            .because(
                """
                The schema takes `5.0` for an integer, but the kernel's tools do not: they fail, or \
                write C that does not compile.\
                """)
            .examples(
                """
                attribute-sets:
                  - {name: dev, attributes: [{name: mtu, type: u32, value: «5.0»}]}
                """,
                """
                attribute-sets:
                  - {name: dev, attributes: [{name: mtu, type: u32, value: 5}]}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    check(spec.family().source(), out);
    spec.lists().forEach(list -> list.all().forEach(element -> check(element.source(), out)));
    spec.attributes().forEach(attribute -> check(attribute.checks().source(), out));
    spec.operations().forEach(op -> op.messages().forEach(message -> check(message.source(), out)));
  }

  private void check(Mapping mapping, Consumer<Finding> out) {
    for (Mapping.Pair pair : mapping.pairs()) {
      if (pair.value() instanceof Scalar number
          && number.kind() == Scalar.Kind.FLOAT
          && number.integer() != null
          && NUMBER_KEYS.contains(pair.key().text())) {
        String advice = "write " + number.integer();
        out.accept(
            at(number.span(), quote(number) + " is not an integer to the kernel's tools")
                .withHelp(advice)
                .withFix(Fix.safe(advice, number.span(), String.valueOf(number.integer()))));
      }
    }
  }
}
