package dev.nlspec.model;

import org.jspecify.annotations.Nullable;

/** An item of {@code definitions}. */
public sealed interface Definition extends Element permits Constant, Enumeration, Struct {
  /** Returns the C header that defines this already, if any. */
  default @Nullable String header() {
    return source().text("header");
  }

  /** Returns which generated header carries this: uapi, kernel or user. */
  default String scope() {
    return source().text("scope", "uapi");
  }
}
