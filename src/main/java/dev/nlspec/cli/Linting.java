package dev.nlspec.cli;

import dev.nlspec.finding.Finding;
import dev.nlspec.lint.Linter;
import dev.nlspec.report.Triage;
import dev.nlspec.yaml.Document;
import java.nio.file.Path;
import java.util.List;

/** The linter, with the user's configuration, suppressions and baseline applied. */
record Linting(Linter linter, Triage triage) {
  Linter.Result of(Path file, Document document) {
    Linter.Result raw = linter.lint(file, document, triage.settings(file)::enables);
    List<Finding> shown =
        triage.apply(file, document, raw.findings(), rule -> !raw.skipped().contains(rule));
    return new Linter.Result(raw.spec(), shown, raw.skipped());
  }
}
