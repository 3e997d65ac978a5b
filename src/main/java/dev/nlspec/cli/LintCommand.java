package dev.nlspec.cli;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Severity;
import dev.nlspec.io.Parallel;
import dev.nlspec.lint.Linter;
import dev.nlspec.report.Report;
import dev.nlspec.report.ReportFormat;
import dev.nlspec.yaml.Document;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Check specs against their schema and themselves.")
final class LintCommand extends Subcommand {
  @Mixin SpecArguments specs = new SpecArguments();
  @Mixin SchemaOptions schemas = new SchemaOptions();

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or json.")
  ReportFormat format = ReportFormat.TEXT;

  @Option(
      names = "--fail-on",
      paramLabel = "SEVERITY",
      description = "error (default), warning or note.")
  Severity failOn = Severity.ERROR;

  @Override
  int run(Terminal terminal) {
    Linter linter = new Linter(schemas.schemas());
    List<Path> files = specs.files();
    List<Finding> findings = new ArrayList<>();
    Parallel.map(files, file -> linter.lint(file, Document.load(file), rule -> true).findings())
        .forEach(findings::addAll);
    Report report = new Report(files.stream().map(Path::toString).toList(), findings);
    terminal.print(format.render(report, terminal.palette()));
    terminal.say(report.summary());
    return report.reaches(failOn) ? FOUND : CLEAN;
  }
}
