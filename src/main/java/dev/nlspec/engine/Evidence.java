package dev.nlspec.engine;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.nlspec.c.code.CachedCode;
import dev.nlspec.c.code.CodeFacts;
import dev.nlspec.c.code.Requirements;
import dev.nlspec.c.gen.GeneratedFile;
import dev.nlspec.c.link.Headers;
import dev.nlspec.c.link.Linkage;
import dev.nlspec.c.source.CodeOnDisk;
import dev.nlspec.c.source.SourceTree;
import dev.nlspec.c.source.Survey;
import dev.nlspec.c.source.Surveys;
import dev.nlspec.cache.Cache;
import dev.nlspec.finding.Failure;
import dev.nlspec.io.Once;
import dev.nlspec.io.Overlay;
import dev.nlspec.io.Parallel;
import dev.nlspec.lint.rule.Kconfig;
import dev.nlspec.model.Derived;
import dev.nlspec.model.Spec;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What the C side says of the specs of one workspace. Each fact is gathered once, when it is first
 * asked for. One instance serves all threads. Internal.
 */
public final class Evidence implements AutoCloseable {
  /** What all versions share, since it is read from disk. */
  private static final class Disk {
    final Once<EvidenceOptions, Headers> headers = new Once<>();
    final Once<EvidenceOptions, Supplier<CodeOnDisk>> code = new Once<>();
    final Once<Path, List<GeneratedFile>> marked = new Once<>();
    final Once<Path, Kconfig> kconfigs = new Once<>();
    final Cache cache;
    final Surveys surveys;

    Disk(EvidenceOptions options, Set<CheckName> checks) {
      cache =
          options.cached() && !checks.equals(Set.of(CheckName.LINT)) ? Cache.ofUser() : Cache.OFF;
      boolean both = checks.contains(CheckName.CODE) && checks.contains(CheckName.GENERATED);
      surveys = new Surveys(cache, both ? EnumSet.allOf(Survey.Goal.class) : Set.of());
    }
  }

  /** The facts of one family. They are stored with it, so that they are freed with it. */
  private static final class Gathered {
    final Map<Headers, Linkage> linkages = new ConcurrentHashMap<>();
    final Map<Evidence, CodeFacts> facts = new ConcurrentHashMap<>();
  }

  private final EvidenceOptions options;
  private final Workspace workspace;
  private final Supplier<Overlay> version;
  private final Disk disk;
  private final Once<Path, EvidenceOptions> places = new Once<>();
  private final Once<EvidenceOptions, Headers> ownHeaders = new Once<>();
  private final Once<EvidenceOptions, CachedCode> code = new Once<>();

  /** Takes the C files as they are on disk. */
  public Evidence(EvidenceOptions options, Workspace workspace) {
    this(options, workspace, Set.of());
  }

  /** Takes the checks that will ask, so that they can share their work. */
  Evidence(EvidenceOptions options, Workspace workspace, Set<CheckName> checks) {
    this(options, workspace, () -> Overlay.NONE, new Disk(options, checks));
  }

  private Evidence(
      EvidenceOptions options, Workspace workspace, Supplier<Overlay> version, Disk disk) {
    this.options = options;
    this.workspace = workspace;
    this.version = version;
    this.disk = disk;
  }

  /**
   * Returns the evidence of another version of the C files, which is asked for only if it is
   * needed.
   */
  Evidence viewing(Supplier<Overlay> files) {
    Once<Evidence, Overlay> once = new Once<>();
    return new Evidence(options, workspace, () -> once.get(this, files), disk);
  }

  /** Returns where the C side of a spec is. */
  EvidenceOptions placesOf(Path spec) {
    return places.get(spec, () -> options.completedFor(spec, workspace.project(spec)));
  }

  /** Returns the command of the user's C compiler. */
  static String compiler() {
    String compiler = requireNonNullElse(System.getenv("CC"), "");
    return compiler.isBlank() ? "cc" : compiler;
  }

  /** Returns the headers of a spec, and fails if the compiler does not work. */
  Headers headers(Path spec) {
    EvidenceOptions where = placesOf(spec);

    Overlay files = version.get();
    boolean differs = files.hasAny(file -> file.toString().endsWith(".h"));
    return (differs ? ownHeaders : disk.headers)
        .get(
            where,
            () ->
                new Headers(
                    compiler(),
                    where.tree(),
                    where.headerFolders(),
                    where.includes(),
                    differs ? files : Overlay.NONE,
                    disk.cache));
  }

  /** Returns the real C symbols of a resolved spec. */
  public Linkage linkage(Spec spec) {
    return gathered(spec)
        .linkages
        .computeIfAbsent(
            headers(spec.file()), headers -> headers.link(requireNonNull(spec.resolved())));
  }

  /**
   * Returns the linkage with at least its names, which is quicker unless all of it is known
   * already.
   */
  Linkage names(Spec spec) {
    Headers headers = headers(spec.file());
    Linkage known = gathered(spec).linkages.get(headers);
    return known != null ? known : headers.linkNames(requireNonNull(spec.resolved()));
  }

  private static Gathered gathered(Spec spec) {
    return Derived.of(requireNonNull(spec.resolved()), Gathered.class, key -> new Gathered());
  }

  /** Returns what the code does with the attributes of a resolved spec. */
  public CodeFacts code(Spec spec) {
    startReadingCode(spec.file());
    return gathered(spec)
        .facts
        .computeIfAbsent(
            this,
            key ->
                new CodeFacts(requireNonNull(spec.resolved()), names(spec), codeOf(spec.file())));
  }

  /** Returns the attributes that the handlers of a resolved spec demand. */
  public Requirements requirements(Spec spec) {
    return codeOf(spec.file()).requirements(requireNonNull(spec.resolved()), names(spec));
  }

  SourceTree sourceTree(Path spec) {
    return codeOf(spec).tree();
  }

  private CachedCode codeOf(Path spec) {
    EvidenceOptions where = placesOf(spec);
    return code.get(
        where,
        () ->
            new CachedCode(
                startReadingCode(spec).get(), version.get(), where.headerFolders(), disk.cache));
  }

  /**
   * Starts the walk over the code before a spec is even read, since it takes longest. If that
   * fails, the check of the spec meets the same failure and reports it.
   */
  void startEarly(Path spec) {
    Parallel.start(() -> startReadingCode(spec));
  }

  /** Starts the walk over a spec's code, so that it runs beside the compiler. */
  Supplier<CodeOnDisk> startReadingCode(Path spec) {
    EvidenceOptions where = placesOf(spec);
    if (!where.hasCode()) {
      throw new Failure(spec + ": " + EvidenceOptions.NO_CODE);
    }
    return disk.code.get(
        where,
        () ->
            Parallel.start(() -> new CodeOnDisk(where.tree(), where.codeFolders(), disk.surveys)));
  }

  /** Returns the files with a generator's banner where a spec's C side is. */
  List<GeneratedFile> generatedFiles(Path spec) {
    EvidenceOptions where = placesOf(spec);
    return Stream.of(
            Stream.ofNullable(where.tree()).filter(tree -> holds(tree, spec)),
            where.includeFolders().stream(),
            where.codeFolders().stream())
        .flatMap(folders -> folders)
        .flatMap(
            folder ->
                GeneratedFile.inVersion(
                    folder,
                    disk.marked.get(folder, () -> GeneratedFile.below(folder, disk.surveys)),
                    version.get())
                    .stream())
        .toList();
  }

  private static boolean holds(Path tree, Path spec) {
    return spec.toAbsolutePath().normalize().startsWith(tree.toAbsolutePath().normalize());
  }

  /** Returns the generator of user-space code that takes its C names from this evidence. */
  public UserSpace userSpace() {
    return new UserSpace(this);
  }

  Cache cache() {
    return disk.cache;
  }

  Kconfig kconfig(Path tree) {
    return disk.kconfigs.get(tree, () -> new Kconfig(tree));
  }

  /** Closes what this version has opened, and what it shares with the others. */
  @Override
  public void close() {
    ownHeaders.values().forEach(Headers::close);
    disk.headers.values().forEach(Headers::close);
    disk.cache.close();
  }
}
