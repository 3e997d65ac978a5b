package dev.nlspec.report;

import static java.util.stream.Collectors.joining;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.Severity;
import dev.nlspec.finding.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The formats that give each finding one line. */
final class LineFormats {
  private LineFormats() {}

  static String gcc(List<Finding> findings) {
    return findings.stream().map(finding -> gcc(finding) + "\n").collect(joining());
  }

  static String gcc(Finding finding) {
    return Phrases.visible(
        finding.span()
            + ": "
            + finding.severity().word()
            + ": "
            + withHelp(finding)
            + " ["
            + finding.rule()
            + "]");
  }

  static String withHelp(Finding finding) {
    return finding.help() == null ? finding.message() : finding.message() + "; " + finding.help();
  }

  /**
   * Returns workflow commands, which GitHub shows as annotations. It shows only the first ten of
   * each level, so the gravest come first.
   */
  static String github(List<Finding> findings) {
    List<Finding> gravestFirst = new ArrayList<>(findings);
    gravestFirst.sort(
        Comparator.comparing(Finding::severity).reversed().thenComparingInt(LineFormats::rank));
    StringBuilder out = new StringBuilder();
    for (Finding finding : gravestFirst) {
      Span span = finding.span();
      out.append("::")
          .append(finding.severity() == Severity.NOTE ? "notice" : finding.severity().word())
          .append(" file=")
          .append(property(RepositoryPaths.of(span)))
          .append(",line=")
          .append(span.line())
          .append(",endLine=")
          .append(span.endLine());
      // GitHub takes columns only for a single line.
      if (span.line() == span.endLine()) {
        out.append(",col=").append(span.column()).append(",endColumn=").append(span.endColumn());
      }
      out.append(",title=")
          .append(property(finding.rule()))
          .append("::")
          .append(data(withHelp(finding)))
          .append('\n');
    }
    return out.toString();
  }

  /**
   * Ranks findings of one severity: breaks, then conflicts with the C side or a kernel, then the
   * rest.
   */
  private static int rank(Finding finding) {
    return switch (Catalog.groupOf(finding.rule())) {
      case "wire", "source" -> 0;
      case "header", "code", "gen", "kernel", "reply" -> 1;
      default -> 2;
    };
  }

  private static String data(String text) {
    return Phrases.visible(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"));
  }

  private static String property(String text) {
    return data(text).replace(":", "%3A").replace(",", "%2C");
  }
}
