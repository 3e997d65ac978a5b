package dev.nlspec.c.link;

import dev.nlspec.c.text.CLimits;
import dev.nlspec.c.text.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Picks the names of enumerators, macros and structs out of a header as it is written, or out of
 * the preprocessor's output. It judges nothing: a name counts only once the compiler has given it a
 * value.
 */
final class NameScanner {
  private static final String ATTRIBUTE = "__attribute__";
  private static final Set<String> AFTER_MEMBER = Set.of(";", "[", ",", ATTRIBUTE);

  /** The most tokens between 'enum' or 'struct' and the brace of a definition. */
  private static final int LONGEST_HEAD = 64;

  private final List<Declared> macros = new ArrayList<>();
  private final Tokens tokens;
  private final LineMarkers markers;

  /** The indexes of the tokens outside directives. A position is an index into this. */
  private final int[] code;

  private int size;
  private int names;
  private @Nullable String excess;

  NameScanner(String file, byte[] text) {
    tokens = Tokens.of(text);
    markers = new LineMarkers(file, tokens);
    code = new int[tokens.size()];
    excess = tokens.isCut() ? CLimits.moreThan(CLimits.TOKENS, "tokens") : null;
    takeDirectives();
  }

  /** Returns the limit that has cut the answers so far short, or null. */
  @Nullable String excess() {
    return excess;
  }

  /** Returns the macros, and then the enumerators. */
  List<Declared> constants() {
    List<Declared> constants = new ArrayList<>(macros);
    for (int i = 0; i < size; i++) {
      int open = text(i).equals("enum") ? bodyOf(i) : -1;
      if (open >= 0) {
        constants.addAll(members(open, true, tagOf(i, open)));
      }
    }
    return constants;
  }

  /** Returns the structs that have a name. */
  List<Declared> structs() {
    List<Declared> structs = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      int open = text(i).equals("struct") ? bodyOf(i) : -1;
      int tag = open < 0 ? -1 : tagOf(i, open);
      if (tag >= 0) {
        structs.add(declare(Declared.Kind.STRUCT, code[tag], null, members(open, false, tag)));
      }
    }
    return structs;
  }

  /** Returns the files that the text's line markers name. */
  Set<String> files() {
    return markers.files();
  }

  /** Takes the macros with a value and no parameters. Code, or another file, ends a run of them. */
  private void takeDirectives() {
    List<Declared> block = new ArrayList<>();
    int blockAt = 0;
    for (int i = 0; i < code.length; i++) {
      if (tokens.text(i).charAt(0) != '\n') {
        code[size++] = i;
        continue;
      }
      if (!tokens.is(i + 1, "define")) {
        blockAt = markers.note(i) ? -1 : blockAt;
      } else if (isWord(tokens.text(i + 2))
          && !tokens.is(i + 3, Tokens.HAS_PARAMETERS)
          && !tokens.is(i + 3, Tokens.END_OF_DIRECTIVE)) {
        block = blockAt == size ? block : new ArrayList<>();
        blockAt = size;
        boolean isString = tokens.text(i + 3).charAt(0) == '"';
        Declared macro =
            declare(isString ? Declared.Kind.STRING : Declared.Kind.MACRO, i + 2, null, block);
        block.add(macro);
        macros.add(macro);
      }
      do {
        i++;
      } while (tokens.text(i).charAt(0) != '\n');
    }
  }

  private String text(int position) {
    return position < size ? tokens.text(code[position]) : "";
  }

  private static boolean isWord(String token) {
    return !token.isEmpty() && Tokens.isWordByte(token.charAt(0));
  }

  private Declared declare(
      Declared.Kind kind, int token, @Nullable String typeName, List<Declared> block) {
    if (++names > CLimits.NAMES) {
      excess = CLimits.moreThan(CLimits.NAMES, "names");
    }
    LineMarkers.Stretch stretch = markers.stretchOf(token);
    int line = tokens.line(token) + stretch.shift();
    return new Declared(kind, tokens.text(token), stretch.file(), line, typeName, block);
  }

  private static int depthChange(String token) {
    return token.equals("(") ? 1 : token.equals(")") ? -1 : 0;
  }

  /** Returns the position of the brace after a keyword that opens a definition, else -1. */
  private int bodyOf(int keyword) {
    int open = keyword + 1;
    for (int parentheses = 0; open < Math.min(size, keyword + LONGEST_HEAD); open++) {
      String token = text(open);
      parentheses += depthChange(token);
      if (parentheses < 0 || (parentheses == 0 && !isWord(token) && !token.equals(")"))) {
        break;
      }
    }
    // After a parenthesis, only 'enum __attribute__((packed))' is not the head of a function.
    boolean isFunction = text(open - 1).equals(")") && !text(keyword + 1).equals(ATTRIBUTE);
    return text(open).equals("{") && !isFunction ? open : -1;
  }

  /** Returns the position of a definition's name, or -1 if it has none. */
  private int tagOf(int keyword, int open) {
    int tag = -1;
    int parentheses = 0;
    for (int i = keyword + 1; i < open; i++) {
      parentheses += depthChange(text(i));
      tag = parentheses == 0 && isWord(text(i)) && !text(i).equals(ATTRIBUTE) ? i : tag;
    }
    return tag;
  }

  private List<Declared> members(int open, boolean isEnum, int tag) {
    List<Declared> block = new ArrayList<>();
    int braces = 1;
    int parentheses = 0;
    for (int i = open + 1; i + 1 < size && braces > 0 && excess == null; i++) {
      if (braces > CLimits.DEPTH) {
        excess = CLimits.moreThan(CLimits.DEPTH, "levels of brackets");
      }
      switch (text(i).charAt(0)) {
        case '{' -> braces++;
        case '}' -> braces--;
        case '(', '[' -> parentheses++;
        case ')', ']' -> parentheses--;
        default -> {
          boolean isName = parentheses == 0 && Tokens.isIdentifier(text(i));
          if (isName && isEnum && (text(i - 1).equals(",") || text(i - 1).equals("{"))) {
            block.add(
                declare(Declared.Kind.ENUMERATOR, code[i], tag < 0 ? null : text(tag), block));
          } else if (isName && !isEnum && AFTER_MEMBER.contains(text(i + 1))) {
            Declared.Kind kind =
                text(i + 2).equals("]") ? Declared.Kind.FLEXIBLE_ARRAY : Declared.Kind.MEMBER;
            // In '__be16 a, b' the second has the type of the first.
            String type =
                text(i - 1).equals(",") && !block.isEmpty()
                    ? block.get(block.size() - 1).typeName()
                    : text(i - 1);
            block.add(declare(kind, code[i], type, block));
          }
        }
      }
    }
    return block;
  }
}
