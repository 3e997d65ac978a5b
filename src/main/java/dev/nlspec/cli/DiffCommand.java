package dev.nlspec.cli;

import static dev.nlspec.finding.Phrases.count;

import dev.nlspec.compat.Changes;
import dev.nlspec.compat.SpecPair;
import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Severity;
import dev.nlspec.io.FileView;
import dev.nlspec.report.Report;
import dev.nlspec.report.Triage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Find the changes between two versions of specs that break the wire or source code.",
    customSynopsis = {
      "nlspec-doc diff [OPTIONS] OLD NEW",
      "   or: nlspec-doc diff [OPTIONS] [PATH...] --against GIT-REF"
    })
final class DiffCommand extends CheckCommand {
  @Mixin SpecArguments specs = new SpecArguments();
  @Mixin GitOptions git = new GitOptions();

  @Option(
      names = {"--all", "--compatible"},
      description = "List the compatible changes too.")
  boolean all;

  @Override
  int run(Terminal terminal) {
    GitOptions.Change change =
        git.isUsed()
            ? git.open(specs.paths, terminal)
            : new GitOptions.Change(sides(specs.paths), FileView.DISK, FileView.DISK);
    Triage triage = triage("diff", change.after());
    List<SpecPair> pairs = change.pairs();
    List<Finding> findings = new ArrayList<>();
    terminal
        .map(
            "comparing",
            pairs,
            pair -> triage.applyToChange(pair.old(), pair.now(), pair.changes()))
        .forEach(findings::addAll);
    long compatible = findings.stream().filter(Changes::isCompatible).count();
    boolean hidden =
        !all
            && failOn != Severity.NOTE
            && findings.removeIf(
                finding -> Changes.isCompatible(finding) && finding.severity() == Severity.NOTE);
    int status =
        conclude(
            terminal,
            triage,
            Report.of(pairs.stream().map(pair -> pair.subject().file()).toList(), findings));
    if (hidden) {
      terminal.say("--all lists " + count(compatible, "compatible change"));
    }
    if (status == FOUND
        && findings.stream().anyMatch(finding -> finding.rule().startsWith("wire/"))) {
      terminal.say(
          "to accept an intended break, put '# nlspec: ignore RULE -- REASON' on its element");
    }
    return status;
  }

  private static List<SpecPair> sides(List<Path> paths) {
    if (paths.size() != 2) {
      throw new Failure("diff needs OLD and NEW, or --against GIT-REF");
    }
    return SpecPair.ofPaths(paths.get(0), paths.get(1));
  }
}
