package dev.nlspec.report;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A summary for a pull request or a cover letter, which also reads well as plain text. */
final class MarkdownFormat {
  private MarkdownFormat() {}

  static String render(Report report, String command) {
    StringBuilder out =
        new StringBuilder("## nlspec-doc " + command + ": " + report.summary() + "\n");
    report
        .byFile()
        .forEach(
            (file, findings) -> {
              if (!findings.isEmpty()) {
                out.append("\n### ").append(code(file)).append("\n\n");
              }
              List<Finding> worstFirst = new ArrayList<>(findings);
              worstFirst.sort(Comparator.comparing(Finding::severity).reversed());
              for (Finding finding : worstFirst) {
                out.append("- **")
                    .append(grade(finding))
                    .append("**, line ")
                    .append(finding.span().line())
                    .append(": ")
                    .append(text(LineFormats.withHelp(finding)))
                    .append(" (")
                    .append(code(finding.rule()))
                    .append(")\n");
              }
            });
    return out.append('\n').toString();
  }

  private static String grade(Finding finding) {
    String group = Catalog.groupOf(finding.rule());
    return switch (group) {
      case "wire", "source" -> group + " break";
      case "compatible" -> group;
      default -> finding.severity().word();
    };
  }

  private static String code(String text) {
    return "`" + Phrases.visible(text).replace('`', '\'') + "`";
  }

  /** Escapes markup, and breaks what would become a link or a mention. */
  private static String text(String text) {
    return Phrases.visible(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("[\\\\`*_\\[\\]~|#$]|:(?=//)|(?<=www)\\.", "\\\\$0")
        .replace("@", "@&#8203;");
  }
}
