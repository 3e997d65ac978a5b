package dev.nlspec.c.link;

import dev.nlspec.c.CNames;
import dev.nlspec.c.link.CTokenizer.Token;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Picks the names of enumerators, macros and structs out of C text, with their lines. It judges
 * nothing: a name counts only once the compiler has given it a value.
 */
final class NameScanner {
  private final List<Declared> found = new ArrayList<>();
  private final List<Token> tokens = new ArrayList<>();

  private NameScanner() {}

  /** Returns the names that the tokens declare. Macros come first. */
  static List<Declared> scan(List<Token> all) {
    NameScanner scanner = new NameScanner();
    List<Declared> macros = new ArrayList<>();
    for (Token token : all) {
      if (token.kind() == CTokenizer.Kind.MACRO) {
        scanner.add(Declared.Kind.MACRO, token, null, macros);
      } else if (token.kind() == CTokenizer.Kind.STRING_MACRO) {
        scanner.add(Declared.Kind.STRING, token, null, macros);
      } else {
        macros = macros.isEmpty() ? macros : new ArrayList<>();
        if (token.kind() != CTokenizer.Kind.FILE) {
          scanner.tokens.add(token);
        }
      }
    }
    for (int i = 0; i < scanner.tokens.size(); i++) {
      String word = scanner.tokens.get(i).text();
      if (word.equals("enum") || word.equals("struct")) {
        scanner.body(i);
      }
    }
    return scanner.found;
  }

  private void add(Declared.Kind kind, Token name, @Nullable String enumTag, List<Declared> block) {
    Declared declared = new Declared(kind, name.text(), name.file(), name.line(), enumTag, block);
    block.add(declared);
    if (kind != Declared.Kind.MEMBER) {
      found.add(declared);
    }
  }

  /** Takes the names in the braces after the keyword at an index, if it opens a definition. */
  private void body(int keyword) {
    int open = keyword + 1;
    Token tag = null;
    for (int parentheses = 0; open < tokens.size(); open++) {
      Token token = tokens.get(open);
      parentheses += token.text().equals("(") ? 1 : token.text().equals(")") ? -1 : 0;
      if (parentheses < 0 || (parentheses == 0 && !token.isWord() && !token.text().equals(")"))) {
        break;
      }
      tag =
          parentheses == 0 && token.isWord() && !token.text().equals("__attribute__") ? token : tag;
    }
    if (open == tokens.size()
        || !tokens.get(open).text().equals("{")
        || tokens.get(open - 1).text().equals(")") != hasAttribute(keyword, open)) {
      return;
    }
    List<Declared> block = new ArrayList<>();
    boolean isEnum = tokens.get(keyword).text().equals("enum");
    members(open, isEnum, tag == null ? null : tag.text(), block);
    if (!isEnum && tag != null) {
      found.add(
          new Declared(Declared.Kind.STRUCT, tag.text(), tag.file(), tag.line(), null, block));
    }
  }

  /** Tells {@code enum __attribute__((packed))} before a brace from the head of a function. */
  private boolean hasAttribute(int keyword, int open) {
    return tokens.get(keyword + 1).text().equals("__attribute__")
        && tokens.get(open - 1).text().equals(")");
  }

  private void members(int open, boolean isEnum, @Nullable String tag, List<Declared> block) {
    int braces = 1;
    int parentheses = 0;
    for (int i = open + 1; i + 1 < tokens.size() && braces > 0; i++) {
      Token token = tokens.get(i);
      switch (token.text()) {
        case "{" -> braces++;
        case "}" -> braces--;
        case "(", "[" -> parentheses++;
        case ")", "]" -> parentheses--;
        default -> {
          boolean name = parentheses == 0 && CNames.isIdentifier(token.text());
          if (name && isEnum && "{,".contains(tokens.get(i - 1).text())) {
            add(Declared.Kind.ENUMERATOR, token, tag, block);
          } else if (name
              && !isEnum
              && List.of(";", "[", ",", "__attribute__").contains(tokens.get(i + 1).text())) {
            add(Declared.Kind.MEMBER, token, null, block);
          }
        }
      }
    }
  }
}
