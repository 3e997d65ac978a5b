package dev.nlspec.c.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nlspec.c.text.CDefinition;
import dev.nlspec.c.text.CFile;
import dev.nlspec.c.text.CLimits;
import dev.nlspec.finding.Source;
import dev.nlspec.finding.Span;
import dev.nlspec.io.FileView;
import java.lang.ref.SoftReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One C file, which is split into tokens only when it is first needed. Internal. */
public final class SourceFile {
  private final Path path;
  private byte @Nullable [] bytes;
  private final FileView origin;
  private volatile @Nullable WordIndex words;
  private final boolean isNetlink;

  /** Tokens take many times the room of their text, so they give way when memory is short. */
  private SoftReference<@Nullable CFile> code = new SoftReference<>(null);

  private @Nullable Source source;

  SourceFile(Path path, byte[] bytes, boolean isNetlink) {
    this.isNetlink = isNetlink;
    this.path = path;
    this.bytes = bytes;
    this.origin = FileView.DISK;
    this.words = isNetlink ? new WordIndex(bytes) : null;
  }

  /** Stands for a file of netlink code that is read only if its text is needed. */
  public SourceFile(Path path, FileView origin) {
    this.isNetlink = true;
    this.path = path;
    this.origin = origin;
  }

  private synchronized byte[] bytes() {
    if (bytes == null) {
      bytes = origin.read(path, CLimits.FILE_MEBIBYTES << 20).orElse(new byte[0]);
    }
    return bytes;
  }

  public Path path() {
    return path;
  }

  public synchronized CFile code() {
    CFile known = code.get();
    if (known == null) {
      known = new CFile(bytes());
      code = new SoftReference<>(known);
    }
    return known;
  }

  /** Returns how many bytes its text and its index of words take. */
  long weight() {
    WordIndex index = words;
    return bytes().length + (index == null ? 0 : index.weight());
  }

  /** Returns the text of a line without its indentation, as a place for a finding to point at. */
  public synchronized Span lineSpan(int line) {
    if (source == null) {
      source = new Source(path.toString(), new String(bytes(), UTF_8));
    }
    String text = source.line(line);
    int end = source.endOfLine(line);
    return source.span(end - text.stripLeading().length(), end);
  }

  /** Most included headers are never searched, so theirs is made on demand. */
  WordIndex words() {
    WordIndex known = words;
    if (known == null) {
      known = new WordIndex(bytes());
      words = known;
    }
    return known;
  }

  /** Returns whether its own code counts, and it is not just there for its types and constants. */
  boolean isNetlink() {
    return isNetlink;
  }

  /** Returns whether some text is anywhere in it. */
  boolean has(String text) {
    return new String(bytes(), StandardCharsets.ISO_8859_1).contains(text);
  }

  boolean isHeader() {
    return path.toString().endsWith(".h");
  }

  /** Returns the definitions of a name here. */
  public List<CDefinition> definitions(String name) {
    return words().mayDefine(name) ? code().definitions(name) : List.of();
  }
}
