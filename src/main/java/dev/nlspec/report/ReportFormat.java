package dev.nlspec.report;

/** The formats in which findings are printed. */
public enum ReportFormat {
  TEXT,
  JSON;

  public String render(Report report, Palette palette) {
    return switch (this) {
      case TEXT -> TextFormat.render(report.findings(), palette);
      case JSON -> JsonFormat.render(report.findings());
    };
  }
}
