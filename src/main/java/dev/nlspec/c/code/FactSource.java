package dev.nlspec.c.code;

import dev.nlspec.c.source.Unread;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Tells what the code of a tree does with C symbols. Internal. */
public interface FactSource {
  /** Returns what could not be read, sorted by name. */
  List<Unread> passedOver();

  /**
   * Returns what the code does with an attribute, under its symbol or an alias.
   *
   * @param home the header that declares the symbol
   * @param unread takes each file that names the symbol but cannot be understood
   */
  List<Fact> factsOf(String symbol, Path home, Consumer<Unread> unread);
}
