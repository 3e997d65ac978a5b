package dev.nlspec.model;

import dev.nlspec.yaml.Mapping;
import org.jspecify.annotations.Nullable;

/** The {@code do} or the {@code dump} of an operation. */
public record Mode(
    boolean isDump, Mapping source, @Nullable Message request, @Nullable Message reply) {
  public String word() {
    return isDump ? "dump" : "do";
  }

  /** Returns the kernel function that runs before the handler, if any. */
  public @Nullable String pre() {
    return source.text("pre");
  }

  /** Returns the kernel function that runs after the handler, if any. */
  public @Nullable String post() {
    return source.text("post");
  }
}
