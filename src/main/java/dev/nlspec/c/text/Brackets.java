package dev.nlspec.c.text;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Pairs the brackets of a file. Each branch of an {@code #if} starts from the brackets that were
 * open before it, and the body of a macro stands on its own. Internal.
 */
public final class Brackets {
  private static final int NONE = -1;

  /** What was open at an {@code #if}, and at the end of its first branch. */
  private static final class Condition {
    final int before;
    int afterFirst;
    boolean hasElse;

    Condition(int before) {
      this.before = before;
    }
  }

  private final Tokens tokens;
  private final int[] partners;
  private final int[] parents;
  private final Deque<Condition> conditions = new ArrayDeque<>();
  private int open = NONE;
  private int faultAt = NONE;
  private int tooDeepAt = NONE;

  public Brackets(Tokens tokens) {
    this.tokens = tokens;
    partners = new int[tokens.size()];
    parents = new int[tokens.size()];
    Arrays.fill(partners, NONE);
    int directive = NONE;
    for (int i = 0; i < tokens.size(); i++) {
      String text = tokens.text(i);
      parents[i] = open;
      switch (text.charAt(0)) {
        case '(', '[', '{' -> open(i);
        case ')' -> close(i, "(", directive);
        case ']' -> close(i, "[", directive);
        case '}' -> close(i, "{", directive);
        case '\n' -> {
          if (text.equals(Tokens.DIRECTIVE)) {
            directive = i;
            open = i;
          } else {
            pair(directive, i);
            branch(tokens.text(directive + 1));
            directive = NONE;
          }
        }
        default -> {
          // Other tokens only note the bracket that they are in.
        }
      }
    }
    faultAt = faultAt == NONE ? open : faultAt;
  }

  private void open(int index) {
    open = index;
    int depth = 0;
    for (int outer = index; outer != NONE && tooDeepAt == NONE; outer = parents[outer]) {
      tooDeepAt = ++depth > CLimits.DEPTH ? index : NONE;
    }
  }

  /** Returns the first bracket that is nested deeper than the limit, or -1. */
  int firstTooDeep() {
    return tooDeepAt;
  }

  private void close(int index, String opener, int directive) {
    if (tokens.is(open, opener)) {
      pair(open, index);
    } else if (directive == NONE && faultAt == NONE) {
      faultAt = index;
    }
  }

  private void pair(int opener, int closer) {
    partners[opener] = closer;
    partners[closer] = opener;
    open = parents[opener];
    parents[closer] = open;
  }

  private void branch(String word) {
    Condition condition = conditions.peek();
    if (word.startsWith("if")) {
      conditions.push(new Condition(open));
    } else if (condition != null && word.startsWith("el")) {
      condition.afterFirst = condition.hasElse ? condition.afterFirst : open;
      condition.hasElse = true;
      open = condition.before;
    } else if (condition != null && word.equals("endif")) {
      open = condition.hasElse ? condition.afterFirst : open;
      conditions.pop();
    }
  }

  /** Returns the other end of a bracket or of a directive, or -1 if it has none. */
  public int partner(int index) {
    return index >= 0 && index < partners.length ? partners[index] : NONE;
  }

  /** Returns the innermost bracket or directive that is open at a token, or -1. */
  public int parent(int index) {
    return index >= 0 && index < parents.length ? parents[index] : NONE;
  }

  /** Returns the first bracket outside of macros that has no partner, or -1 if all have one. */
  public int firstUnbalanced() {
    return faultAt;
  }
}
