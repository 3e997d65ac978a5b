package dev.nlspec.c;

import dev.nlspec.finding.Span;
import dev.nlspec.model.Constant;
import dev.nlspec.model.Element;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A C constant that a family implies.
 *
 * @param value a number in decimal, or the text of a string
 * @param element what it stands for; null for the family's own symbols and for bounds
 * @param owner the enum or set that it belongs to, if any
 */
public record Symbol(
    Kind kind,
    String name,
    String value,
    Span span,
    @Nullable Element element,
    @Nullable Element owner) {
  /** What a symbol stands for. */
  public enum Kind {
    FAMILY_NAME("the family's name"),
    FAMILY_VERSION("the family's version"),
    CONSTANT(""),
    ENTRY(""),
    ATTRIBUTE(""),
    /** A request id, or the one id of a unified operation or of a notification. */
    OPERATION(""),
    /** The id of a reply under the directional model. */
    REPLY("the reply of "),
    GROUP(""),
    /** The value after the last of an enum. */
    END("the end marker"),
    /** The last value of an enum, or the mask of all flags. */
    MAX("the maximum");

    private final String words;

    Kind(String words) {
      this.words = words;
    }

    /** Returns whether the name is made up by the generator and not given by an element's own. */
    public boolean isDerived() {
      return !words.isEmpty();
    }
  }

  /** Returns the value if it is a number. */
  public @Nullable BigInteger number() {
    return isString() ? null : new BigInteger(value);
  }

  public boolean isString() {
    return kind == Kind.FAMILY_NAME
        || kind == Kind.GROUP
        || (element instanceof Constant constant && constant.number() == null);
  }

  /** Returns what the symbol stands for, as in "entry 'up' of enum 'state'". */
  public String title() {
    return kind.words
        + (element == null ? "" : element.title())
        + (owner == null ? "" : " of " + owner.title());
  }

  public String ownerTitle() {
    return owner == null ? "" : owner.title();
  }
}
