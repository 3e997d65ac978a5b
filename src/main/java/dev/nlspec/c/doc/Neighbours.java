package dev.nlspec.c.doc;

import dev.nlspec.c.doc.Outline.Body;
import dev.nlspec.c.doc.Outline.Item;
import dev.nlspec.c.link.CSymbol;
import dev.nlspec.c.text.Comment;
import dev.nlspec.c.text.Tokens;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Decides by their position which plain comments belong to an item. */
final class Neighbours {
  private final Layout layout;
  private final Tokens tokens;
  private final Map<Integer, Item> byFirstToken = new HashMap<>();

  /** The enums and structs that may put a comment under the member which it is about. */
  private final Set<Body> commentingBelow = new HashSet<>();

  Neighbours(Layout layout, List<Item> items) {
    this.layout = layout;
    tokens = layout.tokens();
    items.forEach(item -> byFirstToken.put(item.first(), item));
    for (Item item : items) {
      if (item.body() != null && hasCommentBelow(item)) {
        commentingBelow.add(item.body());
      }
    }
  }

  /** Returns the prose beside an item, else that above it. */
  Optional<Passage> of(Item item) {
    if (layout.line(item.first() - 1) == layout.line(item.first())
        || layout.line(item.last() + 1) == layout.line(item.last())) {
      return Optional.empty();
    }
    return prose(beside(item)).or(() -> above(item));
  }

  private static Optional<Passage> prose(List<Comment> comments) {
    List<Prose.Line> lines =
        comments.stream().flatMap(comment -> Prose.lines(comment).stream()).toList();
    return lines.stream().anyMatch(line -> KernelDoc.startsEntry(line.text()))
        ? Optional.empty()
        : Prose.of(lines).flatMap(Remarks::prose);
  }

  /**
   * Returns the comments at the end of an item's line, and those indented to carry on from them.
   */
  private List<Comment> beside(Item item) {
    List<Comment> found = new ArrayList<>();
    if (item.last() > item.first() && !Tokens.isIdentifier(tokens.text(item.last()))) {
      layout.before(item.last()).stream()
          .filter(comment -> comment.line() == layout.line(item.last() - 1))
          .forEach(found::add);
    }
    int line = layout.line(item.last());
    for (Comment comment : layout.before(item.last() + 1)) {
      boolean carriesOn = comment.line() == line + 1 && isSetOff(comment, item);
      if (comment.line() != line && !carriesOn) {
        break;
      }
      found.add(comment);
      line = comment.lastLine();
    }
    return found;
  }

  /** Returns whether a comment is indented by a tab more than the items around it. */
  private boolean isSetOff(Comment comment, Item item) {
    int next = item.last() + 1;
    int indent =
        Math.max(layout.indent(item.first()), next < tokens.size() ? layout.indent(next) : 0);
    return layout.column(comment) >= indent + Layout.TAB;
  }

  /** Returns the comments on the lines right above a token, at its indent. */
  private List<Comment> over(int token) {
    List<Comment> all = layout.before(token);
    int start = all.size();
    for (int line = layout.line(token); start > 0; start--) {
      Comment comment = all.get(start - 1);
      if (comment.lastLine() != line - 1
          || comment.line() == layout.line(token - 1)
          || layout.column(comment) != layout.indent(token)) {
        break;
      }
      line = comment.line();
    }
    return all.subList(start, all.size());
  }

  private Optional<Passage> above(Item item) {
    List<Comment> comments = over(item.first());
    if (comments.isEmpty() || !standsAlone(item)) {
      return Optional.empty();
    }
    boolean touchesPrevious = comments.get(0).line() == layout.line(item.first() - 1) + 1;
    if (touchesPrevious && commentingBelow.contains(item.body())) {
      return Optional.empty();
    }
    boolean isOneRemark = comments.size() == 1 || comments.get(0).text().startsWith("//");
    return isOneRemark && !hasTitle(comments.get(0))
        ? prose(comments).filter(passage -> !Remarks.isHeading(passage))
        : Optional.empty();
  }

  /** Returns whether a comment opens with a short line that a new sentence follows. */
  private static boolean hasTitle(Comment comment) {
    List<String> lines =
        Prose.lines(comment).stream()
            .map(Prose.Line::text)
            .filter(text -> !text.isEmpty())
            .toList();
    return lines.size() > 1
        && !lines.get(0).endsWith(".")
        && lines.get(0).length() * 2 < lines.get(1).length()
        && Character.isUpperCase(lines.get(1).charAt(0));
  }

  /** Returns whether no further item falls under the comment above one. */
  private boolean standsAlone(Item item) {
    Item next = byFirstToken.get(item.last() + 1);
    if (next != null && next.name().equals(item.name())) {
      next = byFirstToken.get(next.last() + 1);
    }
    if (next == null) {
      return item.body() == null
          ? !followsClosely(item.last() + 1)
          : tokens.is(item.last() + 1, "}");
    }
    return !over(next.first()).isEmpty() || isBound(next);
  }

  private boolean followsClosely(int token) {
    return layout.line(token) == layout.line(token - 1) + 1;
  }

  private static boolean isBound(Item item) {
    return item.body() != null
        && item.body().isEnum()
        && CSymbol.isSentinel(item.name())
        && (item.name().startsWith("_") || item.name().startsWith("NUM_"));
  }

  /**
   * Returns whether prose follows an item closely, and no other item follows that as closely. The
   * counter at the end of an enum is no such item.
   */
  private boolean hasCommentBelow(Item item) {
    int next = item.last() + 1;
    for (Comment comment : layout.before(next)) {
      if (comment.line() == layout.line(item.last()) + 1 && !isSetOff(comment, item)) {
        Item following = byFirstToken.get(next);
        boolean isLast =
            tokens.is(next, "}") || (following != null && isBound(following) && !isBound(item));
        return (isLast || over(next).isEmpty()) && prose(List.of(comment)).isPresent();
      }
    }
    return false;
  }
}
