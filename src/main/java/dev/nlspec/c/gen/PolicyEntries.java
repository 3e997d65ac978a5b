package dev.nlspec.c.gen;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.nlspec.model.Attribute;
import dev.nlspec.model.Constant;
import dev.nlspec.model.Entry;
import dev.nlspec.model.Family;
import dev.nlspec.model.Limit;
import dev.nlspec.model.Type;
import dev.nlspec.policy.Constraint;
import dev.nlspec.policy.PolicyEntry;
import dev.nlspec.policy.PolicyLimit;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives the C for the policy of one attribute, and writes the range or function that it points to.
 */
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

  static boolean needsRange(PolicyEntry entry) {
    return !entry.mask().exists()
        && Stream.of(entry.min(), entry.max())
            .map(bound -> bound.written() == null ? bound.value() : bound.written().value())
            .anyMatch(value -> value != null && value.bitLength() > INLINE_BITS);
  }

  /** An entry holds one check, and a mask or a range comes first. */
  static boolean needsValidator(PolicyEntry entry) {
    return entry.validated()
        && !entry.mask().exists()
        && !entry.min().exists()
        && !entry.max().exists();
  }

  void range(Constraint constraint) {
    PolicyEntry entry = PolicyEntry.of(constraint);
    Type type = constraint.attribute().type();
    String suffix = type.isSigned() ? "LL" : "ULL";
    String widest = (type.isSigned() ? "S" : "U") + type.width() * Byte.SIZE;
    // A member that is left out is zero, which is right only for the minimum of an unsigned type.
    Map<String, String> fields = new LinkedHashMap<>();
    if (entry.min().exists() || type.isSigned()) {
      fields.put("min", entry.min().exists() ? limit(entry.min(), suffix) : widest + "_MIN");
    }
    fields.put("max", entry.max().exists() ? limit(entry.max(), suffix) : widest + "_MAX");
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
    int bits = attribute.type().width() * Byte.SIZE;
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
    PolicyEntry entry = PolicyEntry.of(constraint);
    String type = entry.type().symbol();
    return switch (entry.type()) {
      case STRING, NUL_STRING ->
          plain(
              entry.maxLength().exists()
                  ? type + ", .len = " + limit(entry.maxLength(), "")
                  : type);
      case BINARY -> binary(attribute, entry);
      case BITFIELD32 ->
          macro("BITFIELD32", requireNonNullElse(entry.mask().value(), Type.U32.max()).toString());
      case NESTED ->
          inner == null || attribute.type() != Type.NEST ? plain(type) : macro("NESTED", inner);
      case NESTED_ARRAY -> macro("NESTED_ARRAY", requireNonNull(inner));
      case FLAG -> plain(type);
      default -> integer(attribute, entry);
    };
  }

  private String integer(Attribute attribute, PolicyEntry entry) {
    String type = entry.type().symbol();
    PolicyLimit min = entry.min();
    PolicyLimit max = entry.max();
    if (entry.mask().exists()) {
      return macro("MASK", type, "0x" + entry.mask().number().toString(16));
    }
    if (needsRange(entry)) {
      return macro(
          attribute.type().isSigned() ? "FULL_RANGE_SIGNED" : "FULL_RANGE",
          type,
          "&" + stem(attribute) + "_range");
    }
    if (min.exists()) {
      return max.exists()
          ? macro("RANGE", type, limit(min, ""), limit(max, ""))
          : macro("MIN", type, limit(min, ""));
    }
    if (max.exists()) {
      return macro("MAX", type, limit(max, ""));
    }
    return needsValidator(entry)
        ? macro("VALIDATE_FN", type, "&" + stem(attribute) + "_validate")
        : plain(type);
  }

  private String binary(Attribute attribute, PolicyEntry entry) {
    String type = entry.type().symbol();
    PolicyLimit min = entry.minLength();
    PolicyLimit max = entry.maxLength();
    if (!min.exists()) {
      return max.exists() ? macro("MAX_LEN", limit(max, "")) : plain(type);
    }
    if (attribute.checks().exactLength() != null) {
      return macro("EXACT_LEN", limit(min, ""));
    }
    return max.exists()
        ? macro("RANGE", type, limit(min, ""), limit(max, ""))
        : macro("MIN_LEN", limit(min, ""));
  }

  private String limit(PolicyLimit limit, String suffix) {
    return limit.written() == null ? limit.number() + suffix : check(limit.written(), suffix);
  }

  private String check(Limit limit, String suffix) {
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
