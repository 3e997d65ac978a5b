package dev.nlspec.report;

import static java.util.stream.Collectors.joining;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.Severity;
import dev.nlspec.finding.Span;
import java.io.File;
import java.nio.file.Path;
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

  /** Returns workflow commands, which GitHub shows as annotations. */
  static String github(List<Finding> findings) {
    StringBuilder out = new StringBuilder();
    for (Finding finding : findings) {
      Span span = finding.span();
      out.append("::")
          .append(finding.severity() == Severity.NOTE ? "notice" : finding.severity().word())
          .append(" file=")
          .append(property(repositoryPath(span)))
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

  /** Returns a file's name as CI systems match it: from the current folder, if it lies in it. */
  static String repositoryPath(Span span) {
    Path here = Path.of("").toAbsolutePath();
    Path file = Path.of(span.source().name()).normalize();
    return (file.startsWith(here) ? here.relativize(file) : file)
        .toString()
        .replace(File.separatorChar, '/');
  }

  private static String data(String text) {
    return Phrases.visible(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"));
  }

  private static String property(String text) {
    return data(text).replace(":", "%3A").replace(",", "%2C");
  }
}
