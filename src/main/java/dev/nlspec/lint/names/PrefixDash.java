package dev.nlspec.lint.names;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.c.CNames;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Fix;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Definition;
import dev.nlspec.model.Element;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Family;
import dev.nlspec.model.Operation;
import dev.nlspec.yaml.Mapping;
import dev.nlspec.yaml.Scalar;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

final class PrefixDash extends Rule {
  PrefixDash() {
    super(
        RuleInfo.warning("c/prefix-dash", "A `name-prefix` lacks its closing dash")
            .because(
                """
                A prefix is put before each name as it is, so the words run together. A prefix that \
                only numbers follow, as in `ipv` with `4` and `6`, is left alone.\
                """)
            .examples(
                """
                protocol: genetlink-c
                definitions:
                  - {name: mode, type: enum, name-prefix: «demo-mode», entries: [p2p, mp]}
                """,
                """
                protocol: genetlink-c
                definitions:
                  - {name: mode, type: enum, name-prefix: demo-mode-, entries: [p2p, mp]}
                  - {name: version, type: enum, name-prefix: demo-ipv, entries: ["4", "6"]}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    Family family = spec.family();
    for (Definition definition : family.definitions().all()) {
      check(
          definition.source().scalar("name-prefix"),
          definition instanceof Enumeration values ? values.entries().all() : List.of(definition),
          out);
    }
    for (AttributeSet set : family.sets().all()) {
      check(set.source().scalar("name-prefix"), set.attributes().all(), out);
    }
    for (Attribute attribute : spec.attributes()) {
      check(attribute.own().scalar("name-prefix"), List.of(attribute), out);
    }
    Mapping operations = family.operationsSource();
    check(operations.scalar("name-prefix"), spec.operations(), out);
    check(
        operations.scalar("async-prefix"),
        spec.operations().stream().filter(Operation::isNotification).toList(),
        out);
  }

  private void check(
      @Nullable Scalar prefix, List<? extends Element> named, Consumer<Finding> out) {
    if (prefix == null || prefix.text().isEmpty() || CNames.upper(prefix.text()).endsWith("_")) {
      return;
    }
    for (Element element : named) {
      if (!element.name().isEmpty() && Character.isLetter(element.name().charAt(0))) {
        String mended = prefix.text() + "-";
        out.accept(
            at(
                    prefix.span(),
                    "prefix "
                        + quote(prefix)
                        + " has no closing dash, so "
                        + quote(element.name())
                        + " becomes "
                        + Phrases.visible(CNames.upper(prefix.text() + element.name())))
                .withHelp("write " + quote(mended))
                .withFix(
                    prefix.isPlain() ? Fix.unsafe("add the dash", prefix.span(), mended) : null));
        return;
      }
    }
  }
}
