package dev.nlspec.yaml;

import dev.nlspec.finding.Span;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A single value, typed as PyYAML types it. */
public final class Scalar implements Node {
  /** The types of YAML 1.1. */
  public enum Kind {
    STRING("text"),
    INTEGER("a number"),
    FLOAT("a fractional number"),
    BOOLEAN("a boolean"),
    NULL("empty"),
    TIMESTAMP("a date");

    private final String description;

    Kind(String description) {
      this.description = description;
    }
  }

  private final Span span;
  private final Span site;
  private final String text;
  private final Kind kind;
  private final boolean plain;

  Scalar(Span span, Span site, String text, Kind kind, boolean plain) {
    this.span = span;
    this.site = site;
    this.text = text;
    this.kind = kind;
    this.plain = plain;
  }

  @Override
  public Span span() {
    return span;
  }

  @Override
  public Span site() {
    return site;
  }

  @Override
  public String description() {
    return kind.description;
  }

  /** Returns the content, without quotes and with escapes and folding applied. */
  public String text() {
    return text;
  }

  public Kind kind() {
    return kind;
  }

  /** Returns whether the type was inferred from the text: no quotes, block style or tag. */
  public boolean isPlain() {
    return plain;
  }

  /** Returns the value of an integer, or of a float without a fraction, as JSON Schema has it. */
  public @Nullable BigInteger integer() {
    if (kind == Kind.FLOAT) {
      double value = Yaml11.floating(text);
      return Double.isFinite(value) && value == Math.rint(value)
          ? BigDecimal.valueOf(value).toBigInteger()
          : null;
    }
    return kind == Kind.INTEGER ? Yaml11.integer(text) : null;
  }

  /** Returns whether this is text that would be a whole number without its quotes. */
  public boolean isQuotedNumber() {
    return kind == Kind.STRING
        && !plain
        && text.length() < 100
        && Yaml11.kindOf(text) == Kind.INTEGER;
  }

  public boolean isTrue() {
    return kind == Kind.BOOLEAN && Yaml11.isTrue(text);
  }

  Scalar withText(String other) {
    return new Scalar(span, site, other, kind, plain);
  }

  @Override
  public String toString() {
    return text;
  }
}
