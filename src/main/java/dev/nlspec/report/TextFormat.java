package dev.nlspec.report;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.Severity;
import dev.nlspec.finding.Source;
import dev.nlspec.finding.Span;
import java.util.List;

/** Findings for people: the message, the lines concerned, and what to do. */
public final class TextFormat {
  /** Of a longer line, only the part around the finding is shown. */
  private static final int WIDEST_LINE = 160;

  /** How much of such a line is shown before the finding. */
  private static final int LEAD = 40;

  private final Palette palette;
  private final StringBuilder out = new StringBuilder();

  private TextFormat(Palette palette) {
    this.palette = palette;
  }

  public static String render(List<Finding> findings, Palette palette) {
    TextFormat format = new TextFormat(palette);
    findings.forEach(format::finding);
    return format.out.toString();
  }

  private void finding(Finding finding) {
    Severity severity = finding.severity();
    int last = finding.span().line();
    for (Finding.Related related : finding.related()) {
      last = Math.max(last, related.span().line());
    }
    String gutter = " ".repeat(String.valueOf(last).length());
    out.append(palette.of(severity, severity.word() + "[" + finding.rule() + "]"))
        .append(palette.bold(": " + Phrases.visible(finding.message())))
        .append('\n');
    location(gutter, "-->", finding.span());
    excerpt(gutter, finding.span(), '^', "", severity);
    for (Finding.Related related : finding.related()) {
      if (related.span().equals(finding.span())) {
        footnote(gutter, "also", related.label());
        continue;
      }
      if (related.span().source() != finding.span().source()) {
        location(gutter, ":::", related.span());
      }
      excerpt(gutter, related.span(), '-', " " + Phrases.visible(related.label()), Severity.NOTE);
    }
    if (finding.help() != null) {
      footnote(gutter, "help", finding.help());
    }
    out.append('\n');
  }

  private void footnote(String gutter, String kind, String text) {
    out.append(gutter)
        .append(palette.margin(" = "))
        .append(palette.bold(kind))
        .append(": ")
        .append(Phrases.visible(text))
        .append('\n');
  }

  private void location(String gutter, String arrow, Span span) {
    out.append(gutter)
        .append(palette.margin(arrow))
        .append(' ')
        .append(Phrases.visible(span.toString()))
        .append('\n');
  }

  private void excerpt(String gutter, Span whole, char marker, String label, Severity colour) {
    Source source = whole.source();
    if (source.text().isEmpty()) {
      return;
    }
    Span span = whole.firstLine();
    int lineStart = source.startOfLine(span.line());
    int lineEnd = Math.max(span.end(), source.endOfLine(span.line()));
    int from =
        lineEnd - lineStart > WIDEST_LINE ? Math.max(lineStart, span.start() - LEAD) : lineStart;
    int to = Math.min(lineEnd, from + WIDEST_LINE);
    String before = (from > lineStart ? "..." : "") + shown(source, from, span.start());
    String marked = shown(source, span.start(), Math.min(span.end(), to));
    String after = shown(source, Math.min(span.end(), to), to) + (to < lineEnd ? "..." : "");
    String number = String.valueOf(span.line());
    String bar = gutter + palette.margin(" |");
    out.append(bar)
        .append('\n')
        .append(palette.margin(gutter.substring(number.length()) + number + " |"))
        .append(' ')
        .append(before)
        .append(marked)
        .append(after)
        .append('\n')
        .append(bar)
        .append(" ".repeat(1 + width(before)))
        .append(
            palette.of(colour, String.valueOf(marker).repeat(Math.max(1, width(marked))) + label))
        .append('\n');
  }

  private static String shown(Source source, int from, int to) {
    return Phrases.visible(source.text().substring(from, to).replace("\t", "    "));
  }

  private static int width(String text) {
    return text.codePointCount(0, text.length());
  }
}
