package dev.nlspec.cli;

import static dev.nlspec.finding.Phrases.count;

import dev.nlspec.compat.Changes;
import dev.nlspec.engine.CheckName;
import dev.nlspec.engine.Plan;
import dev.nlspec.engine.Results;
import dev.nlspec.engine.Selection;
import dev.nlspec.engine.Workspace;
import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Severity;
import dev.nlspec.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Find the changes between two versions of specs that break the wire or source code.",
    customSynopsis = {
      "nlspec-doc diff [OPTIONS] OLD NEW",
      "   or: nlspec-doc diff [OPTIONS] [PATH]    (against HEAD)",
      "   or: nlspec-doc diff [OPTIONS] [PATH...] --against GIT-REF"
    })
final class DiffCommand extends ReportingCommand {
  @Mixin GitOptions git = new GitOptions();

  @Option(
      names = {"--all", "--compatible"},
      description = "List the compatible changes too.")
  boolean all;

  @Override
  int run(Terminal terminal) {
    Workspace workspace = new Workspace(choice.setup());
    if (!git.isUsed() && specs.paths.size() < 2) {
      git.revision = "HEAD";
    }
    if (!git.isUsed() && specs.paths.size() > 2) {
      throw new Failure("diff needs OLD and NEW, or --against GIT-REF");
    }
    Results results =
        check(
            terminal,
            "comparing",
            new Plan("diff").demand(CheckName.DIFF),
            git.isUsed()
                ? git.select(workspace, specs.paths)
                : Selection.between(workspace, specs.paths.get(0), specs.paths.get(1)));
    Report report = recorded(results);
    print(terminal, results, report);
    int status = summarise(terminal, results, report, "");
    int hidden = results.unmerged().findings().size() - report.findings().size();
    if (hidden > 0) {
      terminal.say("--all lists " + count(hidden, "compatible change"));
    }
    adviseOnBreaks(terminal, report, status);
    return status;
  }

  /** Compatible changes are left out unless the user has asked for them. */
  @Override
  Report recorded(Results results) {
    return results
        .unmerged()
        .only(
            finding ->
                all
                    || failOn == Severity.NOTE
                    || finding.severity() != Severity.NOTE
                    || !Changes.isCompatible(finding));
  }
}
