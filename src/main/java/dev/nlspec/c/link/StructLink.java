package dev.nlspec.c.link;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The C struct that a struct of a spec links to, as laid out for the compiler's target. Internal.
 *
 * @param symbol its tag and place; the number is its size
 * @param slots its members that have an offset, which bit fields do not
 * @param innerStructs the names of the structs inside the spec's that the same header declares
 */
public record StructLink(CSymbol symbol, List<Slot> slots, Set<String> innerStructs) {
  /** A member of the C struct. The size of a flexible array is 0. */
  public record Slot(CSymbol symbol, long size) {
    public long offset() {
      return requireNonNull(symbol.number()).longValue();
    }
  }

  public StructLink {
    slots = List.copyOf(slots);
    innerStructs = Set.copyOf(innerStructs);
  }

  /** Returns the slot of the symbol that a member links to, if it links to one. */
  public Optional<Slot> slotOf(Link member) {
    return slots.stream().filter(slot -> slot.symbol.equals(member.symbol())).findFirst();
  }
}
