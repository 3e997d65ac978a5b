package dev.nlspec.draft;

import dev.nlspec.c.code.Fact;
import dev.nlspec.c.code.Shape;
import dev.nlspec.c.text.CFile;
import dev.nlspec.model.Type;
import dev.nlspec.policy.NlaType;
import dev.nlspec.policy.PolicyEntry;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The type of an attribute, as the policies and the code agree on it.
 *
 * @param order the byte order in the spec's words, or the empty string for the host's
 * @param hint the display hint, or the empty string
 * @param doubt what is left open, or the empty string
 */
record Payload(Type type, String order, String hint, String doubt) {
  private static Payload plain(Type type, String doubt) {
    return new Payload(type, "", "", doubt);
  }

  /** Takes the entries of a snapshot beside the facts of the code. */
  static Payload of(Code code, Id id, List<PolicyEntry> snapshot) {
    List<Fact> facts = code.factsOf(id);
    List<Fact> typed = facts.stream().filter(fact -> fact.shape().isTyped()).toList();
    List<Type> demanded =
        Stream.concat(
                facts.stream().map(Fact::entry).filter(Objects::nonNull),
                // A snapshot also shows NLA_MSECS as a uint.
                snapshot.stream().filter(entry -> entry.type() != NlaType.UINT))
            .map(entry -> entry.type().specType())
            .filter(type -> !List.of(Type.UNUSED, Type.UNKNOWN, Type.BINARY).contains(type))
            .map(type -> type == Type.INDEXED_ARRAY ? Type.NEST : type)
            .distinct()
            .toList();
    if (typed.isEmpty() && demanded.isEmpty()) {
      return snapshot.stream().anyMatch(entry -> entry.type() == NlaType.UINT)
          ? plain(Type.UINT, "")
          : untyped(code, id, facts, snapshot);
    }
    Type type = demanded.isEmpty() ? widest(typed) : demanded.get(0);
    Fact other = facts.stream().filter(fact -> !fits(type, fact)).findFirst().orElse(null);
    if (other == null && demanded.isEmpty() && type.isInteger()) {
      other = facts.stream().filter(Payload::isSentWithAnyLength).findFirst().orElse(null);
    }
    boolean asBytes = snapshot.stream().anyMatch(entry -> entry.type() == NlaType.BINARY);
    if (other == null && type == Type.FLAG && (asBytes || hasBinaryPolicy(facts))) {
      other = typed.stream().findFirst().orElse(null);
      return plain(
          Type.BINARY,
          "a policy takes bytes, but it is also "
              + (other == null ? "a flag" : words(code, other))
              + ".");
    }
    if (other == null) {
      return agreed(code, type, typed, !demanded.isEmpty());
    }
    String first =
        typed.stream()
            .filter(fact -> fits(type, fact))
            .findFirst()
            .map(fact -> words(code, fact))
            .orElse("the kernel's policy has " + type.word());
    String doubt = "the code disagrees on the type: " + first + ", but " + words(code, other) + ".";
    // The kernel refuses a request that its one policy does not allow.
    boolean forced = demanded.size() == 1 && !asBytes && !hasBinaryPolicy(facts);
    return plain(forced ? type : Type.BINARY, doubt);
  }

  /** Such bytes may be an array, even if other code sends or reads a single integer. */
  private static boolean isSentWithAnyLength(Fact fact) {
    Shape shape = fact.shape();
    return fact.role() == Fact.Role.SENT
        && shape.kind() == Shape.Kind.BYTES
        && shape.least() != shape.most();
  }

  private static boolean hasBinaryPolicy(List<Fact> facts) {
    return facts.stream()
        .map(Fact::entry)
        .anyMatch(entry -> entry != null && entry.type() == NlaType.BINARY);
  }

  private static String words(Code code, Fact fact) {
    return fact.words() + " at " + code.place(fact);
  }

  /** A value of variable width may be sent with a fixed one in places. */
  private static Type widest(List<Fact> typed) {
    return typed.stream()
        .map(fact -> fact.shape().type())
        .filter(Type::isVariableWidth)
        .findFirst()
        .orElse(typed.get(0).shape().type());
  }

  private static boolean fits(Type type, Fact fact) {
    Shape shape = fact.shape();
    if (!type.isInteger()) {
      return !shape.isTyped() || shape.type() == type;
    }
    // A uint may be sent with a fixed width, but code that reads one width would misread the other.
    boolean takesOneWidth =
        fact.role() != Fact.Role.SENT && shape.isTyped() && !shape.type().isVariableWidth();
    if (type.isVariableWidth() && takesOneWidth) {
      return false;
    }
    int least = type.isVariableWidth() ? Integer.BYTES : type.width();
    return (shape.kind() == Shape.Kind.INTEGER || !shape.isTyped())
        && shape.least() <= type.width()
        && least <= shape.most();
  }

  private static Payload untyped(Code code, Id id, List<Fact> facts, List<PolicyEntry> snapshot) {
    if (facts.stream().anyMatch(fact -> fact.shape().kind() == Shape.Kind.PADDING)) {
      return plain(Type.PAD, "");
    }
    List<Fact> bytes =
        facts.stream().filter(fact -> fact.shape().kind() == Shape.Kind.BYTES).toList();
    if (id.value() == 0 && bytes.stream().allMatch(fact -> fact.role() == Fact.Role.ACCEPTED)) {
      return plain(Type.UNUSED, "");
    }
    if (!bytes.isEmpty() || !snapshot.isEmpty()) {
      return new Payload(Type.BINARY, "", hintOf(bytes), "");
    }
    Optional<String> use = facts.stream().findFirst().map(code::place).or(() -> code.firstUse(id));
    return plain(
        Type.BINARY,
        use.map(place -> "the type is unknown; see " + place + ".")
            .orElse(
                "the type is unknown: no code that was read sends or reads "
                    + id.symbol()
                    + " ("
                    + code.place(id)
                    + ")."));
  }

  private static String hintOf(List<Fact> bytes) {
    List<Shape> sized =
        bytes.stream().map(Fact::shape).filter(shape -> shape.least() == shape.most()).toList();
    if (sized.stream().map(Shape::most).distinct().count() > 1) {
      return "";
    }
    if (sized.stream().anyMatch(shape -> shape.address() == Shape.Address.IPV6)) {
      return "ipv6";
    }
    return bytes.stream().anyMatch(Payload::hasEthernetLength) ? "mac" : "";
  }

  private static boolean hasEthernetLength(Fact fact) {
    CFile text = fact.file().code();
    return fact.shape().most() != 0
        && Stream.of("ETH_ALEN", "NLA_POLICY_ETH_ADDR", "NLA_POLICY_ETH_ADDR_COMPAT")
            .flatMap(word -> text.find(word).stream())
            .anyMatch(
                at ->
                    text.line(at) == fact.line() && !text.is(at - 1, "*") && !text.is(at + 1, "*"));
  }

  private static Payload agreed(Code code, Type type, List<Fact> typed, boolean isDemanded) {
    if (!type.isInteger()) {
      return plain(type, "");
    }
    Fact signed = first(typed, shape -> shape.sign() == Shape.Sign.SIGNED);
    Fact unsigned = first(typed, shape -> shape.sign() == Shape.Sign.UNSIGNED);
    Fact swapped =
        first(
            typed,
            shape -> shape.order() == Shape.Order.BIG || shape.order() == Shape.Order.LITTLE);
    Fact host = first(typed, shape -> shape.order() == Shape.Order.HOST);
    if (swapped != null && host != null) {
      return plain(isDemanded ? type : Type.BINARY, differs(code, "byte order", swapped, host));
    }
    if (swapped != null) {
      boolean address = first(typed, shape -> shape.address() == Shape.Address.IPV4) != null;
      String order = swapped.shape().order() == Shape.Order.BIG ? "big-endian" : "little-endian";
      return new Payload(type, order, address ? "ipv4" : "", "");
    }
    if (signed != null && unsigned != null) {
      return plain(type, differs(code, "sign", signed, unsigned));
    }
    return plain(signed == null ? type : Type.named("s" + type.word().substring(1)), "");
  }

  private static String differs(Code code, String what, Fact one, Fact other) {
    return "the code disagrees on the "
        + what
        + ": "
        + words(code, one)
        + ", but "
        + words(code, other)
        + ".";
  }

  private static @Nullable Fact first(List<Fact> facts, Predicate<Shape> wanted) {
    return facts.stream().filter(fact -> wanted.test(fact.shape())).findFirst().orElse(null);
  }
}
