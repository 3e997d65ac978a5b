package dev.nlspec.cli;

import static dev.nlspec.finding.Phrases.count;

import dev.nlspec.compat.Changes;
import dev.nlspec.compat.SpecPair;
import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Severity;
import dev.nlspec.io.Parallel;
import dev.nlspec.model.Spec;
import dev.nlspec.model.SpecPaths;
import dev.nlspec.report.Report;
import dev.nlspec.report.Triage;
import java.nio.file.Files;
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
    Triage triage = triage("diff");
    List<SpecPair> pairs = git.isUsed() ? git.pairs(specs.paths) : sides(specs.paths);
    List<Finding> findings = new ArrayList<>();
    terminal
        .map(
            "comparing",
            pairs,
            pair ->
                triage.applyToChange(
                    pair.subject(), pair.now() == null ? null : pair.old(), pair.changes()))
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
            new Report(
                pairs.stream().map(pair -> pair.subject().document().source().name()).toList(),
                findings));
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
    List<Spec> before = Parallel.map(SpecPaths.expand(paths.subList(0, 1)), Spec::load);
    List<Spec> after = Parallel.map(SpecPaths.expand(paths.subList(1, 2)), Spec::load);
    boolean oldFolder = Files.isDirectory(paths.get(0));
    boolean newFolder = Files.isDirectory(paths.get(1));
    if (!oldFolder && !newFolder) {
      return List.of(new SpecPair(before.get(0), after.get(0)));
    }
    // A file against a folder is about that one family.
    return SpecPair.of(before, after).stream()
        .filter(pair -> (oldFolder || pair.old() != null) && (newFolder || pair.now() != null))
        .toList();
  }
}
