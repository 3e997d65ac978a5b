package dev.nlspec.c.text;

/** Some tokens of a file, from {@code start} up to but not including {@code end}. Internal. */
public record Range(int start, int end) {
  public static Range of(int token) {
    return new Range(token, token + 1);
  }

  public int size() {
    return end - start;
  }

  public boolean contains(int token) {
    return start <= token && token < end;
  }
}
