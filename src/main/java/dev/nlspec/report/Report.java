package dev.nlspec.report;

import static dev.nlspec.finding.Phrases.count;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Severity;
import java.util.ArrayList;
import java.util.List;

/**
 * The outcome of a command that checks specs.
 *
 * @param files the names of the files that were checked
 */
public record Report(List<String> files, List<Finding> findings) {
  public boolean reaches(Severity threshold) {
    return findings.stream().anyMatch(finding -> finding.severity().atLeast(threshold));
  }

  /** Returns a line like "3 specs: 1 error, 2 warnings". */
  public String summary() {
    List<String> parts = new ArrayList<>();
    for (Severity severity : List.of(Severity.ERROR, Severity.WARNING, Severity.NOTE)) {
      long number = findings.stream().filter(finding -> finding.severity() == severity).count();
      if (number > 0) {
        parts.add(count(number, severity.word()));
      }
    }
    return count(files.size(), "spec")
        + ": "
        + (parts.isEmpty() ? "no findings" : String.join(", ", parts));
  }
}
