package dev.nlspec.c.doc;

import dev.nlspec.c.link.CSymbol;
import dev.nlspec.c.text.CLimits;
import dev.nlspec.cache.Cache;
import dev.nlspec.cache.Codec;
import dev.nlspec.cache.Memo;
import dev.nlspec.cache.Packer;
import dev.nlspec.cache.Unpacker;
import dev.nlspec.finding.Failure;
import dev.nlspec.io.InputFiles;
import dev.nlspec.io.Once;
import dev.nlspec.io.Overlay;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Finds the comment that describes a symbol. Where it is unclear what a comment belongs to, there
 * is none. Each header is read once, from disk, and one instance serves all threads. Internal.
 */
public final class HeaderComments {
  /** Stores the comments of one header. */
  private record Packing(Path file) implements Codec<Optional<HeaderComment>> {
    @Override
    public void write(Optional<HeaderComment> comment, Packer out) {
      out.flag(comment.isPresent());
      comment.ifPresent(found -> out.text(found.text()).number(found.line()));
    }

    @Override
    public Optional<HeaderComment> read(Unpacker in) {
      return in.flag()
          ? Optional.of(new HeaderComment(in.text(), file, in.number()))
          : Optional.empty();
    }
  }

  private static final int MAX_BYTES = CLimits.HEADER_MEBIBYTES << 20;

  private final Once<Path, Descriptions> files = new Once<>();

  private final Once<Path, Memo> memos = new Once<>();
  private final Cache cache;

  public HeaderComments() {
    this(Cache.OFF);
  }

  public HeaderComments(Cache cache) {
    this.cache = cache;
  }

  /** Returns the text of an enumerator, a macro, a struct or a struct's member. */
  public Optional<HeaderComment> of(CSymbol symbol) {
    return cached("symbol ", symbol, () -> around(symbol).of(symbol.name(), symbol.place().line()));
  }

  /** Returns the text of the enum that declares an enumerator. */
  public Optional<HeaderComment> ofEnumWith(CSymbol enumerator) {
    return cached(
        "enum with ",
        enumerator,
        () -> around(enumerator).ofEnumWith(enumerator.name(), enumerator.place().line()));
  }

  private Optional<HeaderComment> cached(
      String what, CSymbol symbol, Supplier<Optional<HeaderComment>> work) {
    Path file = symbol.place().file();
    return memos
        .get(file, () -> open(file))
        .get(what + symbol.name() + " " + symbol.place().line(), new Packing(file), work);
  }

  private Memo open(Path file) {
    Path absolute = file.toAbsolutePath();
    Memo memo = cache.open(List.of("comments", absolute.toString()), "", Overlay.NONE);
    memo.dependOn(absolute);
    return memo;
  }

  private Descriptions around(CSymbol symbol) {
    Path file = symbol.place().file();
    return files.get(file, () -> new Descriptions(file, read(file)));
  }

  /** Returns no bytes for a file that is unreadable or too large; {@code #line} can name any. */
  private static byte[] read(Path file) {
    try {
      byte[] bytes = Files.isRegularFile(file) ? InputFiles.read(file, MAX_BYTES) : new byte[0];
      return bytes.length > MAX_BYTES ? new byte[0] : bytes;
    } catch (Failure unreadable) {
      return new byte[0];
    }
  }
}
