package dev.nlspec.lint.types;

import static dev.nlspec.finding.Phrases.listed;
import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Field;
import dev.nlspec.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

final class MissingProperty extends Rule {
  MissingProperty() {
    super(
        RuleInfo.error("type/missing-property", "A type lacks a property that it needs")
            .because(
                """
                A nest needs `nested-attributes`, an indexed array `sub-type`, a nest-type-value \
                `type-value`, a sub-message `sub-message` and `selector`, and a struct member that is \
                no integer `len` or `struct`. Without it a consumer cannot decode the value.\
                """)
            .examples(
                """
                attribute-sets:
                  - {name: dev, attributes: [{name: peer, type: «nest»}]}
                """,
                """
                attribute-sets:
                  - {name: dev, attributes: [{name: peer, type: nest, nested-attributes: dev}]}
                  - {name: link, subset-of: dev, attributes: [{name: peer, type: nest}]}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (Field field : spec.fields()) {
      if (field instanceof Attribute a && a.parent() != null && a.parent().type() == a.type()) {
        continue;
      }
      List<String> missing = new ArrayList<>(needed(field));
      missing.removeIf(field.source()::has);
      if (!missing.isEmpty()) {
        out.accept(
            at(
                field.own().valueSpan("type"),
                quote(field.name())
                    + " is "
                    + Phrases.a(field.fullTypeWord())
                    + " without "
                    + listed(missing)));
      }
    }
  }

  private static List<String> needed(Field field) {
    if (!(field instanceof Attribute attribute)) {
      boolean sized =
          field.type().isInteger()
              || field.type() == Type.UNKNOWN
              || field.type() == Type.BITFIELD32
              || field.source().has("struct");
      return sized ? List.of() : List.of("len");
    }
    return switch (attribute.type()) {
      case NEST -> List.of("nested-attributes");
      case NEST_TYPE_VALUE -> List.of("type-value", "nested-attributes");
      case SUB_MESSAGE -> List.of("sub-message", "selector");
      case INDEXED_ARRAY ->
          attribute.subType() == null
              ? List.of("sub-type")
              : attribute.holdsAttributes() ? List.of("nested-attributes") : List.of();
      default -> List.of();
    };
  }
}
