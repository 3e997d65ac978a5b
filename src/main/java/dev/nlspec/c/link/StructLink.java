package dev.nlspec.c.link;

import static java.util.Objects.requireNonNull;

import dev.nlspec.c.CNames;
import dev.nlspec.model.Member;
import dev.nlspec.model.Type;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The C struct that a struct of a spec links to, as laid out for the compiler's target. Internal.
 *
 * @param symbol its tag and place; the number is its size
 * @param slots its members that have an offset, which bit fields do not
 * @param innerStructs the names of the structs inside the spec's that the same header declares
 */
public record StructLink(CSymbol symbol, List<Slot> slots, Set<String> innerStructs) {
  /**
   * A member of the C struct.
   *
   * @param size 0 for a flexible array
   * @param type the last word of its type, as written
   * @param signed null unless it is an integer whose type fixes the sign
   */
  public record Slot(CSymbol symbol, long size, String type, @Nullable Boolean signed) {
    /** Returns the byte order that its type demands; null if that is the host's. */
    public @Nullable ByteOrder byteOrder() {
      if (type.matches("_*(aligned_)?be(16|32|64)|in_addr|in_addr_t|in_port_t")) {
        return ByteOrder.BIG_ENDIAN;
      }
      return type.matches("_*(aligned_)?le(16|32|64)") ? ByteOrder.LITTLE_ENDIAN : null;
    }

    public long offset() {
      return requireNonNull(symbol.number()).longValue();
    }
  }

  public StructLink {
    slots = List.copyOf(slots);
    innerStructs = Set.copyOf(innerStructs);
  }

  /** Returns whether a member only holds a place, so that the header may call it anything. */
  public static boolean isPadding(Member member) {
    return member.type() == Type.PAD || isPadding(CNames.lower(member.name()));
  }

  /** Returns whether a C name is that of padding. */
  public static boolean isPadding(String name) {
    return name.matches("(.*_)?(pad|padding|res|reserved|unused)_?\\d*");
  }

  /** Returns the slot of the symbol that a member links to, if it links to one. */
  public Optional<Slot> slotOf(Link member) {
    return slots.stream().filter(slot -> slot.symbol.equals(member.symbol())).findFirst();
  }
}
