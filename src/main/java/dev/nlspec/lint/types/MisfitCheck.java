package dev.nlspec.lint.types;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Type;
import dev.nlspec.yaml.Mapping;
import java.util.function.Consumer;

final class MisfitCheck extends Rule {
  MisfitCheck() {
    super(
        RuleInfo.warning("check/misfit", "A check does not fit the type")
            .because(
                """
                `min`, `max` and `flags-mask` are for integers, lengths for strings and binaries, and \
                `unterminated-ok` for strings. Anywhere else the kernel's policy checks nothing. On an \
                indexed array a check applies to the elements.\
                """)
            .examples(
                """
                attribute-sets:
                  - {name: dev, attributes: [{name: label, type: string, checks: {«max»: 15}}]}
                """,
                """
                attribute-sets:
                  - name: dev
                    attributes:
                      - {name: label, type: string, checks: {max-len: 15}}
                      - {name: peers, type: indexed-array, sub-type: binary, checks: {exact-len: 16}}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (Attribute attribute : spec.attributes()) {
      Type type = attribute.type() == Type.INDEXED_ARRAY ? attribute.valueType() : attribute.type();
      if (type == Type.UNKNOWN || type == Type.UNUSED || type == Type.INDEXED_ARRAY) {
        continue;
      }
      for (Mapping.Pair pair : attribute.own().mapping("checks").pairs()) {
        String key = pair.key().text();
        if (!fits(key, type)) {
          boolean length = (key.equals("min") || key.equals("max")) && fits("min-len", type);
          out.accept(
              at(
                      pair.key().span(),
                      quote(key)
                          + " checks nothing on "
                          + quote(attribute.name())
                          + ", which is "
                          + Phrases.a(attribute.fullTypeWord()))
                  .withHelp(length ? "for a length, write " + quote(key + "-len") : null));
        }
      }
    }
  }

  static boolean fits(String key, Type type) {
    return switch (key) {
      case "min", "max" -> type.isInteger();
      case "flags-mask" -> type.isInteger() || type == Type.BITFIELD32;
      case "min-len", "max-len", "exact-len" -> type == Type.STRING || type == Type.BINARY;
      case "unterminated-ok" -> type == Type.STRING;
      default -> true;
    };
  }
}
