package dev.nlspec.cli;

import static dev.nlspec.finding.Phrases.count;

import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Source;
import dev.nlspec.io.AtomicFile;
import dev.nlspec.io.Parallel;
import dev.nlspec.io.UnifiedDiff;
import dev.nlspec.lint.Fixer;
import dev.nlspec.lint.Linter;
import dev.nlspec.report.Report;
import dev.nlspec.report.Triage;
import dev.nlspec.yaml.Document;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Check specs against their schema and themselves.")
final class LintCommand extends CheckCommand {
  /** What is kept of one spec once it is checked. */
  private record Outcome(List<Finding> findings, int fixes, String patch) {}

  @Mixin SpecArguments specs = new SpecArguments();
  @Mixin SchemaOptions schemas = new SchemaOptions();

  @Option(
      names = "--kernel-tree",
      paramLabel = "TREE",
      description = "Check each config-cond against the Kconfig files of TREE.")
  @Nullable Path kernelTree;

  @Option(names = "--fix", description = "Apply the safe fixes, which change no id and no name.")
  boolean fix;

  @Option(
      names = "--diff",
      description = "With --fix: write nothing, and print the changes as a patch.")
  boolean preview;

  @Override
  int run(Terminal terminal) {
    if (preview && !fix) {
      throw new Failure("--diff previews fixes, so it needs --fix");
    }
    Triage triage = triage("lint");
    Linting linting = new Linting(new Linter(schemas.schemas(), kernelTree), triage);
    List<Path> files = specs.files();
    List<Finding> findings = new ArrayList<>();
    int fixes = 0;
    for (Outcome outcome : Parallel.map(files, file -> check(linting, file))) {
      findings.addAll(outcome.findings);
      fixes += outcome.fixes;
      terminal.print(outcome.patch);
    }
    if (fix) {
      terminal.say((preview ? "would fix " : "fixed ") + count(fixes, "finding"));
    }
    Report report = Report.of(files, findings);
    return preview ? summarise(terminal, triage, report) : conclude(terminal, triage, report);
  }

  private Outcome check(Linting linting, Path file) {
    Document document = Document.load(file);
    if (!fix) {
      return new Outcome(linting.of(file, document).findings(), 0, "");
    }
    Fixer.Result mended = Fixer.mend(document, text -> linting.of(file, text).findings());
    Source source = mended.document().source();
    if (preview) {
      return new Outcome(
          linting.of(file, document).findings(),
          mended.applied(),
          UnifiedDiff.of(file.toString(), document.source().text(), source.text()));
    }
    if (mended.applied() > 0) {
      AtomicFile.write(file, source.bytes());
    }
    return new Outcome(mended.findings(), mended.applied(), "");
  }
}
