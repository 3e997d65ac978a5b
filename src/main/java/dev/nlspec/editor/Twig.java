package dev.nlspec.editor;

import dev.nlspec.schema.Grammar;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A node of the rough tree that {@link Sketch} reads: a key, a list item or a word. */
final class Twig {
  static final char NO_BRACKET = ' ';

  /** What a twig is. A word is a value, or a key that has no colon yet. */
  enum Role {
    KEY,
    ITEM,
    WORD
  }

  final Role role;
  final String text;
  final int start;
  final int column;
  final @Nullable Twig parent;
  final List<Twig> children = new ArrayList<>();

  /** The bracket or brace in which its children stand, if any. */
  char opener = NO_BRACKET;

  /** Whether it has its value, so that deeper lines only go on with that. */
  boolean isClosed;

  Twig(Role role, String text, int start, int column, @Nullable Twig parent) {
    this.role = role;
    this.text = text;
    this.start = start;
    this.column = column;
    this.parent = parent;
  }

  Twig add(Role childRole, String childText, int childStart, int childColumn) {
    Twig child = new Twig(childRole, childText, childStart, childColumn, this);
    children.add(child);
    return child;
  }

  /** Puts a word into an item of its own, as if it had its dash, and returns it there. */
  Twig asItem() {
    Twig list = up(1);
    Twig item = new Twig(Role.ITEM, "", start, column, list);
    item.isClosed = list.isClosed;
    list.children.set(list.children.indexOf(this), item);
    return item.add(role, text, start, column);
  }

  /** Returns the text without its quotes. */
  String word() {
    return text.replaceAll("^['\"]|['\"]$", "");
  }

  /** Returns the keys and items that lead here from the top. A merge key is no step. */
  List<String> path() {
    Deque<String> steps = new ArrayDeque<>();
    for (Twig at = this; at.parent != null; at = at.parent) {
      if (!at.text.equals("<<")) {
        steps.addFirst(at.role == Role.ITEM ? Grammar.ITEM : at.word());
      }
    }
    return List.copyOf(steps);
  }

  /** Returns the twig some levels above, or the top. */
  Twig up(int levels) {
    return levels == 0 || parent == null ? this : parent.up(levels - 1);
  }

  /** Returns its own value, or the empty string. */
  String value() {
    return children.size() == 1 && children.get(0).role == Role.WORD ? children.get(0).word() : "";
  }

  /** Returns the value of one of its keys, or the empty string. */
  String value(String key) {
    return children.stream()
        .filter(child -> child.role == Role.KEY && child.word().equals(key))
        .findFirst()
        .map(Twig::value)
        .orElse("");
  }

  /** Returns the name of an item: its word, its name or, for a format, its value. */
  String name() {
    return Stream.of(value(), value("name"), value("value"))
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElse("");
  }
}
