package dev.nlspec.draft;

import dev.nlspec.c.source.SourceFile;
import dev.nlspec.c.text.CDefinition;
import dev.nlspec.c.text.CFile;
import dev.nlspec.c.text.Tokens;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The constants of one enum, or of one run of macros. Each is made once, and is its own key. */
final class Block {
  /** The two highest bits of an attribute's type are flags. */
  private static final int ID_BITS = 14;

  private final SourceFile file;
  private final String tag;
  private final int line;
  private final List<Id> members = new ArrayList<>();
  private final Map<String, Id> byName = new HashMap<>();
  private final List<String> bounds = new ArrayList<>();
  private final List<String> unnumbered = new ArrayList<>();

  /**
   * Sorts definitions into members, bounds and those without a number.
   *
   * @param definitions in the order of the file
   * @param values gives the value of a definition, or null if it is unknown
   * @param isAttribute tells whether the code uses a name as an attribute
   */
  Block(
      SourceFile file,
      String tag,
      List<CDefinition> definitions,
      Function<CDefinition, @Nullable BigInteger> values,
      Predicate<String> isAttribute) {
    this.file = file;
    this.tag = tag;
    this.line = file.code().line(definitions.get(0).at());
    Map<Long, Id> byValue = new HashMap<>();
    for (int i = 0; i < definitions.size(); i++) {
      CDefinition definition = definitions.get(i);
      String name = definition.name();
      if (isBound(definitions, i, isAttribute)) {
        bounds.add(name);
        continue;
      }
      BigInteger value = values.apply(definition);
      if (value == null || value.signum() < 0 || value.bitLength() > ID_BITS) {
        unnumbered.add(name);
        continue;
      }
      // A second name for a number is an alias.
      Id id = new Id(name, value.longValue(), file.code().line(definition.at()), this);
      if (byValue.putIfAbsent(id.value(), id) == null) {
        members.add(id);
      }
      byName.put(name, byValue.getOrDefault(id.value(), id));
    }
  }

  /**
   * Returns whether a definition counts the members or repeats the highest. A name like RX_MAX is a
   * real member if others follow it, or if the code uses it as an attribute.
   */
  private boolean isBound(List<CDefinition> definitions, int index, Predicate<String> isAttribute) {
    String name = definitions.get(index).name();
    if (name.startsWith("_") || (name.startsWith("NUM_") && index > 0)) {
      return true;
    }
    return name.matches(".*_(MAX|CNT|COUNT|NUM|LAST)|MAX_.*")
        && (isDerived(definitions.get(index))
            || (definitions.stream().skip(index + 1L).allMatch(this::isDerived)
                && !isAttribute.test(name)));
  }

  /** Returns whether a value is computed from another constant. */
  private boolean isDerived(CDefinition definition) {
    CFile code = file.code();
    int at = definition.at();
    if (definition.kind() == CDefinition.Kind.CONSTANT) {
      return code.any(definition.body(), Tokens::isIdentifier);
    }
    return code.is(at + 1, "=") && code.isIdentifier(code.is(at + 2, "(") ? at + 3 : at + 2);
  }

  SourceFile file() {
    return file;
  }

  /** Returns the enum's name, or the empty string. */
  String tag() {
    return tag;
  }

  int line() {
    return line;
  }

  /** Returns one member for each number, in the order of the file. */
  List<Id> members() {
    return members;
  }

  @Nullable Id named(String symbol) {
    return byName.get(symbol);
  }

  Optional<Id> numbered(long value) {
    return members.stream().filter(id -> id.value() == value).findFirst();
  }

  /** Returns the names of its counters and maxima. */
  List<String> bounds() {
    return bounds;
  }

  /** Returns the members whose value is unknown, or is too large for an id. */
  List<String> unnumbered() {
    return unnumbered;
  }
}
