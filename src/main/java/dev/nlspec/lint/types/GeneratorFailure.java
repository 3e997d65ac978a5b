package dev.nlspec.lint.types;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Constant;
import dev.nlspec.model.Element;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Family;
import dev.nlspec.model.Limit;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Type;
import dev.nlspec.yaml.Mapping;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

final class GeneratorFailure extends Rule {
  private static final String FAILS = "the kernel's C generator fails on ";

  GeneratorFailure() {
    super(
        RuleInfo.error(
                "c/generator-fails",
                "The kernel's C generator fails on the spec, or writes broken C")
            .because(
                """
                The schema allows these, but the generator stops in every mode at an `event` without \
                `attributes`, a `notify` that names an event, a `min` or `max` whose constant has no \
                `value`, and an indexed array of anything but nests, binaries or integers of a fixed \
                width. It also copies an enum's docs into a C comment as they are.\
                """)
            .examples(
                """
                definitions:
                  - {name: limit, type: const, header: linux/demo.h}
                  - {name: state, type: enum, doc: «See /sys/*/state», entries: [up]}
                attribute-sets:
                  - name: dev
                    attributes:
                      - {name: mtu, type: u32, checks: {max: «limit»}}
                      - {name: labels, type: indexed-array, sub-type: «string»}
                operations:
                  list:
                    - {name: alarm, attribute-set: dev, «event»: {}}
                    - {name: again, notify: «alarm»}
                """,
                """
                definitions:
                  - {name: limit, type: const, header: linux/demo.h, value: 9000}
                attribute-sets:
                  - name: dev
                    attributes:
                      - {name: mtu, type: u32, checks: {max: limit}}
                      - {name: labels, type: indexed-array, sub-type: binary}
                operations:
                  list:
                    - {name: alarm, attribute-set: dev, event: {attributes: []}}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    spec.attributes().forEach(attribute -> checkAttribute(attribute, out));
    spec.operations().forEach(operation -> checkOperation(spec.family(), operation, out));
    for (Enumeration values : spec.family().enumerations()) {
      if (values.header() == null) {
        checkDoc(values, out);
        values.entries().forEach(entry -> checkDoc(entry, out));
      }
    }
  }

  private void checkAttribute(Attribute attribute, Consumer<Finding> out) {
    if (attribute.type() == Type.INDEXED_ARRAY && !fitsArray(attribute.subType())) {
      out.accept(
          at(attribute.source().valueSpan("sub-type"), FAILS + Phrases.a(attribute.fullTypeWord()))
              .withHelp("use a binary, a nest or an integer of a fixed width as 'sub-type'"));
    }
    for (Limit limit : Arrays.asList(attribute.checks().min(), attribute.checks().max())) {
      Constant constant = limit == null ? null : limit.constant();
      if (limit != null
          && constant != null
          && attribute.type().isInteger()
          && constant.header() != null
          && !constant.source().has("value")) {
        out.accept(
            at(
                    limit.written().span(),
                    FAILS + "a limit without a number, as " + constant.title() + " is")
                .withRelated(constant.span(), "defined here")
                .withHelp("give the constant the 'value' that it has in its header"));
      }
    }
  }

  private static boolean fitsArray(@Nullable Type element) {
    return element == null
        || element == Type.UNKNOWN
        || element == Type.NEST
        || element == Type.BINARY
        || (element.isInteger() && !element.isVariableWidth());
  }

  private void checkOperation(Family family, Operation operation, Consumer<Finding> out) {
    Mapping source = operation.source();
    if (source.get("event") instanceof Mapping event && event.pairs().isEmpty()) {
      out.accept(
          at(source.keySpan("event"), FAILS + "an event without 'attributes'")
              .withHelp("write 'attributes: []' in it"));
    }
    Operation shared = family.operations().find(operation.notifies());
    if (shared != null && shared.event() != null) {
      out.accept(
          at(source.valueSpan("notify"), FAILS + "a 'notify' that names an event")
              .withHelp(
                  "replace 'notify' with the 'attribute-set' and 'event' of "
                      + quote(shared.name())));
    }
  }

  private void checkDoc(Element element, Consumer<Finding> out) {
    if (element.doc().contains("*/")) {
      out.accept(
          at(
                  element.source().valueSpan("doc"),
                  "'*/' in the doc of "
                      + element.title()
                      + " ends the comment that the kernel's C generator puts it in")
              .withHelp("word it without '*/'"));
    }
  }
}
