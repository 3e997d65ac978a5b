package dev.nlspec.c.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A C file as tokens with paired brackets, and the ways to move about in it. Internal. */
public final class CFile {
  private final Tokens tokens;
  private final Brackets brackets;
  private final @Nullable String excess;
  private final List<CDefinition> definitions;
  private final Map<String, List<Integer>> places = new HashMap<>();
  private final Map<String, List<CDefinition>> byName = new HashMap<>();
  private final TreeMap<Integer, CDefinition> byBody = new TreeMap<>();

  public CFile(byte[] source) {
    tokens = Tokens.of(source);
    brackets = new Brackets(tokens);
    boolean isTame = !tokens.isCut() && brackets.firstTooDeep() < 0;
    List<CDefinition> found = isTame ? new DefinitionScanner(this).scan() : List.of();
    excess = excess(found);
    definitions = excess == null ? List.copyOf(found) : List.of();
    for (CDefinition definition : definitions) {
      byName.computeIfAbsent(definition.name(), name -> new ArrayList<>(1)).add(definition);
      if (definition.kind() != CDefinition.Kind.ENUMERATOR) {
        byBody.put(definition.body().start(), definition);
      }
    }
  }

  private @Nullable String excess(List<CDefinition> found) {
    if (tokens.isCut()) {
      return CLimits.moreThan(CLimits.TOKENS, "tokens");
    }
    if (brackets.firstTooDeep() >= 0) {
      return CLimits.moreThan(
          CLimits.DEPTH, "levels of brackets on line " + line(brackets.firstTooDeep()));
    }
    Map<String, Integer> counts = new HashMap<>();
    for (CDefinition definition : found) {
      if (found.size() > CLimits.USES
          && counts.merge(definition.name(), 1, Integer::sum) > CLimits.USES) {
        return CLimits.moreThan(CLimits.USES, "definitions of " + definition.name());
      }
      int length =
          switch (definition.kind()) {
            case FUNCTION, MACRO -> definition.body().end() - definition.at();
            case ENUMERATOR -> definition.body().size();
            default -> 0;
          };
      if (length > CLimits.FUNCTION_TOKENS) {
        return CLimits.moreThan(
            CLimits.FUNCTION_TOKENS, "tokens in the definition on line " + line(definition.at()));
      }
    }
    return null;
  }

  /**
   * Returns why the file cannot be understood, in words that follow its name, or null if it can.
   * One that is past a limit has no definitions.
   */
  public @Nullable String fault() {
    return excess != null || firstUnbalanced() < 0
        ? excess
        : "has an unbalanced bracket on line " + line(firstUnbalanced());
  }

  /** Returns whether the file's end was left unread. */
  public boolean isCut() {
    return tokens.isCut();
  }

  public int size() {
    return tokens.size();
  }

  /** Returns a token, or the empty string past either end. */
  public String text(int index) {
    return tokens.text(index);
  }

  public boolean is(int index, String text) {
    return tokens.is(index, text);
  }

  public boolean isIdentifier(int index) {
    return Tokens.isIdentifier(text(index));
  }

  public int line(int index) {
    return tokens.line(index);
  }

  /** Returns the other end of a bracket or of a directive, or -1. */
  public int partner(int index) {
    return brackets.partner(index);
  }

  /** Returns the innermost bracket or directive that is open at a token, or -1. */
  public int parent(int index) {
    return brackets.parent(index);
  }

  /** Returns the first bracket without a partner, or -1. */
  public int firstUnbalanced() {
    return brackets.firstUnbalanced();
  }

  /** Returns the token after one, or after the whole group that it opens. */
  public int next(int index) {
    return Math.max(index, partner(index)) + 1;
  }

  /** Returns the definitions of a name; {@code #if} branches may hold several. */
  public List<CDefinition> definitions(String name) {
    return byName.getOrDefault(name, List.of());
  }

  /** Returns all definitions: first the macros, then the others in the order of the file. */
  public List<CDefinition> definitions() {
    return definitions;
  }

  /** Returns the places of a word that starts with a capital. */
  public synchronized List<Integer> find(String word) {
    if (places.isEmpty()) {
      for (int i = 0; i < size(); i++) {
        char first = text(i).charAt(0);
        if (first >= 'A' && first <= 'Z') {
          places.computeIfAbsent(text(i), key -> new ArrayList<>(2)).add(i);
        }
      }
    }
    return places.getOrDefault(word, List.of());
  }

  /** Returns the innermost function, macro or variable whose body holds a token. */
  public @Nullable CDefinition around(int index) {
    for (int open = parent(index); open >= 0; open = parent(open)) {
      Map.Entry<Integer, CDefinition> entry =
          byBody.floorEntry(is(open, Tokens.DIRECTIVE) ? index : open + 1);
      if (entry != null && entry.getValue().body().contains(index)) {
        return entry.getValue();
      }
    }
    return null;
  }

  /** Returns the places of a word in a range, other than as the name of a member. */
  public List<Integer> find(String word, Range range) {
    List<Integer> found = new ArrayList<>();
    for (int i = range.start(); i < range.end(); i++) {
      if (is(i, word) && !is(i - 1, ".") && !is(i - 1, "->")) {
        found.add(i);
      }
    }
    return found;
  }

  /** Returns what is between a bracket and its partner; nothing if it has none. */
  public Range inside(int open) {
    return new Range(open + 1, Math.max(open + 1, partner(open)));
  }

  /** Splits a range at the separators that are not inside its brackets. */
  public List<Range> split(Range range, String separator) {
    List<Range> parts = new ArrayList<>();
    int start = range.start();
    for (int i = start; i < range.end(); i = next(i)) {
      if (is(i, separator)) {
        parts.add(new Range(start, i));
        start = i + 1;
      } else if (i == start && is(i, Tokens.DIRECTIVE)) {
        start = next(i);
      }
    }
    if (start < range.end()) {
      parts.add(new Range(start, range.end()));
    }
    return parts;
  }

  /** Returns the arguments, or the items of an initialiser, after an opening bracket. */
  public List<Range> items(int open) {
    return split(inside(open), ",");
  }

  /** Returns a range without the parentheses around all of it. */
  public Range bare(Range range) {
    Range inner = range;
    while (is(inner.start(), "(") && partner(inner.start()) == inner.end() - 1) {
      inner = inside(inner.start());
    }
    return inner;
  }

  /** Returns the identifier that is all of a range, or the empty string. */
  public String identifier(Range range) {
    Range inner = bare(range);
    return inner.size() == 1 && isIdentifier(inner.start()) ? text(inner.start()) : "";
  }

  /** Returns whether any token of a range passes a test. */
  public boolean any(Range range, Predicate<String> test) {
    for (int i = range.start(); i < range.end(); i++) {
      if (test.test(text(i))) {
        return true;
      }
    }
    return false;
  }

  /** Returns where a chain such as {@code info->attrs[i]} starts, given its last token. */
  public int startOfChain(int last) {
    int at = last;
    while (true) {
      if ((is(at, "]") || is(at, ")")) && partner(at) >= 0) {
        at = partner(at);
        if (is(at, "(") && (!isIdentifier(at - 1) || isKeyword(text(at - 1)))) {
          return at;
        }
        at--;
      } else if (is(at - 1, ".") || is(at - 1, "->")) {
        at -= 2;
      } else {
        return Math.max(0, at);
      }
    }
  }

  /** Returns whether a word before a parenthesis is a keyword, and not the name of a function. */
  public static boolean isKeyword(String word) {
    return switch (word) {
      case "if", "else", "while", "for", "switch", "return", "sizeof", "case", "do" -> true;
      default -> false;
    };
  }

  /** Returns the block or the single statement that starts at a token. */
  public Range statement(int start) {
    if (is(start, "{")) {
      return inside(start);
    }
    int end = start;
    while (end < size() && !is(end, ";") && !is(end, "}") && !is(end, Tokens.END_OF_DIRECTIVE)) {
      if (is(end, "{")) {
        return new Range(start, next(end));
      }
      end = next(end);
    }
    return new Range(start, end);
  }
}
