package dev.nlspec.c.doc;

import dev.nlspec.c.text.Tokens;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The enums, structs and macros of a header, each with the tokens that it spans. */
final class Outline {
  /**
   * An enumerator, a macro or a struct's member.
   *
   * @param line that of its name
   * @param last its last token, which is its comma or semicolon if it has one
   * @param body null for a macro
   */
  record Item(String name, int line, int first, int last, @Nullable Body body) {}

  /**
   * The braces of an enum, a struct or a union.
   *
   * @param tag empty if it has none
   * @param keyword the token that it starts with
   * @param outer the struct that its members count to, if it is an inner one without a tag
   */
  record Body(boolean isEnum, String tag, int keyword, int open, @Nullable Body outer) {
    Body owner() {
      return outer == null ? this : outer;
    }
  }

  /** An open brace, and the item that is being read in it. */
  private static final class Open {
    final @Nullable Body body;
    int first = -1;
    int name = -1;
    int depth;

    Open(@Nullable Body body) {
      this.body = body;
    }
  }

  private static final Set<String> KEYWORDS = Set.of("enum", "struct", "union");
  private static final Set<String> AFTER_MEMBER = Set.of(";", "[", ",", ":", "__attribute__");

  private final Tokens tokens;
  private final List<Item> items = new ArrayList<>();
  private final List<Body> bodies = new ArrayList<>();
  private final Deque<Open> outer = new ArrayDeque<>();
  private Open open = new Open(null);

  Outline(Tokens tokens) {
    this.tokens = tokens;
    int previous = -1;
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.is(i, Tokens.DIRECTIVE)) {
        i = directive(i);
      } else {
        code(i, previous);
        previous = i;
      }
    }
    items.sort(Comparator.comparingInt(Item::first));
  }

  /** Returns the items in the order of the file. */
  List<Item> items() {
    return items;
  }

  List<Body> bodies() {
    return bodies;
  }

  private int directive(int start) {
    int end = start;
    while (end < tokens.size() - 1 && !tokens.is(end, Tokens.END_OF_DIRECTIVE)) {
      end++;
    }
    if (tokens.is(start + 1, "define") && Tokens.isIdentifier(tokens.text(start + 2))) {
      items.add(new Item(tokens.text(start + 2), tokens.line(start + 2), start, end, null));
    }
    return end;
  }

  private void code(int at, int previous) {
    Body body = open.body;
    if (tokens.is(at, "{")) {
      outer.push(open);
      open = new Open(bodyAt(at, body));
    } else if (tokens.is(at, "}")) {
      endItem(previous);
      open = outer.isEmpty() ? open : outer.pop();
    } else if (body != null) {
      inBody(at, body);
    }
  }

  private void inBody(int at, Body body) {
    String text = tokens.text(at);
    open.first = open.first < 0 ? at : open.first;
    if (text.equals("(") || text.equals("[")) {
      open.depth++;
    } else if (text.equals(")") || text.equals("]")) {
      open.depth--;
    } else if (text.equals(";") || (open.depth == 0 && text.equals(","))) {
      endItem(at);
    } else if (open.depth == 0
        && open.name < 0
        && Tokens.isIdentifier(text)
        && (body.isEnum() || AFTER_MEMBER.contains(tokens.text(at + 1)))) {
      open.name = at;
    }
  }

  private void endItem(int last) {
    if (open.name >= 0) {
      items.add(
          new Item(tokens.text(open.name), tokens.line(open.name), open.first, last, open.body));
    }
    open.first = -1;
    open.name = -1;
    open.depth = 0;
  }

  private @Nullable Body bodyAt(int brace, @Nullable Body around) {
    boolean hasTag = !KEYWORDS.contains(tokens.text(brace - 1));
    int keyword = brace - (hasTag ? 2 : 1);
    if (!KEYWORDS.contains(tokens.text(keyword))) {
      return null;
    }
    Body body =
        new Body(
            tokens.is(keyword, "enum"),
            hasTag ? tokens.text(brace - 1) : "",
            keyword,
            brace,
            hasTag || around == null ? null : around.owner());
    bodies.add(body);
    return body;
  }
}
