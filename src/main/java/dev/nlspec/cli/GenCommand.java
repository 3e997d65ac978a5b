package dev.nlspec.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.nlspec.c.gen.Generator;
import dev.nlspec.c.gen.Recipe;
import dev.nlspec.c.gen.Target;
import dev.nlspec.c.gen.UapiHeader;
import dev.nlspec.engine.Evidence;
import dev.nlspec.engine.Loaded;
import dev.nlspec.engine.UserSpace;
import dev.nlspec.engine.Workspace;
import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.io.AtomicFile;
import dev.nlspec.io.InputFiles;
import dev.nlspec.io.Parallel;
import dev.nlspec.model.Family;
import dev.nlspec.model.Spec;
import dev.nlspec.model.SpecPaths;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Generate a uAPI header, the kernel's policy and operation tables, or user-space C.")
final class GenCommand extends Subcommand {

  @Parameters(
      arity = "0..1",
      paramLabel = "SPEC",
      description = "The spec; with --mode user, also a folder of specs.")
  @Nullable Path bareSpec;

  @Option(
      names = "--spec",
      paramLabel = "SPEC",
      description = "The spec, as the kernel's generator takes it.")
  @Nullable Path namedSpec;

  @Option(names = "--mode", paramLabel = "MODE", description = "uapi (default), kernel or user.")
  @Nullable Target chosenMode;

  @Mixin LoaderOptions loader = new LoaderOptions();
  @Mixin EvidenceArguments places = new EvidenceArguments();

  @Option(names = "--header", description = "Write the header.")
  boolean header;

  @Option(names = "--source", description = "Write the source.")
  boolean source;

  @Option(
      names = "-o",
      paramLabel = "FILE",
      description =
          "Write to FILE, and not to standard output. With --mode user, a folder gets NAME-user.h"
              + " and NAME-user.c of each spec.")
  @Nullable Path output;

  @Option(
      names = "--cmp-out",
      description = "Leave FILE untouched if its content would not change.")
  boolean compare;

  @Option(
      names = "--user-header",
      arity = "1..*",
      paramLabel = "HEADER",
      description = "Include HEADER in the user-space source; other modes only record it.")
  List<String> userHeaders = new ArrayList<>();

  @Option(
      names = "--exclude-op",
      paramLabel = "REGEX",
      description =
          "Leave out the operations whose names start with a match (directional families only).")
  List<String> excluded = new ArrayList<>();

  @Option(
      names = "--function-prefix",
      paramLabel = "PREFIX",
      description = "Start the handlers' names with PREFIX, and not with FAMILY_nl.")
  @Nullable String functionPrefix;

  @Option(
      names = "--preview",
      description = "With --mode uapi: write the site's preview, which also has the structs.")
  boolean preview;

  @Override
  int run(Terminal terminal) {
    Path file = specFile();
    if (chosenMode == null && source) {
      throw new Failure("--source needs --mode, as in --mode kernel");
    }
    Target mode = requireNonNullElse(chosenMode, Target.UAPI);
    // The uAPI has nothing but a header.
    header |= mode == Target.UAPI && !source;
    boolean toFolder =
        mode == Target.USER
            && (Files.isDirectory(file) || (output != null && Files.isDirectory(output)));
    if (header == source && !toFolder) {
      throw new Failure("give one of --header and --source");
    }
    if (preview && mode != Target.UAPI) {
      throw new Failure("--preview needs --mode uapi");
    }
    Stream.of(userHeaders, excluded, Stream.ofNullable(functionPrefix).toList())
        .flatMap(List::stream)
        .forEach(Recipe::checkRecordable);
    if (mode == Target.USER) {
      return runForUserSpace(terminal, file, toFolder);
    }
    Recipe recipe = recipe(file, mode);
    Loaded loaded = loader.workspace().load(file);
    Spec spec = loaded.spec();
    List<Finding> errors = loader.errors(loaded);
    List<Finding> obstacles = errors.isEmpty() ? Generator.obstacles(spec, recipe) : errors;
    if (!obstacles.isEmpty()) {
      terminal.complain(obstacles);
      return FOUND;
    }
    Family family = requireNonNull(spec.family());
    if (!excluded.isEmpty() && !family.isDirectional()) {
      terminal.say("note: " + Recipe.NOTHING_EXCLUDED);
    }
    write(
        terminal,
        output,
        preview ? UapiHeader.preview(family).text() : Generator.generate(family, recipe, output));
    return CLEAN;
  }

  private Recipe recipe(Path spec, Target mode) {
    return new Recipe(Recipe.nameOf(spec), mode, header, userHeaders, excluded, functionPrefix);
  }

  /** Goes on past a spec with errors, so that the others' files are written. */
  private int runForUserSpace(Terminal terminal, Path path, boolean toFolder) {
    Path target = output;
    if (toFolder && target == null) {
      throw new Failure("a folder of specs needs -o DIR");
    }
    List<Path> specs = SpecPaths.expand(List.of(path));
    if (toFolder) {
      UserSpace.requireDistinctNames(specs);
      AtomicFile.createFolder(requireNonNull(target));
    }
    Workspace workspace = loader.workspace();
    try (Evidence evidence = new Evidence(places.options(), workspace)) {
      List<UserSpace.Report> reports =
          Parallel.map(
              specs,
              file -> {
                Loaded loaded = workspace.load(file);
                List<Finding> errors = loader.errors(loaded);
                return !errors.isEmpty()
                    ? new UserSpace.Report(errors, List.of())
                    : evidence
                        .userSpace()
                        .generate(
                            loaded.spec(),
                            recipe(file, Target.USER),
                            toFolder || target == null
                                ? UserSpace.headerOf(file)
                                : Generator.headerBeside(target),
                            header == source,
                            (name, text) ->
                                write(
                                    terminal,
                                    toFolder ? requireNonNull(target).resolve(name) : target,
                                    text));
              });
      reports.forEach(report -> report.notes().forEach(note -> terminal.say("note: " + note)));
      List<Finding> obstacles =
          reports.stream().flatMap(report -> report.obstacles().stream()).toList();
      terminal.complain(obstacles);
      return obstacles.isEmpty() ? CLEAN : FOUND;
    }
  }

  private Path specFile() {
    if (bareSpec != null && namedSpec != null) {
      throw new Failure("gen takes one spec, but got " + namedSpec + " and " + bareSpec);
    }
    Path file = bareSpec != null ? bareSpec : namedSpec;
    if (file == null) {
      throw new Failure("gen needs a spec, as in 'nlspec-doc gen FILE'");
    }
    return file;
  }

  private void write(Terminal terminal, @Nullable Path target, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    if (target == null) {
      terminal.print(text);
    } else if (!compare || !Files.isRegularFile(target) || !InputFiles.holds(target, bytes)) {
      AtomicFile.write(target, bytes);
    }
  }
}
