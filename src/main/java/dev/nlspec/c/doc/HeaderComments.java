package dev.nlspec.c.doc;

import dev.nlspec.c.link.CSymbol;
import dev.nlspec.c.text.CLimits;
import dev.nlspec.finding.Failure;
import dev.nlspec.io.InputFiles;
import dev.nlspec.io.Once;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Finds the comment that describes a symbol. Where it is unclear what a comment belongs to, there
 * is none. Each header is read once, from disk, and one instance serves all threads. Internal.
 */
public final class HeaderComments {
  private static final int MAX_BYTES = CLimits.HEADER_MEBIBYTES << 20;

  private final Once<Path, Descriptions> files = new Once<>();

  /** Returns the text of an enumerator, a macro, a struct or a struct's member. */
  public Optional<HeaderComment> of(CSymbol symbol) {
    return around(symbol).of(symbol.name(), symbol.place().line());
  }

  /** Returns the text of the enum that declares an enumerator. */
  public Optional<HeaderComment> ofEnumWith(CSymbol enumerator) {
    return around(enumerator).ofEnumWith(enumerator.name(), enumerator.place().line());
  }

  private Descriptions around(CSymbol symbol) {
    Path file = symbol.place().file();
    return files.get(file, () -> new Descriptions(file, read(file)));
  }

  /** A place may name anything, through {@code #line}. What is no readable header says nothing. */
  private static byte[] read(Path file) {
    try {
      byte[] bytes = Files.isRegularFile(file) ? InputFiles.read(file, MAX_BYTES) : new byte[0];
      return bytes.length > MAX_BYTES ? new byte[0] : bytes;
    } catch (Failure unreadable) {
      return new byte[0];
    }
  }
}
