package dev.nlspec.c;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Internal. One of C's name spaces. The first to claim a name keeps it, and a later one gets a
 * number.
 */
public final class NameSpace {
  private final Map<String, Symbol> firstToWant = new HashMap<>();
  private final Map<String, String> values = new HashMap<>();
  private final Map<String, Integer> serials = new HashMap<>();

  /** Notes that a symbol wants its name, and returns the first that did so before, if any. */
  @Nullable Symbol rivalOf(Symbol symbol) {
    return firstToWant.putIfAbsent(symbol.name(), symbol);
  }

  /** Returns a free name. Claims with one value share a name, unless the value is empty. */
  public Identifier claim(String wanted, String value) {
    String name = Identifier.legal(wanted);
    String note = name.equals(wanted) ? "" : "renamed: C cannot take " + wanted;
    String taken = values.putIfAbsent(name, value);
    if (taken == null || (!value.isEmpty() && taken.equals(value))) {
      return new Identifier(name, note, taken != null);
    }
    String numbered;
    do {
      numbered = name + "_" + (serials.merge(name, 1, Integer::sum) + 1);
    } while (values.putIfAbsent(numbered, value) != null);
    return new Identifier(numbered, "renamed: " + name + " is taken", false);
  }
}
