package dev.nlspec.editor;

/** What a request gives, or the reason why it is refused. Internal. */
public sealed interface Answer<T> {
  /** The request can be met. Internal. */
  record Given<T>(T value) implements Answer<T> {}

  /** The request cannot be met; the reason is plain text for the user. Internal. */
  record Refused<T>(String reason) implements Answer<T> {}
}
