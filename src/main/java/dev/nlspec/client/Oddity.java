package dev.nlspec.client;

import dev.nlspec.model.Element;

/**
 * A place where a message from the kernel is not as the spec says.
 *
 * @param element what the spec would have to change
 * @param newer whether a kernel of another version explains it
 */
record Oddity(Kind kind, Element element, String message, boolean newer) {
  /** What is odd. */
  enum Kind {
    PAYLOAD,
    UNKNOWN_ATTRIBUTE,
    UNKNOWN_VALUE,
    UNKNOWN_FORMAT,
    UNLISTED,
    REPEATED
  }
}
