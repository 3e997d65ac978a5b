package dev.nlspec.yaml;

import dev.nlspec.finding.Edit;
import dev.nlspec.finding.Source;
import dev.nlspec.finding.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Edits that set and remove the keys of a mapping, and leave its comments and anchors. Internal.
 */
public final class KeyEdits {
  private KeyEdits() {}

  /**
   * Returns the edits that give a mapping some values, or null if they cannot be written. A key
   * that comes from an anchor is changed there.
   *
   * @param values YAML text for each key; an empty text removes the key
   */
  public static @Nullable List<Edit> set(Mapping mapping, Map<String, String> values, Style style) {
    List<Mapping.Pair> staying =
        writtenIn(mapping).stream()
            .filter(pair -> !"".equals(values.get(pair.key().text())))
            .toList();
    if (staying.isEmpty()) {
      return null;
    }
    if (isBareName(mapping)) {
      return List.of(widen(mapping, values, style));
    }
    List<Edit> edits = new ArrayList<>();
    for (Map.Entry<String, String> entry : values.entrySet()) {
      Mapping.Pair pair = mapping.pair(entry.getKey());
      if (pair == null && !entry.getValue().isEmpty()) {
        edits.add(insert(mapping, staying, entry.getKey(), entry.getValue(), style));
      } else if (pair != null && !entry.getValue().isEmpty()) {
        edits.add(replace(pair.value(), entry.getValue()));
      } else if (pair != null) {
        Span gone = removal(mapping, pair);
        if (gone == null) {
          return null;
        }
        edits.add(new Edit(gone, ""));
      }
    }
    return edits;
  }

  /** Returns the edit that changes a value, and keeps its quotes or its base. */
  public static Edit replace(Node value, String text) {
    String old = value.site().text();
    String written = text;
    if (old.isEmpty()) {
      written = " " + text;
    } else if (old.startsWith("0x") && text.matches("\\d+")) {
      String digits = new BigInteger(text).toString(16);
      written =
          "0x"
              + "0".repeat(Math.max(0, old.length() - 2 - digits.length()))
              + (old.matches(".*[A-F].*") ? digits.toUpperCase(Locale.ROOT) : digits);
    } else if (old.matches("['\"].*")
        && text.matches("[A-Za-z_][\\w./-]*")
        && !text.equals("true")) {
      written = old.charAt(0) + text + old.charAt(0);
    }
    return new Edit(value.site(), written);
  }

  /** Returns the pairs that stand in the mapping itself, and not in one that it merges. */
  static List<Mapping.Pair> writtenIn(Mapping mapping) {
    return mapping.pairs().stream()
        .filter(pair -> mapping.span().contains(pair.key().site()))
        .sorted(Comparator.comparingInt(pair -> pair.key().site().start()))
        .toList();
  }

  private static boolean isBareName(Mapping mapping) {
    return mapping.pairs().size() == 1
        && mapping.pairs().get(0).value().span().equals(mapping.span());
  }

  /** Turns a name that stands for a mapping into that mapping. */
  private static Edit widen(Mapping name, Map<String, String> values, Style style) {
    Span span = name.site();
    Source source = span.source();
    List<String> lines = new ArrayList<>(List.of("name: " + span.text()));
    values.forEach((key, value) -> lines.add(key + ": " + value));
    String lead = leadOf(span);
    if (!lead.matches("\\s*-\\s+")) {
      return new Edit(span, "{" + String.join(", ", lines) + "}");
    }
    String newLine = source.lineEnd() + " ".repeat(lead.length());
    return style.hasLoneDashes()
        ? new Edit(
            source.span(span.start() - lead.length() + lead.indexOf('-') + 1, span.end()),
            newLine + String.join(newLine, lines))
        : new Edit(span, String.join(newLine, lines));
  }

  private static Edit insert(
      Mapping mapping, List<Mapping.Pair> pairs, String key, String value, Style style) {
    int after = 0;
    while (after + 1 < pairs.size() && !style.precedes(key, pairs.get(after + 1).key().text())) {
      after++;
    }
    Mapping.Pair previous = pairs.get(after);
    Source source = mapping.span().source();
    int end = endOf(previous.value().site());
    if (mapping.isFlow()) {
      return new Edit(source.span(end, end), ", " + key + ": " + value);
    }
    int at = source.endOfLine(source.lineOf(end));
    String indent = " ".repeat(previous.key().site().column() - 1);
    return new Edit(
        source.span(at, at),
        source.lineEnd() + indent + key + ": " + value.replace("\n", source.lineEnd() + indent));
  }

  /** Returns what to delete with a key, or null if a comment or an anchor would go too. */
  public static @Nullable Span removal(Mapping mapping, Mapping.Pair pair) {
    List<Mapping.Pair> pairs = writtenIn(mapping);
    int index = pairs.indexOf(pair);
    Source source = mapping.span().source();
    Span written = source.span(pair.key().site().start(), endOf(pair.value().site()));
    Span gone;
    if (index < 0 || pairs.size() < 2) {
      return null;
    } else if (!mapping.isFlow() && startsLine(written)) {
      String rest = source.span(written.end(), source.endOfLine(written.endLine())).text();
      gone =
          rest.isBlank()
              ? source.span(
                  source.startOfLine(written.line()), source.startOfLine(written.endLine() + 1))
              : source.span(
                  written.start(), written.end() + rest.length() - rest.stripLeading().length());
    } else {
      gone =
          index == 0
              ? source.span(written.start(), pairs.get(1).key().site().start())
              : source.span(endOf(pairs.get(index - 1).value().site()), written.end());
    }
    return gone.text().contains("#") || gone.text().contains("&") ? null : gone;
  }

  /**
   * Returns where a value's last character ends. A block of text takes in the line end after it.
   */
  static int endOf(Span value) {
    int end = value.end();
    while (end > value.start() && Character.isWhitespace(value.source().text().charAt(end - 1))) {
      end--;
    }
    return end;
  }

  /** Returns the text before a span on its line. */
  static String leadOf(Span span) {
    return span.source().span(span.source().startOfLine(span.line()), span.start()).text();
  }

  static boolean startsLine(Span span) {
    return leadOf(span).isBlank();
  }
}
