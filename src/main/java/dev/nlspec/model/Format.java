package dev.nlspec.model;

import dev.nlspec.finding.Span;
import dev.nlspec.yaml.Mapping;
import dev.nlspec.yaml.Scalar;
import org.jspecify.annotations.Nullable;

/** One format of a sub-message, named by the selector value that picks it. */
public record Format(String name, Mapping source) implements Element {
  @Override
  public String noun() {
    return "format";
  }

  @Override
  public Span span() {
    return source.valueSpan("value");
  }

  public @Nullable Scalar fixedHeader() {
    return source.scalar("fixed-header");
  }

  public @Nullable Scalar attributeSet() {
    return source.scalar("attribute-set");
  }
}
