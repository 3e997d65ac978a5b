package dev.nlspec.site.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * A run of words, some of them styled or linked. It holds no markup, so each writer escapes it
 * whole.
 */
public record Text(List<Piece> pieces) {
  /** How a piece is set. */
  public enum Style {
    PLAIN,
    CODE,
    STRONG,
    EMPHASIS
  }

  /**
   * Words of one style.
   *
   * @param link {@code #anchor} on the family's page, a web address, or empty
   */
  public record Piece(String text, Style style, String link) {}

  public static final Text EMPTY = new Text(List.of());

  public static Text plain(String text) {
    return new Text(List.of(new Piece(text, Style.PLAIN, "")));
  }

  public static Text code(Object text) {
    return new Text(List.of(new Piece(text.toString(), Style.CODE, "")));
  }

  /** Returns a name that links to an anchor. */
  public static Text link(String name, String anchor) {
    return new Text(List.of(new Piece(name, Style.CODE, "#" + anchor)));
  }

  /** Returns texts in a row; a part that is no text counts as plain words. */
  public static Text of(Object... parts) {
    List<Piece> pieces = new ArrayList<>();
    for (Object part : parts) {
      pieces.addAll((part instanceof Text text ? text : plain(part.toString())).pieces);
    }
    return new Text(pieces);
  }

  public static Text joined(String separator, Collection<Text> texts) {
    List<Piece> pieces = new ArrayList<>();
    for (Text text : texts) {
      if (!pieces.isEmpty()) {
        pieces.add(new Piece(separator, Style.PLAIN, ""));
      }
      pieces.addAll(text.pieces);
    }
    return new Text(pieces);
  }

  public boolean isEmpty() {
    return pieces.isEmpty();
  }

  /** Returns the words alone. */
  public String words() {
    StringBuilder words = new StringBuilder();
    pieces.forEach(piece -> words.append(piece.text));
    return words.toString();
  }
}
