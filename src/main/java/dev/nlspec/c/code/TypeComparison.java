package dev.nlspec.c.code;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.finding.Severity;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Family;
import dev.nlspec.model.Type;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Compares the type that a spec gives one attribute with what the code does with its symbol. */
final class TypeComparison {
  private final Family family;
  private final CodeFacts code;
  private final Attribute attribute;
  private final List<Attribute> variants;
  private final String symbol;
  private final List<Fact> facts;
  private boolean doubtful;

  /**
   * Prepares the comparison. One symbol may mean several things, so each fact counts only for the
   * attributes that it fits best.
   *
   * @param variants the attributes that have the symbol and a type of their own, this one too
   */
  TypeComparison(Family family, CodeFacts code, Attribute attribute, List<Attribute> variants) {
    this.family = family;
    this.code = code;
    this.attribute = attribute;
    this.variants = variants;
    this.symbol = code.symbolOf(attribute);
    this.facts =
        code.of(attribute).stream()
            .filter(fact -> fact.shape().isTyped() || fact.shape().kind() == Shape.Kind.BYTES)
            .filter(
                fact ->
                    variants.stream()
                        .allMatch(
                            variant ->
                                difference(variant, fact).compareTo(difference(attribute, fact))
                                    <= 0))
            .toList();
  }

  /** Returns whether the facts were enough for a verdict, once {@link #run} has given it. */
  boolean isConclusive() {
    return !facts.isEmpty() && !doubtful;
  }

  Optional<Finding> run() {
    Optional<Finding> address =
        variants.size() == 1
            ? new AddressComparison(family, attribute, symbol, facts).run()
            : Optional.empty();
    List<Fact> against =
        facts.stream().filter(fact -> difference(attribute, fact).isGrave()).toList();
    if (address.isPresent()) {
      return address;
    }
    if (!against.isEmpty()) {
      return contradicted(against);
    }
    return attribute.type() == Type.BINARY
        ? binary()
        : attribute.type().isInteger() ? sign() : Optional.empty();
  }

  private Difference difference(Attribute variant, Fact fact) {
    Shape claimed = Claims.shapeOf(variant);
    if (fact.role() == Fact.Role.SENT
        ? fallsShort(fact.shape(), claimed)
        : fallsShort(claimed, fact.shape())) {
      return Difference.WIDTH;
    }
    boolean struct = variant.type() == Type.BINARY && family.struct(variant.structName()) != null;
    return struct && (holdsAttributes(fact) || fact.shape().kind() == Shape.Kind.FLAG)
        ? Difference.KIND
        : Difference.between(claimed, fact.shape());
  }

  /** A small uint is sent as 4 bytes, which is too few for a receiver that takes only 8. */
  private static boolean fallsShort(Shape sent, Shape taken) {
    return sent.kind() == Shape.Kind.INTEGER
        && !sent.isExact()
        && taken.kind() == Shape.Kind.INTEGER
        && taken.least() == Long.BYTES;
  }

  /** The kernel also starts a nest to send a list of structs, which holds no attributes. */
  private static boolean holdsAttributes(Fact fact) {
    return fact.shape().kind() == Shape.Kind.NEST
        && (fact.role() != Fact.Role.SENT || !fact.members().isEmpty());
  }

  private static boolean conflict(Fact one, Fact other) {
    return Difference.between(one.shape(), other.shape()).isGrave()
        || fallsShort(one, other)
        || fallsShort(other, one);
  }

  private static boolean fallsShort(Fact sender, Fact receiver) {
    return sender.role() == Fact.Role.SENT
        && receiver.role() != Fact.Role.SENT
        && fallsShort(sender.shape(), receiver.shape());
  }

  private Optional<Finding> contradicted(List<Fact> against) {
    List<Fact> fitting = facts.stream().filter(fact -> !against.contains(fact)).toList();
    for (Fact other : against) {
      Fact first = fitting.stream().filter(fact -> conflict(fact, other)).findFirst().orElse(null);
      if (first != null && !isAnotherMeaning(first, other)) {
        return Optional.of(inconsistent(first, other));
      }
      doubtful |= first != null;
    }
    if (doubtful) {
      return Optional.empty();
    }
    Fact witness =
        against.stream()
            .min(
                Comparator.comparing((Fact fact) -> difference(attribute, fact))
                    .thenComparing(fact -> !fact.shape().isTyped()))
            .orElseThrow();
    Difference difference = difference(attribute, witness);
    RuleInfo rule =
        difference == Difference.KIND
            ? CodeFaults.KIND
            : difference == Difference.WIDTH ? CodeFaults.WIDTH : CodeFaults.BYTE_ORDER;
    Finding finding = mismatch(rule, witness);
    for (Fact one : facts) {
      Fact rival =
          facts.stream()
              .filter(fact -> conflict(one, fact) && !fact.equals(witness))
              .findFirst()
              .orElse(null);
      if (rival != null) {
        return Optional.of(
            finding
                .withRelated(rival.span(), rival.words())
                .withHelp(
                    "the code also "
                        + rival.role().verb()
                        + " it as "
                        + rival.shape().words()
                        + ", so find out which is meant"));
      }
    }
    // Only a uint describes what is sent now as 4 bytes and now as 8.
    Shape right =
        witness.role() == Fact.Role.SENT && fallsShort(witness.shape(), Claims.shapeOf(attribute))
            ? witness.shape()
            : agreed();
    // On most machines, little-endian is the host's order.
    boolean mild =
        difference == Difference.ORDER
            && right.order() != Shape.Order.BIG
            && !attribute.isBigEndian();
    return Optional.of(
        advised(finding, right).withSeverity(mild ? Severity.WARNING : rule.severity()));
  }

  /**
   * Returns whether a second kind of payload is more likely meant than a slip: a flag that says
   * which attributes a device supports, or a request's use of an id that the spec has only in
   * replies.
   */
  private boolean isAnotherMeaning(Fact fitting, Fact other) {
    if (Difference.between(fitting.shape(), other.shape()) != Difference.KIND) {
      return false;
    }
    boolean capability =
        Stream.of(fitting, other)
            .anyMatch(
                fact -> fact.role() == Fact.Role.SENT && fact.shape().kind() == Shape.Kind.FLAG);
    return capability
        || (fitting.role() == Fact.Role.SENT
            && other.role() != Fact.Role.SENT
            && facts.stream()
                .noneMatch(fact -> fact.role() != Fact.Role.SENT && !conflict(fact, fitting)));
  }

  private Finding inconsistent(Fact fitting, Fact other) {
    return CodeFaults.INCONSISTENT
        .at(
            attribute.span(),
            "the code "
                + fitting.role().verb()
                + " "
                + symbol
                + " as "
                + wordsAgainst(fitting, other)
                + ", but "
                + (fitting.role() == other.role() ? "elsewhere" : other.role().verb() + " it")
                + " as "
                + wordsAgainst(other, fitting))
        .withRelated(fitting.span(), fitting.words())
        .withRelated(other.span(), other.words())
        .withHelp(
            "the spec agrees with the first; mend the code, or give the messages of the second a"
                + " subset with its type");
  }

  private static String wordsAgainst(Fact fact, Fact other) {
    return fact.shape().words(Difference.between(fact.shape(), other.shape()) == Difference.ORDER);
  }

  private Finding mismatch(RuleInfo rule, Fact witness) {
    boolean order = rule.equals(CodeFaults.BYTE_ORDER);
    return rule.at(
            attribute.span(),
            Phrases.quote(attribute.name())
                + " is "
                + Claims.words(attribute)
                + (order && attribute.byteOrder() == null ? " in host order" : "")
                + " in the spec, but the code "
                + witness.role().verb()
                + " "
                + symbol
                + " as "
                + witness.shape().words(order))
        .withRelated(witness.span(), witness.words());
  }

  /** Returns all that the facts know together. They must not conflict. */
  private Shape agreed() {
    Shape all =
        facts.stream()
            .map(Fact::shape)
            .min(
                Comparator.comparing((Shape shape) -> !shape.isTyped())
                    .thenComparingInt(shape -> shape.most() - shape.least()))
            .orElseThrow();
    for (Fact fact : facts) {
      all = all.order() == Shape.Order.UNKNOWN ? all.with(fact.shape().order()) : all;
      all =
          fact.shape().sign() == Shape.Sign.SIGNED || all.sign() == Shape.Sign.UNKNOWN
              ? all.with(fact.shape().sign())
              : all;
    }
    return all;
  }

  private Finding advised(Finding finding, Shape right) {
    Map<String, String> keys = Claims.keysFor(attribute, right);
    AttributeSet inner =
        right.kind() == Shape.Kind.NEST ? new NestComparison(family, code).setOf(facts) : null;
    if (inner != null) {
      keys.put("nested-attributes", inner.name());
    } else if (right.kind() == Shape.Kind.NEST) {
      String nest =
          "describe its content as a set, and name that in 'nested-attributes' of a 'type: nest'";
      keys = Claims.keysFor(attribute, Shape.BYTES);
      return finding
          .withHelp(keys.isEmpty() ? nest : Claims.advice(attribute, keys) + "; or " + nest)
          .withFix(Claims.fix(family, attribute, keys));
    }
    return finding
        .withHelp(Claims.advice(attribute, keys))
        .withFix(Claims.fix(family, attribute, keys));
  }

  /**
   * One signed use is enough to make a negative value possible. Only code that uses one sign
   * throughout gives a fix.
   */
  private Optional<Finding> sign() {
    boolean signed = facts.stream().anyMatch(fact -> fact.shape().sign() == Shape.Sign.SIGNED);
    boolean mixed =
        signed && facts.stream().anyMatch(fact -> fact.shape().sign() == Shape.Sign.UNSIGNED);
    Map<String, String> keys =
        Map.of("type", (signed ? "s" : "u") + attribute.type().word().substring(1));
    return facts.stream()
        .filter(
            fact ->
                signed != attribute.type().isSigned()
                    && difference(attribute, fact) == Difference.SIGN)
        .findFirst()
        .map(
            fact ->
                mismatch(CodeFaults.SIGN, fact)
                    .withHelp(Claims.advice(keys))
                    .withFix(mixed ? null : Claims.fix(family, attribute, keys)));
  }

  /** Says so if the code has one plain type for what the spec leaves as bytes. */
  private Optional<Finding> binary() {
    Fact typed = facts.stream().filter(fact -> fact.shape().isTyped()).findFirst().orElse(null);
    boolean described =
        attribute.structName() != null
            || attribute.subType() != null
            || !attribute.displayHint().isEmpty();
    if (typed == null || described || variants.size() > 1) {
      return Optional.empty();
    }
    boolean nest = facts.stream().anyMatch(TypeComparison::holdsAttributes);
    for (Fact fact : facts) {
      boolean bytes =
          !fact.shape().isTyped()
              && !fact.shape().isExact()
              && (!nest || fact.role() == Fact.Role.SENT);
      if (bytes || facts.stream().anyMatch(other -> conflict(fact, other))) {
        return Optional.empty();
      }
    }
    return Optional.of(advised(mismatch(CodeFaults.BINARY, typed), agreed()));
  }
}
