package dev.nlspec.cli;

import dev.nlspec.engine.CheckName;
import dev.nlspec.engine.EvidenceOptions;
import dev.nlspec.engine.Plan;
import dev.nlspec.engine.Results;
import dev.nlspec.engine.Selection;
import dev.nlspec.engine.Workspace;
import dev.nlspec.model.SpecPaths;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Check specs against their schema and themselves.")
final class LintCommand extends ReportingCommand {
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
    List<Path> paths = onlySpecs ? SpecPaths.withDependants(specs.paths) : specs.paths;
    Workspace workspace = new Workspace(schemas.apply(choice.setup()));
    Results results =
        check(
            terminal,
            "linting",
            plan,
            git.isUsed()
                ? git.select(workspace, paths)
                : Selection.of(workspace, paths, headStart::load));
    fixes.print(terminal, results);
    return fixes.preview
        ? summarise(terminal, results, results.report(), "")
        : conclude(terminal, results);
  }
}
