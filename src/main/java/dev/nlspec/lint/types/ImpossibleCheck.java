package dev.nlspec.lint.types;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Fix;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Checks;
import dev.nlspec.model.Constant;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Family;
import dev.nlspec.model.Limit;
import dev.nlspec.model.Struct;
import dev.nlspec.model.Type;
import dev.nlspec.yaml.Scalar;
import java.math.BigInteger;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

final class ImpossibleCheck extends Rule {
  /** An attribute's length field has 16 bits, and counts the four bytes of its own header. */
  private static final BigInteger LONGEST_PAYLOAD = BigInteger.valueOf(0xffff - 4);

  ImpossibleCheck() {
    super(
        RuleInfo.error("check/contradiction", "Checks contradict each other or the type")
            .because(
                """
                The kernel would refuse every value, or a limit would wrap in its policy. Limits that \
                come from a C header are not judged, since the spec's number may be a stand-in.\
                """)
            .examples(
                """
                definitions:
                  - {name: label-len, type: const, value: «"16"»}
                attribute-sets:
                  - name: dev
                    attributes:
                      - {name: mtu, type: u32, checks: {min: 1500, max: «68»}}
                      - {name: ttl, type: u8, checks: {max: «256»}}
                      - {name: label, type: string, checks: {max-len: label-len}}
                """,
                """
                definitions:
                  - {name: label-len, type: const, value: 16}
                attribute-sets:
                  - name: dev
                    attributes:
                      - {name: mtu, type: u32, checks: {min: 1500, max: 1500}}
                      - {name: ttl, type: u8, checks: {max: 255}}
                      - {name: label, type: string, checks: {max-len: label-len}}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (Attribute attribute : spec.attributes()) {
      if (attribute.own().has("checks")) {
        Map<String, Limit> limits = attribute.checks().limits();
        limits.forEach((key, limit) -> againstType(attribute, key, limit, out));
        inOrder(limits, "min", "max", out);
        inOrder(limits, "min-len", "max-len", out);
        inOrder(limits, "min-len", "exact-len", out);
        inOrder(limits, "exact-len", "max-len", out);
        againstEnum(attribute, spec.family(), out);
        againstContent(attribute, spec.family().struct(attribute.structName()), out);
      }
    }
  }

  private void inOrder(
      Map<String, Limit> limits, String lowKey, String highKey, Consumer<Finding> out) {
    Limit low = limits.get(lowKey);
    Limit high = limits.get(highKey);
    BigInteger least = Limit.certain(low);
    BigInteger most = Limit.certain(high);
    if (low != null && high != null && least != null && most != null && least.compareTo(most) > 0) {
      out.accept(
          at(
                  high.written().span(),
                  quote(highKey)
                      + " is "
                      + high
                      + ", below the "
                      + quote(lowKey)
                      + " of "
                      + low
                      + ", so no value passes")
              .withRelated(low.written().span(), "the other limit"));
    }
  }

  private void againstType(Attribute attribute, String key, Limit limit, Consumer<Finding> out) {
    Type type = attribute.valueType();
    BigInteger value = limit.certainValue();
    Constant constant = limit.constant();
    if (constant != null
        && constant.header() == null
        && constant.source().get("value") instanceof Scalar text
        && text.isQuotedNumber()) {
      out.accept(
          at(
                  text.span(),
                  quote(constant.name())
                      + " is a limit, but its value is a number in quotes, which makes it text")
              .withHelp("remove the quotes")
              .withFix(Fix.unsafe("remove the quotes", text.span(), text.text())));
      return;
    }
    String why = null;
    if (constant != null
        && constant.header() == null
        && constant.number() == null
        && constant.source().has("value")) {
      why = "which is no number";
    } else if (value != null && key.endsWith("-len")) {
      why =
          value.signum() < 0 || value.compareTo(LONGEST_PAYLOAD) > 0
              ? "but an attribute holds 0 to " + LONGEST_PAYLOAD + " bytes"
              : null;
    } else if (value != null
        && type.isInteger()
        && (value.compareTo(type.min()) < 0 || value.compareTo(type.max()) > 0)) {
      why = "but " + Phrases.a(type.word()) + " holds " + type.min() + " to " + type.max();
    }
    if (why != null) {
      out.accept(
          at(
              limit.written().span(),
              quote(key) + " of " + quote(attribute.name()) + " is " + limit + ", " + why));
    }
  }

  private void againstEnum(Attribute attribute, Family family, Consumer<Finding> out) {
    Enumeration values = family.enumeration(attribute.enumName());
    if (values == null
        || values.positions().isEmpty()
        || !values.entries().isComplete()
        || family.holdsFlags(attribute)) {
      return;
    }
    BigInteger min = Limit.certain(attribute.checks().min());
    BigInteger max = Limit.certain(attribute.checks().max());
    boolean above = min != null && min.compareTo(values.positions().last()) > 0;
    if (above || (max != null && max.compareTo(values.positions().first()) < 0)) {
      String key = above ? "min" : "max";
      out.accept(
          at(
              attribute.checks().source().valueSpan(key),
              quote(key)
                  + " of "
                  + quote(attribute.name())
                  + " admits no value of its "
                  + values.title()));
    }
  }

  private void againstContent(Attribute attribute, @Nullable Struct struct, Consumer<Finding> out) {
    Checks checks = attribute.checks();
    Limit most = checks.longest();
    BigInteger bytes = Limit.certain(most);
    if (most == null || bytes == null || attribute.type() != Type.BINARY) {
      return;
    }
    int width = attribute.valueType().isVariableWidth() ? 0 : attribute.valueType().width();
    if (struct != null
        && struct.size() != null
        && bytes.compareTo(BigInteger.valueOf(struct.size())) < 0) {
      out.accept(
          at(
              most.written().span(),
              quote(attribute.name())
                  + " may have "
                  + most
                  + " bytes, and its "
                  + struct.title()
                  + " takes "
                  + struct.size()));
    } else if (width > 0
        && checks.exactLength() != null
        && bytes.mod(BigInteger.valueOf(width)).signum() != 0) {
      out.accept(
          at(
              most.written().span(),
              most + " bytes are no whole number of " + attribute.valueType().word() + " values"));
    }
  }
}
