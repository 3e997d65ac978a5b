package dev.nlspec.c.code;

import dev.nlspec.c.link.EnumLink;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Family;
import dev.nlspec.model.Type;
import dev.nlspec.policy.NlaType;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares the set that a spec names for a nest with the symbols that the code has inside it. */
final class NestComparison {
  private final Family family;
  private final CodeFacts code;

  NestComparison(Family family, CodeFacts code) {
    this.family = family;
    this.code = code;
  }

  /**
   * Reports a nest only if no fact has a symbol of its set's C enum, and some fact has symbols of
   * another.
   */
  Optional<Finding> compare(Attribute attribute, List<Attribute> variants) {
    AttributeSet named = family.sets().find(attribute.nestedSet());
    // The policy of an array is that of its elements, while what is put into it are the elements.
    boolean array = attribute.type() == Type.INDEXED_ARRAY;
    List<Fact> facts =
        code.of(attribute).stream()
            .filter(fact -> !fact.members().isEmpty() && isArray(fact) == array)
            .toList();
    if ((attribute.type() != Type.NEST && !array) || named == null || facts.isEmpty()) {
      return Optional.empty();
    }
    for (Attribute variant : variants) {
      AttributeSet set = family.sets().find(variant.nestedSet());
      Set<String> own = set == null ? Set.of() : symbolsOf(set);
      if (own.isEmpty()
          || facts.stream().anyMatch(fact -> fact.members().stream().anyMatch(own::contains))) {
        return Optional.empty();
      }
    }
    Fact witness = facts.get(0);
    AttributeSet right = setWith(facts);
    boolean open =
        code.of(attribute).stream()
            .anyMatch(fact -> fact.role() == Fact.Role.SENT && fact.members().isEmpty());
    if (right == null && open && witness.entry() == null) {
      // What the other senders put in may well be of the named set.
      return Optional.empty();
    }
    return Optional.of(
        CodeFaults.NEST_SET
            .at(
                attribute.span(),
                Phrases.quote(attribute.name())
                    + " holds "
                    + named.title()
                    + " in the spec, but the code has "
                    + witness.members().get(0)
                    + " inside "
                    + code.symbolOf(attribute)
                    + (right == null
                        ? ", which is not of that set"
                        : ", which is of " + Phrases.quote(right.name())))
            .withRelated(witness.span(), witness.words())
            .withHelp(
                right == null
                    ? "describe the enum that has "
                        + witness.members().get(0)
                        + " as a set, and name that in 'nested-attributes'"
                    : Claims.advice(Map.of("nested-attributes", right.name()))));
  }

  /** Returns the one set whose C enum has all the symbols that the facts show inside a nest. */
  @Nullable AttributeSet setOf(List<Fact> facts) {
    return facts.stream().anyMatch(NestComparison::isArray) ? null : setWith(facts);
  }

  private static boolean isArray(Fact fact) {
    return fact.entry() != null && fact.entry().type() == NlaType.NESTED_ARRAY;
  }

  private @Nullable AttributeSet setWith(List<Fact> facts) {
    List<String> members = facts.stream().flatMap(fact -> fact.members().stream()).toList();
    List<AttributeSet> fitting =
        members.isEmpty()
            ? List.of()
            : family.sets().stream()
                .filter(set -> !set.isSubset() && symbolsOf(set).containsAll(members))
                .toList();
    return fitting.size() == 1 ? fitting.get(0) : null;
  }

  private Set<String> symbolsOf(AttributeSet set) {
    EnumLink link = code.linkage().enumOf(set);
    Set<String> names = new HashSet<>();
    if (link != null) {
      link.members().forEach(member -> names.add(member.name()));
      set.attributes().forEach(attribute -> names.add(code.symbolOf(attribute)));
    }
    return names;
  }
}
