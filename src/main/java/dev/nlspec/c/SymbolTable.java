package dev.nlspec.c;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.nlspec.model.Attribute;
import dev.nlspec.model.Definition;
import dev.nlspec.model.Derived;
import dev.nlspec.model.Element;
import dev.nlspec.model.Family;
import dev.nlspec.model.Member;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Struct;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The C names of a family as generated code has them. They are those of {@link CNames}, except
 * where C cannot take one or it is taken. Elements are named first, so that in a clash it is a
 * made-up name, such as a maximum, that yields. Internal.
 */
public final class SymbolTable {
  /**
   * One symbol and the name that it gets.
   *
   * @param rival the first symbol that wants the same name, unless it is this one
   */
  public record Row(Symbol symbol, Identifier name, @Nullable Symbol rival) {}

  private final CNames names;
  private final List<Row> rows = new ArrayList<>();
  private final Map<Symbol.Kind, IdentityHashMap<@Nullable Element, Identifier>> byKind =
      new EnumMap<>(Symbol.Kind.class);
  private final IdentityHashMap<Element, Identifier> own = new IdentityHashMap<>();

  private SymbolTable(Family family) {
    this.names = new CNames(family);
    MadeUpSymbols madeUp = new MadeUpSymbols(family);
    NameSpace ordinary = new NameSpace();
    List<Symbol> later = new ArrayList<>(List.of(madeUp.guard()));
    for (Symbol symbol : Symbols.of(family)) {
      if (symbol.element() == null) {
        later.add(symbol);
      } else {
        settle(ordinary, symbol, symbol.isString() ? '"' + symbol.value() : symbol.value());
      }
    }
    later.addAll(madeUp.directions());
    later.addAll(madeUp.kernelCode());
    for (Symbol symbol : later) {
      settle(ordinary, symbol, "");
    }
    NameSpace tags = new NameSpace();
    for (Symbol symbol : madeUp.tags()) {
      settle(tags, symbol, "");
    }
    for (Struct struct : family.structs()) {
      NameSpace members = new NameSpace();
      for (Member member : struct.members().all()) {
        settle(
            members,
            new Symbol(
                Symbol.Kind.MEMBER, CNames.lower(member.name()), "", member.span(), member, struct),
            "");
      }
    }
  }

  /** Returns the family's table, which is built once. */
  public static SymbolTable of(Family family) {
    return Derived.of(family, SymbolTable.class, SymbolTable::new);
  }

  private void settle(NameSpace space, Symbol symbol, String value) {
    Identifier name =
        isDefinedElsewhere(symbol)
            ? Identifier.unclaimed(symbol.name())
            : space.claim(symbol.name(), value);
    rows.add(new Row(symbol, name, space.rivalOf(symbol)));
    Element element = symbol.element();
    if (element != null && !symbol.kind().isDerived()) {
      own.put(element, name);
    } else {
      byKind
          .computeIfAbsent(symbol.kind(), kind -> new IdentityHashMap<>())
          .put(element == null ? symbol.owner() : element, name);
    }
  }

  /**
   * A name that other code defines is never renamed. Structs are, since a preview defines them all.
   */
  private static boolean isDefinedElsewhere(Symbol symbol) {
    return (symbol.owner() == null ? symbol.element() : symbol.owner())
            instanceof Definition definition
        && !(definition instanceof Struct)
        && (definition.header() != null || !definition.scope().equals("uapi"));
  }

  /** Returns every symbol, in the order in which the names are given out. */
  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** Returns the name of an element's constant or struct member, if C has one for it. */
  public @Nullable Identifier find(Element element) {
    return own.get(element instanceof Attribute attribute ? attribute.origin() : element);
  }

  /**
   * Returns a made-up name, if the family has it.
   *
   * @param subject the element that it is made up for; null for the family and its operations
   */
  public @Nullable Identifier find(Symbol.Kind kind, @Nullable Element subject) {
    IdentityHashMap<@Nullable Element, Identifier> ofKind = byKind.get(kind);
    return ofKind == null ? null : ofKind.get(subject);
  }

  /** Returns an element's name. An operation without an id gets the one that it would have. */
  public Identifier name(Element element) {
    Identifier name = find(element);
    return name != null
        ? name
        : Identifier.unclaimed(
            element instanceof Operation operation
                ? names.of(operation)
                : CNames.upper(element.name()));
  }

  /** Returns a made-up name that the family is known to have. */
  public Identifier name(Symbol.Kind kind, @Nullable Element subject) {
    return requireNonNull(find(kind, subject));
  }

  /** Returns the name of an operation's id from the kernel. */
  public Identifier replyOf(Operation operation) {
    return requireNonNullElse(find(Symbol.Kind.REPLY, operation), name(operation));
  }

  /** Returns the tag of an enum, a set or a struct, or null if it is anonymous. */
  public @Nullable String tagOf(Element element) {
    Identifier tag = find(Symbol.Kind.TAG, element);
    return tag == null ? null : tag.text();
  }
}
