package dev.nlspec.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.nlspec.finding.Finding;
import dev.nlspec.io.Json;
import java.util.List;

/** Findings as a GitLab code quality report. */
final class GitlabFormat {
  private GitlabFormat() {}

  static String render(List<Finding> findings) {
    ArrayNode issues = Json.array();
    Fingerprints fingerprints = new Fingerprints();
    for (Finding finding : findings) {
      issues
          .addObject()
          .put("description", LineFormats.withHelp(finding))
          .put("check_name", finding.rule())
          .put("fingerprint", fingerprints.next(finding))
          .put(
              "severity",
              switch (finding.severity()) {
                case ERROR -> "major";
                case WARNING -> "minor";
                case NOTE -> "info";
              })
          .putObject("location")
          .put("path", RepositoryPaths.of(finding.span()))
          .putObject("lines")
          .put("begin", finding.span().line())
          .put("end", finding.span().endLine());
    }
    return Json.pretty(issues);
  }
}
