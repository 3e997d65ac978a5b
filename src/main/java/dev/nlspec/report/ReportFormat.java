package dev.nlspec.report;

import dev.nlspec.finding.Severity;

/** The formats in which findings are printed. */
public enum ReportFormat {
  TEXT,
  GCC,
  JSON,
  SARIF,
  GITHUB,
  GITLAB,
  JUNIT,
  TAP,
  MARKDOWN;

  /** Returns the report; in the formats for tests, a finding fails from {@code failOn} upwards. */
  public String render(Report report, Palette palette, Severity failOn, Triage triage) {
    return switch (this) {
      case TEXT -> TextFormat.render(report.findings(), palette);
      case GCC -> LineFormats.gcc(report.findings());
      case JSON -> JsonFormat.render(report.findings());
      case SARIF -> SarifFormat.render(report.findings(), triage.catalog());
      case GITHUB -> LineFormats.github(report.findings());
      case GITLAB -> GitlabFormat.render(report.findings());
      case JUNIT -> TestFormats.junit(report, failOn);
      case TAP -> TestFormats.tap(report, failOn);
      case MARKDOWN -> MarkdownFormat.render(report, triage.command());
    };
  }
}
