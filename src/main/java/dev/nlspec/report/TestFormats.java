package dev.nlspec.report;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.Severity;
import dev.nlspec.finding.Span;
import java.util.List;
import java.util.Map;

/** The formats of test runners. */
final class TestFormats {
  private TestFormats() {}

  /** Returns a suite for each file, with a case for each finding, or one that passes. */
  static String junit(Report report, Severity failOn) {
    StringBuilder suites = new StringBuilder();
    int tests = 0;
    for (Map.Entry<String, List<Finding>> file : report.byFile().entrySet()) {
      String name = xml(file.getKey());
      List<Finding> findings = file.getValue();
      int cases = Math.max(1, findings.size());
      tests += cases;
      suites.append(
          "  <testsuite name=\""
              + name
              + "\" tests=\""
              + cases
              + "\" failures=\""
              + failures(findings, failOn)
              + "\" errors=\"0\">\n");
      if (findings.isEmpty()) {
        suites.append("    <testcase classname=\"" + name + "\" name=\"no findings\"/>\n");
      }
      findings.forEach(finding -> suites.append(testCase(name, finding, failOn)));
      suites.append("  </testsuite>\n");
    }
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"nlspec-doc\" tests=\""
        + tests
        + "\" failures=\""
        + failures(report.findings(), failOn)
        + "\" errors=\"0\">\n"
        + suites
        + "</testsuites>\n";
  }

  private static String testCase(String file, Finding finding, Severity failOn) {
    Span span = finding.span();
    String line = xml(LineFormats.gcc(finding));
    String body =
        finding.severity().atLeast(failOn)
            ? "<failure type=\""
                + finding.severity().word()
                + "\" message=\""
                + xml(finding.message())
                + "\">"
                + line
                + "</failure>"
            : "<system-out>" + line + "</system-out>";
    return "    <testcase classname=\""
        + file
        + "\" name=\""
        + finding.rule()
        + " at "
        + span.line()
        + ":"
        + span.column()
        + "\" file=\""
        + file
        + "\" line=\""
        + span.line()
        + "\">\n      "
        + body
        + "\n    </testcase>\n";
  }

  /** Returns a test for each file, with its findings as diagnostics. */
  static String tap(Report report, Severity failOn) {
    Map<String, List<Finding>> files = report.byFile();
    StringBuilder out = new StringBuilder("TAP version 13\n1.." + files.size() + "\n");
    int number = 0;
    for (Map.Entry<String, List<Finding>> file : files.entrySet()) {
      // An unescaped '#' would start a directive, such as SKIP.
      String name = Phrases.visible(file.getKey().replace("\\", "\\\\").replace("#", "\\#"));
      out.append(failures(file.getValue(), failOn) > 0 ? "not ok " : "ok ")
          .append(++number)
          .append(" - ")
          .append(name)
          .append('\n');
      file.getValue()
          .forEach(finding -> out.append("# ").append(LineFormats.gcc(finding)).append('\n'));
    }
    return out.toString();
  }

  private static long failures(List<Finding> findings, Severity failOn) {
    return findings.stream().filter(finding -> finding.severity().atLeast(failOn)).count();
  }

  private static String xml(String text) {
    return Phrases.visible(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
