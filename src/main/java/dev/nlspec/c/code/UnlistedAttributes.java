package dev.nlspec.c.code;

import static java.util.Objects.requireNonNull;

import dev.nlspec.c.Symbol;
import dev.nlspec.c.link.CSymbol;
import dev.nlspec.c.link.EnumLink;
import dev.nlspec.c.link.Link;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Family;
import dev.nlspec.model.Message;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Type;
import dev.nlspec.yaml.Scalar;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the attributes of a message's set that the code uses and no message lists. */
final class UnlistedAttributes {
  private final Family family;
  private final CodeFacts code;

  /** The symbols that a message lists, or that a nest or a sub-message may hold. */
  private final Set<String> reachable = new HashSet<>();

  private final Set<String> messageSets = new LinkedHashSet<>();

  UnlistedAttributes(Family family, CodeFacts code) {
    this.family = family;
    this.code = code;
    for (Operation operation : family.operations()) {
      AttributeSet set = family.setOf(operation);
      for (Message message : operation.messages()) {
        for (Attribute attribute : message.attributesIn(set)) {
          reachable.add(code.symbolOf(attribute));
          messageSets.add(attribute.set());
        }
      }
    }
    family
        .sets()
        .forEach(set -> set.attributes().forEach(attribute -> reach(attribute.nestedSet())));
    family
        .subMessages()
        .forEach(
            subMessage -> subMessage.formats().forEach(format -> reach(format.attributeSet())));
  }

  private void reach(@Nullable Scalar name) {
    AttributeSet set = family.sets().find(name);
    if (set != null) {
      set.attributes().forEach(attribute -> reachable.add(code.symbolOf(attribute)));
    }
  }

  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    for (String name : lacksOperations() ? Set.<String>of() : messageSets) {
      for (Attribute attribute : requireNonNull(family.sets().get(name)).attributes()) {
        if (attribute.type() != Type.PAD && reachable.add(code.symbolOf(attribute))) {
          code.of(attribute).stream()
              .filter(UnlistedAttributes::isUse)
              .findFirst()
              .ifPresent(fact -> findings.add(report(attribute, fact)));
        }
      }
    }
    return findings;
  }

  /** A mere test may be there to refuse the attribute. */
  private static boolean isUse(Fact fact) {
    Shape.Kind kind = fact.shape().kind();
    return (fact.role() == Fact.Role.SENT && kind != Shape.Kind.PADDING)
        || (fact.role() == Fact.Role.READ && kind != Shape.Kind.UNKNOWN);
  }

  /** A spec that describes only some of a generic family's commands lists only their attributes. */
  private boolean lacksOperations() {
    for (EnumLink link : code.linkage().enums()) {
      if (!family.isRaw() && link.run().kind() == Symbol.Kind.OPERATION) {
        Set<String> described = new HashSet<>();
        for (Operation operation : family.operations()) {
          Stream.of(code.linkage().of(operation), code.linkage().replyOf(operation))
              .map(Link::symbol)
              .filter(Objects::nonNull)
              .forEach(symbol -> described.add(symbol.name()));
        }
        return link.members().stream()
            .anyMatch(
                member -> !described.contains(member.name()) && !CSymbol.isSentinel(member.name()));
      }
    }
    return false;
  }

  private Finding report(Attribute attribute, Fact fact) {
    return CodeFaults.UNLISTED
        .at(
            attribute.span(),
            "the code "
                + fact.role().verb()
                + " "
                + code.symbolOf(attribute)
                + ", but no message lists "
                + Phrases.quote(attribute.name()))
        .withRelated(fact.span(), fact.words())
        .withHelp(
            (attribute.type() == Type.UNUSED ? "give it its real type, and " : "")
                + "add "
                + Phrases.quote(attribute.name())
                + " to the 'attributes' of the "
                + (fact.role() == Fact.Role.SENT
                    ? "reply or event that " + fact.owner() + "() writes"
                    : "request that " + fact.owner() + "() reads"));
  }
}
