package dev.nlspec.cli;

import static dev.nlspec.finding.Phrases.count;

import dev.nlspec.finding.Severity;
import dev.nlspec.io.FileView;
import dev.nlspec.report.Baseline;
import dev.nlspec.report.Report;
import dev.nlspec.report.ReportFormat;
import dev.nlspec.report.Triage;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that reports findings, with the options that all such commands share. */
abstract class CheckCommand extends Subcommand {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (default), gcc, json, sarif, github, gitlab, junit, tap or markdown.")
  ReportFormat format = ReportFormat.TEXT;

  @Option(
      names = "--fail-on",
      paramLabel = "SEVERITY",
      description = "Exit 1 from this severity up: error (default), warning or note.")
  Severity failOn = Severity.ERROR;

  @Mixin TriageOptions choice = new TriageOptions();

  @Option(
      names = "--write-baseline",
      paramLabel = "FILE",
      description = "Record the findings in FILE, and exit 0.")
  @Nullable Path newBaseline;

  final Triage triage(String command, FileView files) {
    return choice.triage(command, newBaseline == null, files);
  }

  /** Prints the findings and their summary, and returns the exit status. */
  final int conclude(Terminal terminal, Triage triage, Report report) {
    terminal.print(format.render(report, terminal.palette(), failOn, triage));
    return summarise(terminal, triage, report);
  }

  final int summarise(Terminal terminal, Triage triage, Report report) {
    terminal.say(
        report.summary()
            + (triage.baselined() == 0 ? "" : "; " + triage.baselined() + " more in the baseline"));
    if (newBaseline != null) {
      Baseline.write(newBaseline, report, triage::owns);
      terminal.say("recorded " + count(report.findings().size(), "finding") + " in " + newBaseline);
      return CLEAN;
    }
    return report.reaches(failOn) ? FOUND : CLEAN;
  }
}
