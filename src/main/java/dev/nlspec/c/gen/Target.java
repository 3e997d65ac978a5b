package dev.nlspec.c.gen;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What generated C is for: the mode of the kernel's generator. Internal. */
public enum Target {
  UAPI,
  KERNEL,
  USER;

  /** Returns the word of the command line and of the banner. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  static Optional<Target> named(String word) {
    return Stream.of(values()).filter(target -> target.word().equals(word)).findFirst();
  }
}
