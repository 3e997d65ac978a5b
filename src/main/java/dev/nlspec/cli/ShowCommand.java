package dev.nlspec.cli;

import static java.util.stream.Collectors.joining;

import dev.nlspec.engine.Loaded;
import dev.nlspec.engine.Workspace;
import dev.nlspec.export.IdTable;
import dev.nlspec.export.ModelJson;
import dev.nlspec.export.ModelText;
import dev.nlspec.finding.Finding;
import dev.nlspec.io.Parallel;
import dev.nlspec.model.Family;
import dev.nlspec.model.Spec;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Print the resolved model of specs, with every implicit number.")
final class ShowCommand extends Subcommand {
  enum Output {
    TEXT,
    JSON,
    TSV
  }

  @Mixin SpecArguments specs = new SpecArguments();

  @Mixin LoaderOptions loader = new LoaderOptions();

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default), json or tsv.")
  Output format = Output.TEXT;

  @Override
  int run(Terminal terminal) {
    List<Family> families = new ArrayList<>();
    List<String> parts = new ArrayList<>();
    List<Finding> faults = new ArrayList<>();
    Workspace workspace = loader.workspace();
    List<Loaded> all = Parallel.map(specs.files(), workspace::load);
    Parallel.map(all, loader::errors).forEach(faults::addAll);
    for (Loaded loaded : all) {
      Spec spec = loaded.spec();
      Family family = spec.resolved();
      if (family != null) {
        families.add(family);
        terminal.complain(family.unknownWords());
        if (format == Output.TSV) {
          parts.add(IdTable.of(String.valueOf(spec.file().getFileName()), family));
        }
      }
    }
    terminal.print(
        switch (format) {
          case TEXT -> families.stream().map(ModelText::of).collect(joining("\n"));
          case JSON -> ModelJson.of(families);
          case TSV -> String.join("", parts);
        });
    terminal.complain(faults);
    return families.size() == all.size() ? CLEAN : FOUND;
  }
}
