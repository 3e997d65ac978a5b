package dev.nlspec.c.gen;

import dev.nlspec.c.CNames;
import dev.nlspec.c.Symbol;
import dev.nlspec.c.Symbols;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Definition;
import dev.nlspec.model.Element;
import dev.nlspec.model.Family;
import dev.nlspec.model.Operation;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;

/**
 * The names that generated C uses. They are the spec's C names, except where C cannot take one or
 * it is taken: then odd characters become '_', and a clash gets a number.
 */
final class Identifiers {
  /**
   * A name as it is written.
   *
   * @param note why it is not the spec's name, or empty
   * @param repeat whether an earlier element defines the same name with the same value
   */
  record Name(String text, String note, boolean repeat) {
    /** Returns the note as a comment to put at the end of a line. */
    String remark() {
      return note.isEmpty() ? "" : "\t/* " + CText.inert(note) + " */";
    }
  }

  /** C's keywords in lower case, and the macros that compilers for Linux define in it. */
  private static final Set<String> RESERVED =
      Set.of(
          ("alignas alignof asm auto bool break case char const constexpr continue default do"
               + " double else enum extern false float for goto i386 if inline int linux long"
               + " nullptr register restrict return short signed sizeof static static_assert struct"
               + " switch thread_local true typedef typeof union unix unsigned void volatile while")
              .split(" "));

  private final Map<String, String> values = new HashMap<>();
  private final Map<String, Integer> serials = new HashMap<>();
  private final IdentityHashMap<Element, Name> own = new IdentityHashMap<>();
  private final IdentityHashMap<Element, Name> replies = new IdentityHashMap<>();

  /** Makes an empty name space, as for tags or for the members of one struct. */
  Identifiers() {}

  /** Names every element first, so that it is a made-up name, such as a maximum, that yields. */
  Identifiers(Family family) {
    for (Symbol symbol : Symbols.of(family)) {
      Element element = symbol.element();
      if (element == null) {
        continue;
      }
      boolean foreign =
          (symbol.owner() == null ? element : symbol.owner()) instanceof Definition definition
              && (definition.header() != null || !definition.scope().equals("uapi"));
      Name name =
          foreign
              ? new Name(legal(symbol.name()), "", false)
              : claim(symbol.name(), symbol.isString() ? '"' + symbol.value() : symbol.value());
      (symbol.kind() == Symbol.Kind.REPLY ? replies : own).put(element, name);
    }
  }

  /** Returns the name of an element that has a symbol. */
  Name of(Element element) {
    return own.getOrDefault(
        element instanceof Attribute attribute ? attribute.origin() : element,
        new Name(legal(CNames.upper(element.name())), "", false));
  }

  Name replyOf(Operation operation) {
    return replies.getOrDefault(operation, of(operation));
  }

  /** Returns a name that nothing else has. */
  Name claim(String wanted) {
    return claim(wanted, "");
  }

  private Name claim(String wanted, String value) {
    String name = legal(wanted);
    String note = name.equals(wanted) ? "" : "renamed: C cannot take " + wanted;
    String taken = values.putIfAbsent(name, value);
    if (taken == null || (!value.isEmpty() && taken.equals(value))) {
      return new Name(name, note, taken != null);
    }
    String numbered;
    do {
      numbered = name + "_" + (serials.merge(name, 1, Integer::sum) + 1);
    } while (values.putIfAbsent(numbered, value) != null);
    return new Name(numbered, "renamed: " + name + " is taken", false);
  }

  static String legal(String name) {
    if (CNames.isIdentifier(name)) {
      return RESERVED.contains(name) ? name + "_" : name;
    }
    String plain = name.replaceAll("\\W", "_");
    return CNames.isIdentifier(plain) ? plain : "_" + plain;
  }

  /** Returns the identifier of a function or variable, from its words. */
  static String lower(String words) {
    return legal(CNames.lower(words));
  }

  static String upper(String words) {
    return legal(CNames.upper(words));
  }
}
