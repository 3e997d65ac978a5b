package dev.nlspec.cli;

import static dev.nlspec.finding.Phrases.count;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nlspec.compat.BreakAdvice;
import dev.nlspec.engine.Checker;
import dev.nlspec.engine.MergeChecker;
import dev.nlspec.engine.Plan;
import dev.nlspec.engine.Results;
import dev.nlspec.engine.Selection;
import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Severity;
import dev.nlspec.io.AtomicFile;
import dev.nlspec.report.Baseline;
import dev.nlspec.report.Palette;
import dev.nlspec.report.Report;
import dev.nlspec.report.ReportFormat;
import dev.nlspec.report.Triage;
import java.io.File;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that runs checks and reports their findings, with the options that all such share. */
abstract class ReportingCommand extends Subcommand {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (default), gcc, json, sarif, github, gitlab, junit, tap or markdown.")
  ReportFormat format = ReportFormat.TEXT;

  @Option(
      names = "--report",
      paramLabel = "FORMAT=FILE",
      description = "Also write the findings to FILE, in FORMAT. Give it once for each format.")
  Map<ReportFormat, Path> reports = new EnumMap<>(ReportFormat.class);

  @Mixin QuietOption quiet = new QuietOption();

  @Option(
      names = "--fail-on",
      paramLabel = "SEVERITY",
      description = "Exit 1 from this severity up: error (default), warning or note.")
  Severity failOn = Severity.ERROR;

  @Mixin SpecArguments specs = new SpecArguments();
  @Mixin TriageOptions choice = new TriageOptions();

  @Option(
      names = "--write-baseline",
      paramLabel = "FILE",
      description = "Record the findings in FILE, and exit 0.")
  @Nullable Path newBaseline;

  @Override
  final int start(Terminal terminal) {
    return quiet.run(this, terminal);
  }

  /**
   * Takes a command line that has nothing but paths, and returns whether it is one. The parser of
   * options would take a fifth of a short run.
   */
  final boolean takeBarePaths(List<String> words) {
    for (String word : words) {
      if (word.startsWith("-") || !new File(word).exists()) {
        return false;
      }
    }
    for (String word : words) {
      specs.paths.add(Path.of(word));
    }
    return true;
  }

  final Results check(Terminal terminal, String activity, Plan plan, Selection selection) {
    if (selection.warning() != null) {
      terminal.warn("note: " + selection.warning());
    }
    try (Checker checker =
        new Checker(plan.baseline(newBaseline == null ? choice.baseline : null), selection)) {
      return terminal.during(
          activity, checker.size(), step -> MergeChecker.run(checker, plan, selection, step));
    }
  }

  /** Prints the findings and their summary, and returns the exit status. */
  final int conclude(Terminal terminal, Results results) {
    Report report = results.report();
    print(terminal, results, report);
    return summarise(terminal, results, report, "");
  }

  final void print(Terminal terminal, Results results, Report report) {
    terminal.print(render(format, terminal.palette(), results, report));
  }

  private String render(ReportFormat as, Palette palette, Results results, Report report) {
    return as.render(listed(report, as), palette, failOn, results.triage());
  }

  /** Returns the findings that a format lists. The summary counts the others too. */
  Report listed(Report report, ReportFormat as) {
    return report;
  }

  /**
   * Writes the report files, prints the summary with a remark at its end, and returns the exit
   * status.
   */
  final int summarise(Terminal terminal, Results results, Report report, String remark) {
    reports.forEach(
        (as, file) ->
            AtomicFile.write(file, render(as, Palette.PLAIN, results, report).getBytes(UTF_8)));
    Triage triage = results.triage();
    terminal.say(
        report.summary()
            + remark
            + (triage.baselined() == 0 ? "" : "; " + triage.baselined() + " more in the baseline"));
    if (newBaseline != null) {
      Report recorded = recorded(results);
      Baseline.write(newBaseline, recorded, results::ran);
      terminal.say(
          "recorded " + count(recorded.findings().size(), "finding") + " in " + newBaseline);
      return CLEAN;
    }
    return report.reaches(failOn) ? FOUND : CLEAN;
  }

  /** Returns the findings that a new baseline holds. */
  Report recorded(Results results) {
    return results.unmerged();
  }

  /** Refuses to record a baseline from a run that hides the old findings. */
  final void checkBaselineUse(boolean hidesOld) {
    if (newBaseline != null && hidesOld) {
      throw new Failure(
          "a comparison in git hides the old findings, so --write-baseline would drop them; give"
              + " only one of the two");
    }
  }

  /** Says how to accept a break, if the report has one that fails the command. */
  static void adviseOnBreaks(Terminal terminal, Report report, int status) {
    if (status == FOUND) {
      BreakAdvice.on(report.findings()).forEach(terminal::say);
    }
  }
}
