package dev.nlspec.c.gen;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.nlspec.c.CNames;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Checks;
import dev.nlspec.model.Constant;
import dev.nlspec.model.Entry;
import dev.nlspec.model.Family;
import dev.nlspec.model.Level;
import dev.nlspec.model.Limit;
import dev.nlspec.model.Mode;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Type;
import dev.nlspec.policy.Bound;
import dev.nlspec.policy.Constraint;
import dev.nlspec.policy.Policies;
import dev.nlspec.policy.Policy;
import java.math.BigInteger;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Writes a family's {@code nla_policy} arrays, with the ranges and functions that they point to.
 */
final class PolicyTables {
  /** A policy entry holds its bounds in 16 signed bits; wider ones go in a struct of their own. */
  private static final int INLINE_BITS = 15;

  private final Family family;
  private final Policies policies;
  private final Identifiers identifiers;
  private final CText out;

  PolicyTables(Family family, Policies policies, Identifiers identifiers, CText out) {
    this.family = family;
    this.policies = policies;
    this.identifiers = identifiers;
    this.out = out;
  }

  /** Declares the policies that hand-written code has to name. */
  void declare() {
    shared((name, policy) -> out.line("extern " + head(name, policy) + ";"));
    if (family.kernelPolicy() == Family.KernelPolicy.PER_OP && !isStatic()) {
      for (Operation operation : policies.operations()) {
        policies
            .leadingMode(operation)
            .ifPresent(
                mode ->
                    out.line(
                            "extern "
                                + head(
                                    nameOf(operation, mode),
                                    policies.listed(operation, mode).orElseThrow())
                                + ";")
                        .gap());
      }
    }
  }

  void define() {
    List<Constraint> constraints = inputs();
    section(
        "Integer value ranges",
        constraints.stream().filter(c -> c.mask() == null && isWide(c)).toList(),
        this::range);
    section(
        "Sparse enums validation callbacks",
        constraints.stream().filter(PolicyTables::needsValidator).toList(),
        this::validator);
    shared(
        (name, policy) -> {
          table("", name, policy);
          out.gap();
        });
    if (family.kernelPolicy() == Family.KernelPolicy.GLOBAL) {
      return;
    }
    for (Operation operation : policies.operations()) {
      for (Mode mode : operation.modes()) {
        policies
            .listed(operation, mode)
            .ifPresent(
                policy -> {
                  out.comment(identifiers.of(operation).text() + " - " + mode.word());
                  Guard guard = new Guard(out);
                  guard.enter(operation);
                  table(isStatic() ? "static " : "", nameOf(operation, mode), policy);
                  guard.leave();
                  out.gap();
                });
      }
    }
  }

  /** Returns the variable that holds the policy of one request. */
  String nameOf(Operation operation, Mode mode) {
    boolean two = operation.modes().stream().filter(m -> m.request() != null).count() == 2;
    return Identifiers.lower(
        family.name() + "-" + operation.name() + (two ? "-" + mode.word() : "") + "-nl-policy");
  }

  private String nameOf(AttributeSet set) {
    return Identifiers.lower(
        family.name()
            + (CNames.lower(set.name()).equals(CNames.lower(family.name())) ? "" : "-" + set.name())
            + "-nl-policy");
  }

  private boolean isStatic() {
    return family.kernelPolicy() == Family.KernelPolicy.SPLIT || family.level() == Level.GENETLINK;
  }

  /** Gives the policies that belong to no one operation: those of nests, and a global one. */
  private void shared(BiConsumer<String, Policy> action) {
    List<AttributeSet> nested =
        policies.nestedSets().stream().filter(set -> !set.attributes().isEmpty()).toList();
    section("Common nested types", nested, set -> action.accept(nameOf(set), Policy.inside(set)));
    out.gap();
    if (family.kernelPolicy() == Family.KernelPolicy.GLOBAL) {
      policies
          .global()
          .filter(
              policy -> nested.stream().noneMatch(set -> set.name().equals(policy.set().name())))
          .ifPresent(
              policy -> {
                out.comment("Global operation policy for " + family.name());
                action.accept(nameOf(policy.set()), policy);
                out.gap();
              });
    }
  }

  private <T> void section(String title, List<T> items, Consumer<T> action) {
    if (!items.isEmpty()) {
      out.comment(title);
    }
    items.forEach(action);
  }

  /** Returns the constraint of each attribute that a request can hold, in the spec's order. */
  private List<Constraint> inputs() {
    Set<Attribute> used = Collections.newSetFromMap(new IdentityHashMap<>());
    policies.inputs().forEach(attribute -> used.add(definer(attribute)));
    return family.sets().stream()
        .flatMap(set -> set.attributes().stream())
        .filter(used::contains)
        .map(a -> Constraint.of(family, a))
        .toList();
  }

  /** A subset's member shares the range and validator of its parent, unless it changes them. */
  private static Attribute definer(Attribute attribute) {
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

  private static boolean isWide(Constraint constraint) {
    return Stream.of(constraint.min(), constraint.max())
        .filter(Objects::nonNull)
        .map(bound -> bound.written() == null ? bound.value() : bound.written().value())
        .anyMatch(value -> value != null && value.bitLength() > INLINE_BITS);
  }

  /** An entry holds one check, and a mask or a range comes first. */
  private static boolean needsValidator(Constraint constraint) {
    return constraint.sparse() != null
        && constraint.mask() == null
        && constraint.min() == null
        && constraint.max() == null;
  }

  private void range(Constraint constraint) {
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

  private void validator(Constraint constraint) {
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

  private String head(String name, Policy policy) {
    return "const struct nla_policy "
        + name
        + "["
        + identifiers.of(policy.highest().orElseThrow()).text()
        + " + 1]";
  }

  private void table(String storage, String name, Policy policy) {
    out.open(storage + head(name, policy) + " =");
    for (Attribute attribute : policy.attributes()) {
      if (!attribute.type().isFiller()) {
        out.line(
            "["
                + identifiers.of(attribute).text()
                + "] = "
                + entry(Constraint.of(family, attribute))
                + ",");
      }
    }
    out.close(";");
  }

  private String entry(Constraint constraint) {
    Attribute attribute = constraint.attribute();
    AttributeSet nested = constraint.nested();
    String inner = nested == null || nested.attributes().isEmpty() ? null : nameOf(nested);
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
    if (isWide(constraint)) {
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
    return constraint.sparse() == null
        ? plain(type)
        : macro("VALIDATE_FN", type, "&" + stem(constraint.attribute()) + "_validate");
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
