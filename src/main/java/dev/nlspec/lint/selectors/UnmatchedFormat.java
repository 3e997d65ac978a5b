package dev.nlspec.lint.selectors;

import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Field;
import dev.nlspec.model.Format;
import dev.nlspec.model.SubMessage;
import dev.nlspec.model.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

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
    Map<String, List<Field>> selectors = new LinkedHashMap<>();
    Scopes.forEachSelector(
        spec,
        (attribute, supplies) -> {
          SubMessage message = spec.family().subMessages().find(attribute.subMessage());
          List<Field> fields =
              supplies.stream()
                  .map(Scopes.Supply::field)
                  .filter(field -> field.type() != Type.SUB_MESSAGE)
                  .toList();
          if (message == null || fields.isEmpty()) {
            return;
          }
          selectors.computeIfAbsent(message.name(), name -> new ArrayList<>()).addAll(fields);
          if (fields.stream().noneMatch(UnmatchedFormat::givesNames)) {
            out.accept(
                at(
                        attribute.source().valueSpan("selector"),
                        "selector "
                            + quote(fields.get(0).name())
                            + " is "
                            + Phrases.a(fields.get(0).typeWord())
                            + " without an enum, so it names no format")
                    .withHelp("a selector is a string, or an integer with an 'enum'"));
          }
        });
    selectors.forEach(
        (name, fields) ->
            formats(spec, requireNonNull(spec.family().subMessages().get(name)), fields, out));
  }

  private static boolean givesNames(Field field) {
    return field.type() == Type.STRING || field.type() == Type.UNKNOWN || field.enumName() != null;
  }

  private void formats(
      Subject spec, SubMessage message, List<Field> selectors, Consumer<Finding> out) {
    List<Enumeration> enums =
        selectors.stream()
            .map(field -> spec.family().enumeration(field.enumName()))
            .filter(Objects::nonNull)
            .toList();
    if (enums.size() < selectors.size()) {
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
