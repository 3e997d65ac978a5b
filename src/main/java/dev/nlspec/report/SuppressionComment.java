package dev.nlspec.report;

import dev.nlspec.finding.Edit;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Fix;
import dev.nlspec.finding.Source;
import dev.nlspec.finding.Span;
import dev.nlspec.yaml.Document;
import dev.nlspec.yaml.Scalar;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Writes the comment that suppresses a finding. Internal. */
public final class SuppressionComment {
  private SuppressionComment() {}

  /** Returns the insertion of that comment, unless there is no place at which it would work. */
  public static Optional<Fix> of(Document document, Finding finding, Catalog catalog) {
    if (document.root() == null || finding.rule().startsWith("suppress/")) {
      return Optional.empty();
    }
    Source source = document.source();
    int line = lineOutsideScalars(document, finding.span().line());
    String text = source.line(line);
    String comment =
        text.substring(0, text.length() - text.stripLeading().length())
            + "# nlspec: ignore "
            + finding.rule()
            + " -- TODO: why"
            + source.lineEnd();
    int at = source.startOfLine(line);
    Fix fix = Fix.unsafe("suppress " + finding.rule() + " here", source.span(at, at), comment);
    Document after = Document.parse(Edit.apply(source, fix.edits()));
    int start = finding.span().start() + comment.length();
    Finding moved = finding.withSpan(after.source().span(start, start));
    return after.root() != null
            && values(after).equals(values(document))
            && new Suppressions(after, catalog, Set.of()).hide(moved)
        ? Optional.of(fix)
        : Optional.empty();
  }

  /** Returns the nearest line, at or above one, that does not start within a value. */
  private static int lineOutsideScalars(Document document, int line) {
    int found = line;
    List<Scalar> scalars = document.scalars();
    for (int i = scalars.size() - 1; i >= 0; i--) {
      Span span = scalars.get(i).span();
      int start = document.source().startOfLine(found);
      if (span.start() < start && start < span.end()) {
        found = span.line();
      }
    }
    return found;
  }

  private static List<String> values(Document document) {
    return document.scalars().stream().map(Scalar::text).toList();
  }
}
