package dev.nlspec.cli;

import static dev.nlspec.finding.Phrases.count;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Severity;
import dev.nlspec.io.Parallel;
import dev.nlspec.lint.Linter;
import dev.nlspec.model.Family;
import dev.nlspec.report.Report;
import dev.nlspec.report.TextFormat;
import dev.nlspec.site.Site;
import dev.nlspec.yaml.Document;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Lint specs and write their reference.")
final class BuildCommand extends Subcommand {
  @Mixin SpecArguments specs = new SpecArguments();
  @Mixin SchemaOptions schemas = new SchemaOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Where to write. Default: site.")
  Path output = Path.of("site");

  @Option(
      names = "--strict",
      description = "Exit 1 on any error, not only when a spec cannot be rendered.")
  boolean strict;

  @Override
  int run(Terminal terminal) {
    Linter linter = new Linter(schemas.schemas(), null);
    List<Path> files = specs.files();
    List<Finding> findings = new ArrayList<>();
    List<Family> families = new ArrayList<>();
    for (Linter.Result result :
        Parallel.map(files, file -> linter.lint(file, Document.load(file), rule -> true))) {
      findings.addAll(result.findings());
      Family family = result.spec().family();
      if (family != null && family.gaps().isEmpty()) {
        families.add(family);
      }
    }
    Report report = new Report(files.stream().map(Path::toString).toList(), findings);
    terminal.print(TextFormat.render(findings, terminal.palette()));
    new Site().write(families, output);
    terminal.say(
        report.summary() + "; wrote " + count(families.size(), "family") + " to " + output);
    return families.size() < files.size() || (strict && report.reaches(Severity.ERROR))
        ? FOUND
        : CLEAN;
  }
}
