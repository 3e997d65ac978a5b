package dev.nlspec.model;

import static java.util.Objects.requireNonNull;

import dev.nlspec.finding.Source;
import dev.nlspec.finding.Span;
import dev.nlspec.yaml.Scalar;

/** Finds the characters of a name within the value that holds it. */
final class NameSpans {
  private NameSpans() {}

  /** Returns the value that gives an element its name. */
  static Scalar nameOf(Element element) {
    return requireNonNull(element.source().scalar(element instanceof Format ? "value" : "name"));
  }

  /** Returns a value's span without its quotes, or without the first line of a block. */
  static Span of(Scalar value) {
    Span span = value.span();
    if (value.isPlain() || span.start() == span.end()) {
      return span;
    }
    Source source = span.source();
    return switch (source.text().charAt(span.start())) {
      case '"', '\'' -> source.span(span.start() + 1, span.end() - 1);
      case '|', '>' -> {
        String body = source.span(span.firstLine().end(), span.end()).text();
        yield source.span(span.end() - body.stripLeading().length(), span.end());
      }
      default -> span;
    };
  }

  /** Returns where a limit has the name of a constant: after any prefix, and before " - 1". */
  static Span of(Limit limit, String name) {
    Span span = of(limit.written());
    String text = span.text();
    int dash = text.lastIndexOf('-');
    String symbol = limit.lessOne() && dash > 0 ? text.substring(0, dash).stripTrailing() : text;
    int prefix = symbol.equals(limit.symbol()) ? Math.max(0, symbol.length() - name.length()) : 0;
    return span.source().span(span.start() + prefix, span.start() + symbol.length());
  }
}
