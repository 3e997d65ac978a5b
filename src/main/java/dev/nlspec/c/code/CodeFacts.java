package dev.nlspec.c.code;

import dev.nlspec.c.link.CSymbol;
import dev.nlspec.c.link.Linkage;
import dev.nlspec.c.source.Unread;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Family;
import dev.nlspec.model.Type;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the code does with each attribute of one family. It is immutable. Internal. */
public final class CodeFacts {
  private final Linkage linkage;
  private final Map<String, List<Fact>> bySymbol = new HashMap<>();
  private final Set<Unread> unread = new LinkedHashSet<>();

  public CodeFacts(Family family, Linkage linkage, FactSource reader) {
    this.linkage = linkage;
    unread.addAll(reader.passedOver());
    for (AttributeSet set : family.sets()) {
      for (Attribute attribute : set.attributes()) {
        CSymbol symbol = linkage.of(attribute).symbol();
        if (symbol != null) {
          bySymbol.computeIfAbsent(
              symbol.name(), name -> reader.factsOf(name, symbol.place().file(), unread::add));
        }
      }
    }
    family.sets().stream()
        .flatMap(set -> set.attributes().stream())
        .filter(
            attribute ->
                attribute.type() == Type.NEST_TYPE_VALUE || attribute.type() == Type.INDEXED_ARRAY)
        .forEach(this::dropNumbersIn);
  }

  /** Inside an array or a type-value nest, an id is only a number, whatever symbol gives it. */
  private void dropNumbersIn(Attribute nest) {
    for (Fact start : of(nest)) {
      for (String member : start.role() == Fact.Role.SENT ? start.members() : List.<String>of()) {
        bySymbol.computeIfPresent(
            member,
            (name, facts) -> facts.stream().filter(fact -> !isSentAfter(fact, start)).toList());
      }
    }
  }

  private static boolean isSentAfter(Fact fact, Fact start) {
    return fact.role() == Fact.Role.SENT
        && fact.file().path().equals(start.file().path())
        && fact.owner().equals(start.owner())
        && fact.line() >= start.line();
  }

  public Linkage linkage() {
    return linkage;
  }

  /** Returns an attribute's name in C, or the empty string if no header has it. */
  public String symbolOf(Attribute attribute) {
    CSymbol symbol = linkage.of(attribute).symbol();
    return symbol == null ? "" : symbol.name();
  }

  /** Returns the facts in the order sent, read, accepted, required, and then by place. */
  public List<Fact> of(Attribute attribute) {
    return bySymbol.getOrDefault(symbolOf(attribute), List.of());
  }

  /** Returns the files that were passed over, and may have had more facts. */
  public List<Unread> unread() {
    return List.copyOf(unread);
  }
}
