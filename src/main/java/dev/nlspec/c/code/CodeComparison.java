package dev.nlspec.c.code;

import dev.nlspec.c.source.Unread;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Family;
import dev.nlspec.model.Type;
import dev.nlspec.policy.NlaType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What comes of comparing a spec with the facts from the code. Internal.
 *
 * @param verified the attributes of whose payload the code says something that could be compared
 */
public record CodeComparison(List<Finding> findings, List<Attribute> verified) {
  public static CodeComparison of(Family family, CodeFacts code) {
    Map<String, List<Attribute>> bySymbol = new LinkedHashMap<>();
    for (AttributeSet set : family.sets()) {
      for (Attribute attribute : set.attributes()) {
        if (!code.of(attribute).isEmpty() && attribute.type() != Type.UNKNOWN) {
          bySymbol
              .computeIfAbsent(code.symbolOf(attribute), symbol -> new ArrayList<>())
              .add(attribute);
        }
      }
    }
    List<Finding> findings = new ArrayList<>(new UnlistedAttributes(family, code).findings());
    List<Attribute> verified = new ArrayList<>();
    for (List<Attribute> all : bySymbol.values()) {
      List<Attribute> variants = all.stream().filter(CodeComparison::hasOwnType).toList();
      for (Attribute attribute : all) {
        boolean conclusive = isConfirmed(attribute, code.of(attribute));
        if (hasOwnType(attribute)) {
          TypeComparison types = new TypeComparison(family, code, attribute, variants);
          types
              .run()
              .ifPresentOrElse(
                  findings::add, () -> findings.addAll(details(family, code, attribute, variants)));
          conclusive = types.isConclusive();
        } else if (attribute.own().has("checks") || attribute.own().has("nested-attributes")) {
          findings.addAll(details(family, code, attribute, all));
        }
        if (conclusive && attribute.parent() == null) {
          verified.add(attribute);
        }
      }
    }
    for (Unread file : code.unread()) {
      findings.add(
          CodeFaults.UNREAD.at(
              family.source().head(),
              Phrases.visible(file.path().toString())
                  + " "
                  + file.cause()
                  + ", so it was passed over"));
    }
    return new CodeComparison(findings, verified);
  }

  /** Compares what can be compared once the type is right. */
  private static List<Finding> details(
      Family family, CodeFacts code, Attribute attribute, List<Attribute> variants) {
    List<Finding> findings =
        new ArrayList<>(
            LimitsComparison.compare(
                family, attribute, code.symbolOf(attribute), code.of(attribute)));
    new NestComparison(family, code).compare(attribute, variants).ifPresent(findings::add);
    return findings;
  }

  /** A subset's member counts only if it overrides what its parent says of the payload. */
  private static boolean hasOwnType(Attribute attribute) {
    Attribute parent = attribute.parent();
    return !attribute.type().isFiller()
        && (parent == null
            || parent.type() != attribute.type()
            || parent.isBigEndian() != attribute.isBigEndian()
            || !parent.displayHint().equals(attribute.displayHint()));
  }

  /** Returns whether facts without a payload are all that an attribute of this type can have. */
  private static boolean isConfirmed(Attribute attribute, List<Fact> facts) {
    return switch (attribute.type()) {
      case PAD -> facts.stream().anyMatch(fact -> fact.shape().kind() == Shape.Kind.PADDING);
      case UNUSED ->
          facts.stream()
              .anyMatch(fact -> fact.entry() != null && fact.entry().type() == NlaType.REJECT);
      default -> false;
    };
  }
}
