package dev.nlspec.c.text;

import java.util.ArrayList;
import java.util.List;

/** Finds what a file defines: its macros, and what stands outside of any function. */
final class DefinitionScanner {
  /** The declarators of one declaration share its head. After so many, a new one starts. */
  private static final int MOST_DECLARATORS = 64;

  private final CFile file;
  private final List<CDefinition> found = new ArrayList<>();

  DefinitionScanner(CFile file) {
    this.file = file;
  }

  List<CDefinition> scan() {
    for (int i = 0; i < file.size(); i++) {
      if (file.is(i, Tokens.DIRECTIVE) && file.is(i + 1, "define") && file.isIdentifier(i + 2)) {
        macro(i + 2, file.partner(i));
      }
    }
    int start = 0;
    int declarators = 0;
    for (int i = 0; i < file.size(); i = file.next(i)) {
      if (file.is(i, ";")
          || (i == start && file.is(i, Tokens.DIRECTIVE))
          || (file.is(i, "{") && (braces(start, i) || ++declarators == MOST_DECLARATORS))) {
        start = file.next(i);
        declarators = 0;
      }
    }
    return found;
  }

  private void macro(int name, int end) {
    boolean callable = file.is(name + 1, Tokens.HAS_PARAMETERS);
    int body = Math.min(end, callable ? file.next(name + 2) : name + 1);
    add(
        callable ? CDefinition.Kind.MACRO : CDefinition.Kind.CONSTANT,
        name,
        name,
        callable ? parameters(name + 2) : List.of(),
        new Range(body, end));
  }

  /** Takes a top-level brace, and returns whether it is the body of a function. */
  private boolean braces(int start, int open) {
    if (file.is(open - 1, "=")) {
      int name = open - 2;
      while (name > start
          && (!file.isIdentifier(name)
              || (file.text(name).startsWith("__") && !file.is(name + 1, "[")))) {
        name = (file.partner(name) >= 0 ? file.partner(name) : name) - 1;
      }
      add(CDefinition.Kind.VARIABLE, name, start, List.of(), file.inside(open));
      return false;
    }
    if (file.is(open - 1, "enum") || file.is(open - 2, "enum")) {
      for (Range item : file.items(open)) {
        add(CDefinition.Kind.ENUMERATOR, item.start(), item.start(), List.of(), file.inside(open));
      }
      return false;
    }
    if (file.is(open - 2, "struct") || file.is(open - 2, "union")) {
      add(CDefinition.Kind.STRUCT, open - 1, start, List.of(), file.inside(open));
      return false;
    }
    return function(start, open);
  }

  /** Annotations such as {@code __acquires(lock)} may stand between the parameters and the body. */
  private boolean function(int start, int open) {
    int close = open - 1;
    while (file.is(close, ")") && file.partner(close) > start) {
      int name = file.partner(close) - 1;
      if (!file.is(name - 1, ")") || !file.text(name).startsWith("__")) {
        add(CDefinition.Kind.FUNCTION, name, start, parameters(name + 1), file.inside(open));
        return true;
      }
      close = name - 1;
    }
    return false;
  }

  /** A parameter's name is its last word outside of brackets. */
  private List<String> parameters(int open) {
    List<String> names = new ArrayList<>();
    for (Range parameter : file.items(open)) {
      String name = "";
      for (int i = parameter.start(); i < parameter.end(); i = file.next(i)) {
        // A pointer to a function has its name in parentheses.
        int word = file.is(i, "(") && file.is(i + 1, "*") ? file.partner(i) - 1 : i;
        name =
            file.isIdentifier(word) && !file.text(word).endsWith("_unused")
                ? file.text(word)
                : name;
      }
      names.add(name);
    }
    return List.copyOf(names);
  }

  private void add(
      CDefinition.Kind kind, int name, int start, List<String> parameters, Range body) {
    if (file.isIdentifier(name)) {
      found.add(
          new CDefinition(kind, file.text(name), name, new Range(start, name), parameters, body));
    }
  }
}
