package dev.nlspec.lint.types;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Checks;
import dev.nlspec.model.Family;
import dev.nlspec.model.Level;
import dev.nlspec.model.Limit;
import dev.nlspec.model.Mode;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Type;
import dev.nlspec.policy.RequestInputs;
import dev.nlspec.yaml.Mapping;
import dev.nlspec.yaml.Sequence;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

final class UnwritableTable extends Rule {
  private static final String CANNOT = "the kernel's C generator cannot write a policy for ";

  UnwritableTable() {
    super(
        RuleInfo.warning(
                "c/kernel-policy", "The kernel's C generator cannot write a request's policy")
            .because(
                """
                It fails on a binary with two length checks, a bitfield32 without `enum` and a \
                `request` that lists nothing, and it garbles a length such as `size - 1`. That does \
                not matter to a family whose tables are written by hand or by `nlspec-doc gen`, so \
                the two legacy levels are left alone.\
                """)
            .examples(
                """
                definitions:
                  - {name: size, type: const, value: 16}
                attribute-sets:
                  - name: dev
                    attributes:
                      - {name: key, type: binary, «checks»: {min-len: 4, max-len: 8}}
                      - {name: caps, type: «bitfield32»}
                      - {name: label, type: string, checks: {max-len: «size - 1»}}
                operations:
                  list:
                    - {name: set, attribute-set: dev, do: {request: {attributes: [key, caps, label]}}}
                    - {name: flush, attribute-set: dev, do: {«request»: {}}}
                """,
                """
                attribute-sets:
                  - name: dev
                    attributes:
                      - {name: key, type: binary, checks: {min-len: 4, max-len: 8}}
                operations:
                  list:
                    - {name: get, attribute-set: dev, do: {reply: {attributes: [key]}}}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    Family family = spec.family();
    if (family.isRaw() || family.level() == Level.GENETLINK_LEGACY) {
      return;
    }
    RequestInputs requests = new RequestInputs(family);
    requests.validated().forEach(attribute -> check(attribute, out));
    for (Operation operation : requests.operations()) {
      for (Mode mode : operation.modes()) {
        if (mode.source().get("request") instanceof Mapping request && listsNothing(request)) {
          out.accept(
              at(mode.source().keySpan("request"), CANNOT + "a request that lists nothing")
                  .withHelp("leave out 'request'"));
        }
      }
    }
  }

  /** A list under a wrong key is left to the schema check, unless it is empty too. */
  private static boolean listsNothing(Mapping request) {
    return request.pairs().stream()
        .allMatch(pair -> pair.value() instanceof Sequence list && list.items().isEmpty());
  }

  private void check(Attribute attribute, Consumer<Finding> out) {
    Mapping source = attribute.source();
    Checks checks = attribute.checks();
    List<Limit> lengths =
        Stream.of(checks.minLength(), checks.maxLength(), checks.exactLength())
            .filter(Objects::nonNull)
            .toList();
    if (attribute.type() == Type.BINARY && lengths.size() > 1) {
      out.accept(
          at(source.keySpan("checks"), CANNOT + "a binary with more than one length check")
              .withHelp("keep one, and check the other in the handler"));
    } else if (attribute.type() == Type.BITFIELD32 && attribute.enumName() == null) {
      out.accept(
          at(source.valueSpan("type"), CANNOT + "a bitfield32 without 'enum'")
              .withHelp("name its flags with 'enum'"));
    }
    for (Limit length : lengths) {
      boolean inPolicy =
          attribute.type() == Type.BINARY
              || (attribute.type() == Type.STRING && length.equals(checks.longest()));
      if (inPolicy && length.lessOne() && length.value() != null) {
        out.accept(
            at(length.written().span(), CANNOT + "the length " + quote(length.written()))
                .withHelp("write " + length.value()));
      }
    }
  }
}
