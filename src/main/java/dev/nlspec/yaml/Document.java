package dev.nlspec.yaml;

import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Source;
import dev.nlspec.finding.Span;
import dev.nlspec.io.FileView;
import dev.nlspec.io.InputFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A loaded YAML file.
 *
 * @param root the tree, or null if the file is unreadable; {@code findings} then says why
 * @param scalars every key and value as it is written, in order, without those that aliases repeat
 */
public record Document(
    Source source, @Nullable Node root, List<Scalar> scalars, List<Finding> findings) {
  static final int MAX_MEBIBYTES = 4;
  private static final int MAX_BYTES = MAX_MEBIBYTES << 20;

  /** Loads a file, and throws {@link Failure} only if its bytes cannot be had. */
  public static Document load(Path file) {
    return load(file.toString(), InputFiles.read(file, MAX_BYTES));
  }

  /** Loads a file that a view has. */
  public static Document load(Path file, FileView files) {
    return load(
        file.toString(),
        files
            .read(file, MAX_BYTES)
            .orElseThrow(() -> new Failure(file + ": cannot read: no such file")));
  }

  public static Document load(String name, byte[] bytes) {
    try {
      if (bytes.length > MAX_BYTES) {
        throw new Unreadable(
            YamlFaults.LIMIT.at(
                new Source(name, "").span(0, 0),
                "the file is larger than the limit of " + MAX_MEBIBYTES + " MiB"));
      }
      return parse(Decoder.decode(name, bytes));
    } catch (Unreadable e) {
      return unreadable(e.finding());
    }
  }

  public static Document parse(Source source) {
    try {
      return new Composer(source).compose();
    } catch (Unreadable e) {
      return unreadable(e.finding());
    }
  }

  private static Document unreadable(Finding why) {
    return new Document(why.span().source(), null, List.of(), List.of(why));
  }

  /** Returns whether the file was read and holds nothing but comments. */
  public boolean isEmpty() {
    return root == null && findings.get(0).message().startsWith(Composer.EMPTY);
  }

  /** Returns the tree of a file that is not a spec, or fails with the reason why it has none. */
  public Node requireRoot() {
    if (root == null) {
      throw Failure.at(findings.get(0).span(), findings.get(0).message());
    }
    return root;
  }

  /** Returns the comments, each from its '#' to the end of its line. */
  public List<Span> comments() {
    String text = source.text();
    List<Span> comments = new ArrayList<>();
    int next = 0;
    int at = text.indexOf('#');
    while (at >= 0) {
      while (next < scalars.size() && scalars.get(next).span().end() <= at) {
        next++;
      }
      int resume = at + 1;
      if ((at == 0 || Character.isWhitespace(text.charAt(at - 1)))
          && (next == scalars.size() || !isContent(at, scalars.get(next).span()))) {
        resume = source.endOfLine(source.lineOf(at));
        comments.add(source.span(at, resume));
      }
      at = text.indexOf('#', resume);
    }
    return comments;
  }

  /** The line that opens a block scalar lies in its span, and yet may hold a comment. */
  private boolean isContent(int offset, Span scalar) {
    if (offset < scalar.start()) {
      return false;
    }
    char first = source.text().charAt(scalar.start());
    return (first != '|' && first != '>') || offset >= source.endOfLine(scalar.line());
  }
}
