package dev.nlspec.cli;

import static java.util.Objects.requireNonNullElse;

import dev.nlspec.engine.CheckName;
import dev.nlspec.engine.EvidenceOptions;
import dev.nlspec.engine.Plan;
import dev.nlspec.engine.Results;
import dev.nlspec.engine.Selection;
import dev.nlspec.engine.Workspace;
import dev.nlspec.finding.Failure;
import dev.nlspec.model.SpecPaths;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Check specs against their schema and themselves.")
final class LintCommand extends ReportingCommand {
  private static final Path STANDARD_INPUT = Path.of("-");
  @Mixin SchemaOptions schemas = new SchemaOptions();
  @Mixin GitOptions git = new GitOptions();
  @Mixin FixOptions fixes = new FixOptions();

  @Option(
      names = "--kernel-tree",
      paramLabel = "TREE",
      description = "Check each config-cond against the Kconfig files of TREE.")
  @Nullable Path kernelTree;

  @Option(
      names = "--only-specs",
      description = "Pass over YAML files that are not meant as netlink specs.")
  boolean onlySpecs;

  @Option(
      names = "--stdin-filename",
      paramLabel = "FILE",
      description = "The PATH '-' is standard input. Check it as if it were in FILE.")
  @Nullable Path inputName;

  private final HeadStart headStart;

  LintCommand(HeadStart headStart) {
    this.headStart = headStart;
  }

  @Override
  int run(Terminal terminal) {
    Plan plan =
        new Plan("lint")
            .demand(CheckName.LINT)
            .evidence(new EvidenceOptions(kernelTree, List.of(), List.of(), List.of()))
            .fixing(fixes.fixing(git))
            .onlyNew(git.revision != null)
            .onlySpecs(onlySpecs);
    checkBaselineUse(git.revision != null);
    Workspace workspace = new Workspace(schemas.apply(choice.setup()));
    Results results =
        check(
            terminal,
            "linting",
            plan,
            inputName != null || specs.paths.contains(STANDARD_INPUT)
                ? selectInput(workspace, terminal)
                : selectFiles(workspace));
    fixes.print(terminal, results);
    return fixes.preview
        ? summarise(terminal, results, results.report(), "")
        : conclude(terminal, results);
  }

  private Selection selectFiles(Workspace workspace) {
    List<Path> paths = onlySpecs ? SpecPaths.withDependants(specs.paths) : specs.paths;
    return git.isUsed()
        ? git.select(workspace, paths)
        : Selection.of(workspace, paths, headStart::load);
  }

  private Selection selectInput(Workspace workspace, Terminal terminal) {
    if (!specs.paths.stream().allMatch(STANDARD_INPUT::equals)) {
      throw new Failure("standard input cannot go with another PATH; give '-' alone");
    }
    if (git.isUsed()) {
      throw new Failure("standard input cannot go with a comparison in git");
    }
    if (fixes.fix && !fixes.preview) {
      throw new Failure("--fix cannot write to standard input; --diff prints the fixes");
    }
    return Selection.ofText(
        workspace,
        requireNonNullElse(inputName, Path.of("<stdin>")),
        (file, limit) -> Optional.of(terminal.read(limit)));
  }
}
