package dev.nlspec.engine;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.nlspec.c.code.CodeFacts;
import dev.nlspec.c.code.CodeReader;
import dev.nlspec.c.gen.GeneratedFile;
import dev.nlspec.c.link.Headers;
import dev.nlspec.c.link.Linkage;
import dev.nlspec.c.source.SourceTree;
import dev.nlspec.finding.Failure;
import dev.nlspec.io.Once;
import dev.nlspec.io.Parallel;
import dev.nlspec.lint.rule.Kconfig;
import dev.nlspec.model.Derived;
import dev.nlspec.model.Family;
import dev.nlspec.model.Spec;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What the C side says of the specs of one workspace. Each fact is gathered once, when it is first
 * asked for. One instance serves all threads. Internal.
 */
public final class Evidence implements AutoCloseable {
  /** Kept with a family, so that it goes when the family does. */
  private static final class Gathered {
    final Map<Evidence, Linkage> linkages = new ConcurrentHashMap<>();
  }

  private final Once<EvidenceOptions, Supplier<CodeReader>> readers = new Once<>();
  private final EvidenceOptions options;
  private final Workspace workspace;
  private final Once<Path, EvidenceOptions> places = new Once<>();
  private final Once<EvidenceOptions, Headers> headers = new Once<>();
  private final Once<Path, List<GeneratedFile>> marked = new Once<>();
  private final Once<Path, Kconfig> kconfigs = new Once<>();

  public Evidence(EvidenceOptions options, Workspace workspace) {
    this.options = options;
    this.workspace = workspace;
  }

  /** Returns where the C side of a spec is. */
  EvidenceOptions placesOf(Path spec) {
    return places.get(spec, () -> options.completedFor(spec, workspace.project(spec)));
  }

  /** Returns the headers of a spec, and fails if the compiler does not work. */
  Headers headers(Path spec) {
    EvidenceOptions where = placesOf(spec);
    String compiler = requireNonNullElse(System.getenv("CC"), "");
    return headers.get(
        where,
        () ->
            new Headers(
                compiler.isBlank() ? "cc" : compiler,
                where.tree(),
                where.headerFolders(),
                where.includes()));
  }

  /** Returns the real C symbols of a resolved spec. */
  public Linkage linkage(Spec spec) {
    Family family = requireNonNull(spec.resolved());
    return linkagesOf(family).computeIfAbsent(this, key -> headers(spec.file()).link(family));
  }

  private static Map<Evidence, Linkage> linkagesOf(Family family) {
    return Derived.of(family, Gathered.class, key -> new Gathered()).linkages;
  }

  /** Returns what the code does with the attributes of a resolved spec. */
  public CodeFacts code(Spec spec) {
    Supplier<CodeReader> reader = startReadingCode(spec.file());
    Family family = requireNonNull(spec.resolved());
    Linkage known = linkagesOf(family).get(this);
    Linkage linkage = known != null ? known : headers(spec.file()).linkNames(family);
    return new CodeFacts(family, linkage, reader.get());
  }

  /** Starts the walk over a spec's code, so that it runs beside the compiler. */
  Supplier<CodeReader> startReadingCode(Path spec) {
    EvidenceOptions where = placesOf(spec);
    if (!where.hasCode()) {
      throw new Failure(spec + ": " + EvidenceOptions.NO_CODE);
    }
    return readers.get(
        where,
        () ->
            Parallel.start(
                () ->
                    new CodeReader(
                        new SourceTree(where.tree(), where.codeFolders(), where.headerFolders()))));
  }

  /** Returns the files with a generator's banner where a spec's C side is. */
  List<GeneratedFile> generatedFiles(Path spec) {
    EvidenceOptions where = placesOf(spec);
    return Stream.of(
            Stream.ofNullable(where.tree()).filter(tree -> holds(tree, spec)),
            where.includeFolders().stream(),
            where.codeFolders().stream())
        .flatMap(folders -> folders)
        .flatMap(folder -> marked.get(folder, () -> GeneratedFile.below(folder)).stream())
        .toList();
  }

  private static boolean holds(Path tree, Path spec) {
    return spec.toAbsolutePath().normalize().startsWith(tree.toAbsolutePath().normalize());
  }

  Kconfig kconfig(Path tree) {
    return kconfigs.get(tree, () -> new Kconfig(tree));
  }

  @Override
  public void close() {
    headers.values().forEach(Headers::close);
  }
}
