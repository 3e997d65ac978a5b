package dev.nlspec.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.nlspec.c.gen.Generator;
import dev.nlspec.c.gen.Recipe;
import dev.nlspec.c.gen.Target;
import dev.nlspec.c.gen.UapiHeader;
import dev.nlspec.engine.Loaded;
import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.io.AtomicFile;
import dev.nlspec.io.InputFiles;
import dev.nlspec.model.Family;
import dev.nlspec.model.Spec;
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

@Command(description = "Generate a uAPI header, or the kernel's policy and operation tables.")
final class GenCommand extends Subcommand {

  @Parameters(arity = "0..1", paramLabel = "SPEC", description = "The spec.")
  @Nullable Path bareSpec;

  @Option(
      names = "--spec",
      paramLabel = "SPEC",
      description = "The spec, as the kernel's generator takes it.")
  @Nullable Path namedSpec;

  @Option(names = "--mode", paramLabel = "MODE", description = "uapi (default) or kernel.")
  @Nullable Target chosenMode;

  @Mixin LoaderOptions loader = new LoaderOptions();

  @Option(names = "--header", description = "Write the header.")
  boolean header;

  @Option(names = "--source", description = "Write the source.")
  boolean source;

  @Option(
      names = "-o",
      paramLabel = "FILE",
      description = "Write to FILE, and not to standard output.")
  @Nullable Path output;

  @Option(
      names = "--cmp-out",
      description = "Leave FILE untouched if its content would not change.")
  boolean compare;

  @Option(
      names = "--user-header",
      arity = "1..*",
      paramLabel = "HEADER",
      description = "Recorded in the banner; only user-space code includes it.")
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
    if (mode == Target.USER) {
      throw new Failure(
          "--mode user is not supported; use the kernel's ynl_gen_c.py for user-space code");
    }
    if (header == source) {
      throw new Failure("give one of --header and --source");
    }
    if (preview && mode != Target.UAPI) {
      throw new Failure("--preview needs --mode uapi");
    }
    Stream.of(userHeaders, excluded, Stream.ofNullable(functionPrefix).toList())
        .flatMap(List::stream)
        .forEach(Recipe::checkRecordable);
    Recipe recipe =
        new Recipe(Recipe.nameOf(file), mode, header, userHeaders, excluded, functionPrefix);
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
      terminal.say(
          "note: --exclude-op has no effect on a family with unified ids, as in the kernel's"
              + " generator");
    }
    write(
        terminal,
        preview ? UapiHeader.preview(family).text() : Generator.generate(family, recipe, output));
    return CLEAN;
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

  private void write(Terminal terminal, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    Path target = output;
    if (target == null) {
      terminal.print(text);
    } else if (!compare || !Files.isRegularFile(target) || !InputFiles.holds(target, bytes)) {
      AtomicFile.write(target, bytes);
    }
  }
}
