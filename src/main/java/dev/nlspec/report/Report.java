package dev.nlspec.report;

import static dev.nlspec.finding.Phrases.count;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Severity;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The outcome of a command that checks specs.
 *
 * @param files the names of the files that were checked
 */
public record Report(List<String> files, List<Finding> findings) {
  public static Report of(List<Path> files, List<Finding> findings) {
    return new Report(files.stream().map(Path::toString).toList(), findings);
  }

  /** Returns the findings of each file, with the clean files too. */
  Map<String, List<Finding>> byFile() {
    Map<String, List<Finding>> byFile = new LinkedHashMap<>();
    files.forEach(file -> byFile.put(file, new ArrayList<>()));
    for (Finding finding : findings) {
      byFile
          .computeIfAbsent(finding.span().source().name(), file -> new ArrayList<>())
          .add(finding);
    }
    return byFile;
  }

  /** Returns the report with only some of its findings. */
  public Report only(Predicate<Finding> kept) {
    return new Report(files, findings.stream().filter(kept).toList());
  }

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
