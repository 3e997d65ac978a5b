package dev.nlspec.c.link;

import static java.util.Objects.requireNonNull;

import dev.nlspec.c.CNames;
import dev.nlspec.c.Symbol;
import dev.nlspec.finding.Span;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Element;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Family;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Symbols of a spec that one C enum should hold: an enum's entries, a set's attributes, or the ids
 * of operations or of replies. Internal.
 *
 * @param owner the enum or set; null for operations and replies
 * @param prefix the prefix that the spec implies for their names
 */
public record Run(
    Family family, Symbol.Kind kind, @Nullable Element owner, String prefix, List<Symbol> symbols) {
  public Run {
    symbols = List.copyOf(symbols);
  }

  static List<Run> of(Family family, List<Symbol> all) {
    CNames names = new CNames(family);
    IdentityHashMap<Element, List<Symbol>> byOwner = new IdentityHashMap<>();
    for (Symbol symbol : all) {
      if (symbol.owner() != null && symbol.element() != null) {
        byOwner.computeIfAbsent(symbol.owner(), owner -> new ArrayList<>()).add(symbol);
      }
    }
    List<Run> runs = new ArrayList<>();
    for (Enumeration values : family.enumerations()) {
      if (!values.scope().equals("user")) {
        runs.add(
            new Run(
                family,
                Symbol.Kind.ENTRY,
                values,
                names.prefix(values),
                byOwner.getOrDefault(values, List.of())));
      }
    }
    for (AttributeSet set : family.sets()) {
      runs.add(
          new Run(
              family,
              Symbol.Kind.ATTRIBUTE,
              set,
              names.prefix(set),
              byOwner.getOrDefault(set, List.of())));
    }
    for (Symbol.Kind kind : List.of(Symbol.Kind.OPERATION, Symbol.Kind.REPLY)) {
      runs.add(
          new Run(
              family,
              kind,
              null,
              names.operationPrefix(),
              all.stream().filter(symbol -> symbol.kind() == kind).toList()));
    }
    runs.removeIf(run -> run.symbols.isEmpty());
    return runs;
  }

  /** Returns the words that name it in the spec. */
  public String name() {
    return owner == null ? family.name() : owner.name();
  }

  public String title() {
    return owner == null ? "the list of operations" : owner.title();
  }

  public Span span() {
    return owner == null ? family.source().keySpan("operations") : owner.span();
  }

  /** Returns a symbol's value, in the header's form where two forms mean the same. */
  public BigInteger comparable(Symbol symbol, BigInteger theirs) {
    BigInteger ours = requireNonNull(symbol.number());
    // A classic message type may have a subsystem in its high byte, which the header's enum leaves
    // out.
    if (family.isRaw()
        && symbol.element() instanceof Operation
        && ours.bitLength() > Byte.SIZE
        && theirs.bitLength() <= Byte.SIZE) {
      return ours.and(Type.U8.max());
    }
    // In C, 1 << 31 is negative and -1U is not.
    boolean sameBits =
        ours.signum() * theirs.signum() < 0
            && ours.bitLength() <= Integer.SIZE
            && theirs.bitLength() <= Integer.SIZE
            && ours.intValue() == theirs.intValue();
    return sameBits ? theirs : ours;
  }

  /** Returns whether a value in a header means the same as a symbol's. */
  public boolean hasValue(Symbol symbol, BigInteger theirs) {
    return theirs.equals(comparable(symbol, theirs));
  }

  static String nameUnder(String prefix, Symbol symbol) {
    return prefix + ending(symbol);
  }

  /** Returns the part of a symbol's C name that is its own. */
  static String ending(Symbol symbol) {
    return CNames.upper(requireNonNull(symbol.element()).name());
  }

  /** Returns whether a name only holds a place, so that the header may call it anything. */
  public static boolean isFiller(Symbol symbol) {
    Element element = symbol.element();
    return (element instanceof Attribute attribute && attribute.type().isFiller())
        || (element instanceof Operation operation && operation.isReserved())
        || ending(symbol).equals("UNSPEC");
  }
}
