package dev.nlspec.c.gen;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.nlspec.c.CNames;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Checks;
import dev.nlspec.model.Constant;
import dev.nlspec.model.Entry;
import dev.nlspec.model.Family;
import dev.nlspec.model.Limit;
import dev.nlspec.model.Type;
import dev.nlspec.policy.Bound;
import dev.nlspec.policy.Constraint;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Words the policy of one attribute, and writes the range or function that it points to. */
record PolicyEntries(Family family, Identifiers identifiers, CText out) {
  /** A policy entry holds its bounds in 16 signed bits; wider ones go in a struct of their own. */
  private static final int INLINE_BITS = 15;

  /** A subset's member shares the range and validator of its parent, unless it changes them. */
  static Attribute definer(Attribute attribute) {
    Attribute parent = attribute.parent();
    return parent == null
            || Stream.of("checks", "enum", "type")
                .anyMatch(key -> overrides(attribute, parent, key))
        ? attribute
        : definer(parent);
  }

  private static boolean overrides(Attribute attribute, Attribute parent, String key) {
    return attribute.own().has(key)
        && (key.equals("checks")
            || !Objects.equals(attribute.own().text(key), parent.source().text(key)));
  }

  private String stem(Attribute attribute) {
    Attribute definer = definer(attribute);
    return Identifiers.lower(
        identifiers.of(definer).text() + (definer.parent() == null ? "" : "-" + definer.set()));
  }

  static boolean needsRange(Constraint constraint) {
    return constraint.mask() == null
        && Stream.of(constraint.min(), constraint.max())
            .filter(Objects::nonNull)
            .map(bound -> bound.written() == null ? bound.value() : bound.written().value())
            .anyMatch(value -> value != null && value.bitLength() > INLINE_BITS);
  }

  /** An entry holds one check, and a mask or a range comes first. */
  static boolean needsValidator(Constraint constraint) {
    return constraint.sparse() != null
        && constraint.mask() == null
        && constraint.min() == null
        && constraint.max() == null;
  }

  void range(Constraint constraint) {
    Type type = constraint.attribute().type();
    String suffix = type.isSigned() ? "LL" : "ULL";
    String widest = (type.isSigned() ? "S" : "U") + type.width() * 8;
    // A member that is left out is zero, which is right only for the minimum of an unsigned type.
    Map<String, String> fields = new LinkedHashMap<>();
    if (constraint.min() != null || type.isSigned()) {
      fields.put(
          "min", constraint.min() == null ? widest + "_MIN" : bound(constraint.min(), suffix));
    }
    fields.put("max", constraint.max() == null ? widest + "_MAX" : bound(constraint.max(), suffix));
    out.open(
            "static const struct netlink_range_validation"
                + (type.isSigned() ? "_signed " : " ")
                + stem(constraint.attribute())
                + "_range =")
        .fields(fields)
        .close(";")
        .gap();
  }

  void validator(Constraint constraint) {
    Attribute attribute = constraint.attribute();
    int bits = attribute.type().width() * 8;
    String value =
        constraint.hasBigEndianType()
            ? "be" + bits + "_to_cpu(nla_get_be" + bits + "(attr))"
            : "nla_get_" + attribute.type().word() + "(attr)";
    out.function(
            "static int",
            stem(attribute) + "_validate",
            List.of("const struct nlattr *attr", "struct netlink_ext_ack *extack"),
            "")
        .open("")
        .open("switch (" + value + ")");
    Set<BigInteger> seen = new HashSet<>();
    for (Entry entry : requireNonNull(constraint.sparse()).entries()) {
      if (seen.add(entry.value())) {
        if (seen.size() > 1) {
          out.line("fallthrough;");
        }
        out.line("case " + identifiers.of(entry).text() + ":");
      }
    }
    out.line("return 0;")
        .close("")
        .line("NL_SET_ERR_MSG_ATTR(extack, attr, \"invalid enum value\");")
        .line("return -EINVAL;")
        .close("")
        .gap();
  }

  /** Takes the name of the policy inside a nest, if it has one. */
  String of(Constraint constraint, @Nullable String inner) {
    Attribute attribute = constraint.attribute();
    return switch (attribute.type()) {
      case STRING -> string(attribute);
      case BINARY -> binary(attribute.checks());
      case BITFIELD32 ->
          macro("BITFIELD32", requireNonNullElse(constraint.mask(), Type.U32.max()).toString());
      case NEST -> inner == null ? plain("NLA_NESTED") : macro("NESTED", inner);
      case INDEXED_ARRAY -> inner == null ? plain("NLA_NESTED") : macro("NESTED_ARRAY", inner);
      case NEST_TYPE_VALUE -> plain("NLA_NESTED");
      case SUB_MESSAGE -> plain("NLA_BINARY");
      case FLAG -> plain("NLA_FLAG");
      default -> integer(constraint);
    };
  }

  private String integer(Constraint constraint) {
    Type own = constraint.attribute().type();
    String type =
        constraint.hasBigEndianType()
            ? "NLA_BE" + own.width() * 8
            : "NLA_" + CNames.upper(own.word());
    Bound min = constraint.min();
    Bound max = constraint.max();
    if (constraint.mask() != null) {
      return macro("MASK", type, "0x" + constraint.mask().toString(16));
    }
    if (needsRange(constraint)) {
      return macro(
          own.isSigned() ? "FULL_RANGE_SIGNED" : "FULL_RANGE",
          type,
          "&" + stem(constraint.attribute()) + "_range");
    }
    if (min != null) {
      return max == null
          ? macro("MIN", type, bound(min, ""))
          : macro("RANGE", type, bound(min, ""), bound(max, ""));
    }
    if (max != null) {
      return macro("MAX", type, bound(max, ""));
    }
    return needsValidator(constraint)
        ? macro("VALIDATE_FN", type, "&" + stem(constraint.attribute()) + "_validate")
        : plain(type);
  }

  private String string(Attribute attribute) {
    Checks checks = attribute.checks();
    if (checks.exactLength() != null) {
      return macro("EXACT_LEN", limit(checks.exactLength(), ""));
    }
    // The kernel's tables take a repeated string with or without its terminator.
    String type = checks.unterminatedOk() || attribute.isMulti() ? "NLA_STRING" : "NLA_NUL_STRING";
    return plain(
        checks.maxLength() == null ? type : type + ", .len = " + limit(checks.maxLength(), ""));
  }

  private String binary(Checks checks) {
    Limit min = checks.minLength();
    Limit max = checks.maxLength();
    if (checks.exactLength() != null) {
      return macro("EXACT_LEN", limit(checks.exactLength(), ""));
    }
    if (min != null) {
      return max == null
          ? macro("MIN_LEN", limit(min, ""))
          : macro("RANGE", "NLA_BINARY", limit(min, ""), limit(max, ""));
    }
    return max == null ? plain("NLA_BINARY") : macro("MAX_LEN", limit(max, ""));
  }

  private String bound(Bound bound, String suffix) {
    return bound.written() == null ? bound.value() + suffix : limit(bound.written(), suffix);
  }

  private String limit(Limit limit, String suffix) {
    if (limit.symbol().isEmpty()) {
      return limit.value() + suffix;
    }
    String name = Identifiers.upper(limit.symbol());
    if (limit.constant() != null
        && family.definitions().get(limit.constant().name()) instanceof Constant constant) {
      name = identifiers.of(constant).text();
    }
    return limit.lessOne() ? name + " - 1" : name;
  }

  private static String plain(String type) {
    return "{ .type = " + type + ", }";
  }

  private static String macro(String name, String... arguments) {
    return "NLA_POLICY_" + name + "(" + String.join(", ", arguments) + ")";
  }
}
