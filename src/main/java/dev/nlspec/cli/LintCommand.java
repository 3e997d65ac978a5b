package dev.nlspec.cli;

import static dev.nlspec.finding.Phrases.count;

import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Source;
import dev.nlspec.io.AtomicFile;
import dev.nlspec.io.FileView;
import dev.nlspec.io.UnifiedDiff;
import dev.nlspec.lint.Fixer;
import dev.nlspec.lint.Linter;
import dev.nlspec.model.Spec;
import dev.nlspec.model.SpecPaths;
import dev.nlspec.report.Novelty;
import dev.nlspec.report.Report;
import dev.nlspec.report.Triage;
import dev.nlspec.yaml.Document;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Check specs against their schema and themselves.")
final class LintCommand extends CheckCommand {
  /**
   * A file to check, with its content if that is known already, and its old version if only new
   * findings count.
   */
  private record Job(Path file, @Nullable Document document, @Nullable Spec old) {}

  /** What is kept of one spec once it is checked. */
  private record Outcome(Path file, List<Finding> findings, int fixes, String patch) {}

  @Mixin SpecArguments specs = new SpecArguments();
  @Mixin SchemaOptions schemas = new SchemaOptions();
  @Mixin GitOptions git = new GitOptions();

  @Option(
      names = "--kernel-tree",
      paramLabel = "TREE",
      description = "Check each config-cond against the Kconfig files of TREE.")
  @Nullable Path kernelTree;

  @Option(
      names = "--only-specs",
      description = "Pass over YAML files that are not meant as netlink specs.")
  boolean onlySpecs;

  @Option(names = "--fix", description = "Apply the safe fixes, which change no id and no name.")
  boolean fix;

  @Option(
      names = "--diff",
      description = "With --fix: write nothing, and print the changes as a patch.")
  boolean preview;

  private final HeadStart headStart;

  LintCommand(HeadStart headStart) {
    this.headStart = headStart;
  }

  @Override
  int run(Terminal terminal) {
    if (preview && !fix) {
      throw new Failure("--diff previews fixes, so it needs --fix");
    }
    if (fix && !preview && git.staged) {
      throw new Failure("--fix writes to the work tree, so it cannot go with --staged");
    }
    if (newBaseline != null && git.revision != null) {
      throw new Failure(
          "--against hides the old findings, so --write-baseline would drop them; give only one of"
              + " the two");
    }
    if (onlySpecs) {
      specs.paths = SpecPaths.withDependants(specs.paths);
    }
    GitOptions.Change change = git.isUsed() ? git.open(specs.paths, terminal) : null;
    FileView now = change == null ? FileView.DISK : change.after();
    Triage triage = triage("lint", now);
    Linting linting = new Linting(new Linter(schemas.schemas(now), kernelTree), triage);
    Linting earlier =
        change == null
            ? linting
            : new Linting(linting.linter().with(schemas.schemas(change.before())), triage);
    List<Outcome> outcomes =
        terminal.map("linting", jobs(change), job -> check(linting, earlier, job)).stream()
            .flatMap(Optional::stream)
            .toList();
    List<Path> files = new ArrayList<>();
    List<Finding> findings = new ArrayList<>();
    int fixes = 0;
    for (Outcome outcome : outcomes) {
      files.add(outcome.file);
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

  private List<Job> jobs(GitOptions.@Nullable Change change) {
    if (change == null) {
      return specs.files().stream().map(file -> new Job(file, null, null)).toList();
    }
    return change.pairs().stream()
        .filter(pair -> pair.now() != null)
        .map(
            pair ->
                new Job(
                    pair.subject().file(),
                    pair.subject().document(),
                    git.revision == null ? null : pair.old()))
        .toList();
  }

  /** A schema that was broken must not block the change that mends it. */
  private static List<Finding> oldFindings(Spec old, Linting earlier, Linting now) {
    try {
      return earlier.of(old.file(), old.document()).findings();
    } catch (Failure e) {
      return now.of(old.file(), old.document()).findings();
    }
  }

  private Optional<Outcome> check(Linting linting, Linting earlier, Job job) {
    Path file = job.file;
    Document document = job.document == null ? headStart.load(file) : job.document;
    if (onlySpecs && !Spec.looksLikeSpec(document)) {
      return Optional.empty();
    }
    List<Finding> known = job.old == null ? List.of() : oldFindings(job.old, earlier, linting);
    Function<Document, List<Finding>> check =
        text ->
            known.isEmpty()
                ? linting.of(file, text).findings()
                : Novelty.introduced(known, linting.of(file, text).findings());
    if (!fix) {
      return Optional.of(new Outcome(file, check.apply(document), 0, ""));
    }
    Fixer.Result mended = Fixer.mend(document, check);
    Source source = mended.document().source();
    if (preview) {
      String mark = source.hasByteOrderMark() ? "\uFEFF" : "";
      return Optional.of(
          new Outcome(
              file,
              check.apply(document),
              mended.applied(),
              UnifiedDiff.of(
                  file.toString(), mark + document.source().text(), mark + source.text())));
    }
    if (mended.applied() > 0) {
      AtomicFile.write(file, source.bytes());
    }
    return Optional.of(new Outcome(file, mended.findings(), mended.applied(), ""));
  }
}
