package dev.nlspec.c.gen;

import dev.nlspec.c.CNames;
import dev.nlspec.c.Identifier;
import dev.nlspec.c.Symbol;
import dev.nlspec.c.SymbolTable;
import dev.nlspec.model.Element;
import dev.nlspec.model.Family;
import org.jspecify.annotations.Nullable;

/** The names that generated C uses: those of the family's table, and those made from words. */
final class Identifiers {
  private final SymbolTable table;

  Identifiers(Family family) {
    this.table = SymbolTable.of(family);
  }

  Identifier of(Element element) {
    return table.name(element);
  }

  /** Returns a made-up name, for an element or else for the family. */
  String of(Symbol.Kind kind, @Nullable Element subject) {
    return table.name(kind, subject).text();
  }

  /** Returns why a name was changed, as a comment to put at the end of a line. */
  static String remark(Identifier name) {
    return name.note().isEmpty() ? "" : CText.remark(name.note());
  }

  /** Returns the identifier of a function or variable, from its words. */
  static String lower(String words) {
    return Identifier.legal(CNames.lower(words));
  }

  static String upper(String words) {
    return Identifier.legal(CNames.upper(words));
  }
}
