package dev.nlspec.c.header;

import dev.nlspec.c.CNames;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Picks the names of enumerators, macros and structs out of C text, with their lines. It judges
 * nothing: a name counts only once the compiler has given it a value.
 */
final class NameScanner {
  private static final Pattern LINE_MARKER =
      Pattern.compile("#\\s*(?:line\\s+)?(\\d{1,9})\\s+\"(.*)\"");
  private static final Pattern DEFINE = Pattern.compile("#\\s*define\\s+(\\w+)\\s+(\\S)");

  private record Token(String text, String file, int line) {
    boolean isWord() {
      return isWordPart(text.charAt(0));
    }
  }

  private final String text;
  private final List<Declared> found = new ArrayList<>();
  private final List<Token> tokens = new ArrayList<>();
  private List<Declared> macros = new ArrayList<>();
  private String file;
  private int line = 1;
  private int at;

  private NameScanner(String file, String text) {
    this.file = file;
    this.text = text;
  }

  /** Scans a header as it is written, or the output of the preprocessor. Macros come first. */
  static List<Declared> scan(String file, String text) {
    NameScanner scanner = new NameScanner(file, text);
    while (scanner.at < text.length()) {
      scanner.step();
    }
    for (int i = 0; i < scanner.tokens.size(); i++) {
      String word = scanner.tokens.get(i).text;
      if (word.equals("enum") || word.equals("struct")) {
        scanner.body(i);
      }
    }
    return scanner.found;
  }

  private static boolean isWordPart(char c) {
    return c == '_' || Character.isLetterOrDigit(c);
  }

  private void step() {
    char c = text.charAt(at);
    if (c == '#') {
      directive();
    } else if (c == '/' && text.startsWith("/*", at)) {
      skipPast("*/", at + 2);
    } else if (c == '/' && text.startsWith("//", at)) {
      skipPast("\n", at);
    } else if (c <= ' ') {
      line += c == '\n' ? 1 : 0;
      at++;
    } else {
      int start = at++;
      while (isWordPart(c) && at < text.length() && isWordPart(text.charAt(at))) {
        at++;
      }
      tokens.add(new Token(text.substring(start, at), file, line));
      macros = macros.isEmpty() ? macros : new ArrayList<>();
    }
  }

  private void skipPast(String end, int from) {
    int next = text.indexOf(end, from);
    int stop = next < 0 ? text.length() : next + end.length();
    for (; at < stop; at++) {
      line += text.charAt(at) == '\n' ? 1 : 0;
    }
  }

  private void directive() {
    int start = at;
    int first = line;
    while (at < text.length() && text.charAt(at) != '\n') {
      if (text.startsWith("/*", at)) {
        skipPast("*/", at + 2);
      } else if (text.startsWith("\\\n", at)) {
        skipPast("\n", at);
      } else {
        at++;
      }
    }
    String directive = text.substring(start, at);
    Matcher define = DEFINE.matcher(directive);
    Matcher marker = LINE_MARKER.matcher(directive);
    if (define.lookingAt()) {
      add(
          define.group(2).equals("\"") ? Declared.Kind.STRING : Declared.Kind.MACRO,
          new Token(define.group(1), file, first),
          macros);
    } else if (marker.lookingAt()) {
      macros = marker.group(2).equals(file) ? macros : new ArrayList<>();
      file = marker.group(2);
      line = Integer.parseInt(marker.group(1)) - 1;
    }
  }

  private void add(Declared.Kind kind, Token name, List<Declared> block) {
    Declared declared = new Declared(kind, name.text, name.file, name.line, block);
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
      parentheses += token.text.equals("(") ? 1 : token.text.equals(")") ? -1 : 0;
      if (parentheses < 0 || (parentheses == 0 && !token.isWord() && !token.text.equals(")"))) {
        break;
      }
      tag = parentheses == 0 && token.isWord() && !token.text.equals("__attribute__") ? token : tag;
    }
    if (open == tokens.size()
        || !tokens.get(open).text.equals("{")
        || tokens.get(open - 1).text.equals(")") != hasAttribute(keyword, open)) {
      return;
    }
    List<Declared> block = new ArrayList<>();
    boolean isEnum = tokens.get(keyword).text.equals("enum");
    members(open, isEnum, block);
    if (!isEnum && tag != null) {
      found.add(new Declared(Declared.Kind.STRUCT, tag.text, tag.file, tag.line, block));
    }
  }

  /** Tells {@code enum __attribute__((packed))} before a brace from the head of a function. */
  private boolean hasAttribute(int keyword, int open) {
    return tokens.get(keyword + 1).text.equals("__attribute__")
        && tokens.get(open - 1).text.equals(")");
  }

  private void members(int open, boolean isEnum, List<Declared> block) {
    int braces = 1;
    int parentheses = 0;
    for (int i = open + 1; i + 1 < tokens.size() && braces > 0; i++) {
      Token token = tokens.get(i);
      switch (token.text) {
        case "{" -> braces++;
        case "}" -> braces--;
        case "(", "[" -> parentheses++;
        case ")", "]" -> parentheses--;
        default -> {
          boolean name = parentheses == 0 && CNames.isIdentifier(token.text);
          if (name && isEnum && "{,".contains(tokens.get(i - 1).text)) {
            add(Declared.Kind.ENUMERATOR, token, block);
          } else if (name
              && !isEnum
              && List.of(";", "[", ",", "__attribute__").contains(tokens.get(i + 1).text)) {
            add(Declared.Kind.MEMBER, token, block);
          }
        }
      }
    }
  }
}
