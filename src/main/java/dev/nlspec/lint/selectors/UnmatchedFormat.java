package dev.nlspec.lint.selectors;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Field;
import dev.nlspec.model.Format;
import dev.nlspec.model.Selection;
import dev.nlspec.model.Selectors;
import dev.nlspec.model.SubMessage;
import dev.nlspec.model.Type;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

final class UnmatchedFormat extends Rule {
  private static final String EXAMPLE =
      """
      protocol: netlink-raw
      protonum: 0
      definitions:
        - {name: kinds, type: enum, entries: [vlan, bond]}
      attribute-sets:
        - name: link
          attributes:
            - {name: kind, type: u32, enum: kinds}
            - {name: data, type: sub-message, sub-message: data, selector: kind}
      sub-messages:
      """;

  UnmatchedFormat() {
    super(
        RuleInfo.error("selector/format", "No value of the selector can pick a format")
            .because(
                """
                A format is picked by the selector's text, or by the name that its enum gives the \
                number. A format outside that enum is never used, and the payload meant cannot be decoded.\
                """)
            .examples(
                EXAMPLE + "  - {name: data, formats: [{value: vlan}, {value: «bound»}]}\n",
                EXAMPLE + "  - {name: data, formats: [{value: vlan}]}\n"));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    Selectors selectors = spec.index().selectors();
    IdentityHashMap<Selection, Optional<Field>> nameless = new IdentityHashMap<>();
    for (Attribute attribute : spec.selecting()) {
      if (spec.family().subMessages().find(attribute.subMessage()) != null) {
        nameless
            .computeIfAbsent(selectors.of(attribute), UnmatchedFormat::nameless)
            .ifPresent(
                field ->
                    out.accept(
                        at(
                                attribute.source().valueSpan("selector"),
                                "selector "
                                    + quote(field.name())
                                    + " is "
                                    + Phrases.a(field.typeWord())
                                    + " without an enum, so it names no format")
                            .withHelp("a selector is a string, or an integer with an 'enum'")));
      }
    }
    for (SubMessage message : spec.family().subMessages()) {
      formats(spec, message, out);
    }
  }

  /** Returns the first field of a selection in which none gives names. */
  private static Optional<Field> nameless(Selection selection) {
    List<Field> fields = withValues(selection.supplies().stream().map(Selection.Supply::field));
    return fields.stream().anyMatch(UnmatchedFormat::givesNames)
        ? Optional.empty()
        : fields.stream().findFirst();
  }

  private static List<Field> withValues(Stream<Field> fields) {
    return fields.filter(field -> field.type() != Type.SUB_MESSAGE).toList();
  }

  private static boolean givesNames(Field field) {
    return field.type() == Type.STRING || field.type() == Type.UNKNOWN || field.enumName() != null;
  }

  private void formats(Subject spec, SubMessage message, Consumer<Finding> out) {
    List<Field> selectors = withValues(spec.index().selectors().fieldsOf(message).stream());
    List<Enumeration> enums = spec.index().selectors().enumsOf(message);
    if (selectors.isEmpty()
        || selectors.stream()
            .anyMatch(field -> spec.family().enumeration(field.enumName()) == null)) {
      return;
    }
    for (Format format : message.formats()) {
      if (enums.stream().allMatch(values -> values.entries().lacks(format.name()))) {
        out.accept(
            spec.suggest(
                at(
                    format.span(),
                    format.title()
                        + " is not in "
                        + enums.get(0).title()
                        + " of the selector "
                        + quote(selectors.get(0).name())),
                format.name(),
                enums.get(0).entries()::list));
      }
    }
  }
}
