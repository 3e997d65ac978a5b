package dev.nlspec.site;

import dev.nlspec.c.gen.CText;
import dev.nlspec.finding.Source;
import dev.nlspec.finding.Span;
import dev.nlspec.model.Element;
import dev.nlspec.site.text.Html;
import dev.nlspec.site.view.Anchors;
import dev.nlspec.yaml.Document;
import dev.nlspec.yaml.Scalar;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Highlights a file as numbered lines, each with an anchor. */
final class Listing {
  /** A stretch of text with a class for the style sheet, and an address or the empty string. */
  private record Mark(int start, int end, String style, String link) {}

  private static final Pattern C_TOKEN =
      Pattern.compile(
          "(?<c>/\\*.*?\\*/)|(?<s>\"(?:[^\"\\\\\n"
              + "]++|\\\\.)*+\"|<[\\w./]+>)|(?<k>#\\w+|\\b(?:enum|struct|sizeof|char|_Static_assert|__attribute__|__[usbl]e?\\d+)\\b)|(?<n>\\b\\d\\w*)|\\w+",
          Pattern.DOTALL);

  private Listing() {}

  /** Returns a spec's text, in which each element's name links to its place on {@code page}. */
  static Html yaml(Document document, Anchors anchors, String page) {
    Map<Integer, String> links = new HashMap<>();
    anchors
        .elements()
        .forEach(
            element -> links.putIfAbsent(element.span().start(), page + "#" + anchors.of(element)));
    String text = document.source().text();
    List<Mark> marks = new ArrayList<>();
    boolean afterDoc = false;
    for (Scalar scalar : document.scalars()) {
      Span span = scalar.span();
      boolean key = text.startsWith(":", span.end());
      String style =
          key
              ? "k"
              : afterDoc || !scalar.isPlain()
                  ? "s"
                  : scalar.kind() == Scalar.Kind.STRING ? "" : "n";
      marks.add(new Mark(span.start(), span.end(), style, links.getOrDefault(span.start(), "")));
      afterDoc = key && scalar.text().equals("doc");
    }
    document
        .comments()
        .forEach(comment -> marks.add(new Mark(comment.start(), comment.end(), "c", "")));
    marks.sort(Comparator.comparingInt(Mark::start));
    return render(document.source(), marks);
  }

  /** Returns a header, in which each name that an element defines links to it on {@code page}. */
  static Html c(CText header, Anchors anchors, String page) {
    Source source = new Source("", header.text());
    List<Mark> marks = new ArrayList<>();
    int linked = 0;
    Matcher token = C_TOKEN.matcher(source.text());
    while (token.find()) {
      String style =
          token.start("c") >= 0
              ? "c"
              : token.start("s") >= 0
                  ? "s"
                  : token.start("k") >= 0 ? "k" : token.start("n") >= 0 ? "n" : "";
      int line = source.lineOf(token.start());
      Element element = header.lines().get(line - 1).element();
      boolean isName =
          element != null
              && line > linked
              && (style.isEmpty() || style.equals("c") || source.line(line).equals("enum {"));
      linked = isName ? line : linked;
      marks.add(
          new Mark(
              token.start(),
              token.end(),
              style,
              element != null && isName && !anchors.of(element).isEmpty()
                  ? page + "#" + anchors.of(element)
                  : ""));
    }
    return render(source, marks);
  }

  private static Html render(Source source, List<Mark> marks) {
    String text = source.text();
    StringBuilder out = new StringBuilder(text.length() * 5);
    int next = 0;
    for (int line = 1; line <= source.lineCount(); line++) {
      out.append("<span id=\"L")
          .append(line)
          .append("\"><a href=\"#L")
          .append(line)
          .append("\" tabindex=\"-1\">")
          .append(line)
          .append("</a>");
      int at = source.startOfLine(line);
      int end = source.endOfLine(line);
      while (next < marks.size() && marks.get(next).start < end) {
        Mark mark = marks.get(next);
        int from = Math.max(at, mark.start);
        int to = Math.max(from, Math.min(end, mark.end));
        Html.escape(text.substring(at, from), out);
        write(mark, text.substring(from, to), out);
        at = to;
        if (mark.end > end) {
          break;
        }
        next++;
      }
      Html.escape(text.substring(at, end), out).append("\n</span>");
    }
    return new Html(out.toString());
  }

  private static void write(Mark mark, String text, StringBuilder out) {
    if (!mark.link.isEmpty() && !text.isBlank()) {
      Html.escape(
              text, Html.escape(mark.link, out.append("<a class=\"ref\" href=\"")).append("\">"))
          .append("</a>");
    } else if (!mark.style.isEmpty()) {
      Html.escape(text, out.append("<span class=\"").append(mark.style).append("\">"))
          .append("</span>");
    } else {
      Html.escape(text, out);
    }
  }
}
