package dev.nlspec.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.nlspec.engine.Evidence;
import dev.nlspec.engine.Loaded;
import dev.nlspec.engine.Workspace;
import dev.nlspec.export.EvidenceView;
import dev.nlspec.export.IdTable;
import dev.nlspec.export.ModelJson;
import dev.nlspec.export.ModelText;
import dev.nlspec.finding.Finding;
import dev.nlspec.io.Parallel;
import dev.nlspec.model.Family;
import dev.nlspec.model.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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

  @Mixin EvidenceArguments places = new EvidenceArguments();

  @Option(
      names = "--evidence",
      description = "Print what the headers and the C code say of each attribute.")
  boolean withEvidence;

  @Override
  int run(Terminal terminal) {
    List<Finding> faults = new ArrayList<>();
    Workspace workspace = loader.workspace();
    List<Loaded> all = Parallel.map(specs.files(), workspace::load);
    Parallel.map(all, loader::errors).forEach(faults::addAll);
    List<Spec> sound =
        all.stream().map(Loaded::spec).filter(spec -> spec.resolved() != null).toList();
    sound.forEach(spec -> terminal.complain(familyOf(spec).unknownWords()));
    terminal.print(withEvidence ? evidence(workspace, sound) : model(sound));
    terminal.complain(faults);
    return sound.size() == all.size() ? CLEAN : FOUND;
  }

  private static Family familyOf(Spec spec) {
    return requireNonNull(spec.resolved());
  }

  private static String nameOf(Spec spec) {
    return String.valueOf(spec.file().getFileName());
  }

  private String model(List<Spec> all) {
    return switch (format) {
      case TEXT -> all.stream().map(spec -> ModelText.of(familyOf(spec))).collect(joining("\n"));
      case JSON -> ModelJson.of(all.stream().map(ShowCommand::familyOf).toList());
      case TSV ->
          all.stream().map(spec -> IdTable.of(nameOf(spec), familyOf(spec))).collect(joining());
    };
  }

  private String evidence(Workspace workspace, List<Spec> all) {
    try (Evidence evidence = new Evidence(places.options(), workspace)) {
      List<EvidenceView> views =
          Parallel.map(all, spec -> new EvidenceView(familyOf(spec), evidence.code(spec)));
      return switch (format) {
        case TEXT -> views.stream().map(EvidenceView::text).collect(joining("\n"));
        case JSON -> ModelJson.withEvidence(views);
        case TSV ->
            IntStream.range(0, all.size())
                .mapToObj(i -> views.get(i).table(nameOf(all.get(i))))
                .collect(joining());
      };
    }
  }
}
