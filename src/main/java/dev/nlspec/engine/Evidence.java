package dev.nlspec.engine;

import static java.util.Objects.requireNonNullElse;

import dev.nlspec.c.gen.GeneratedFile;
import dev.nlspec.c.link.Headers;
import dev.nlspec.io.Once;
import dev.nlspec.lint.rule.Kconfig;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the C side says of the specs of one workspace. Each fact is gathered once, when it is first
 * asked for. One instance serves all threads. Internal.
 */
public final class Evidence implements AutoCloseable {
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
                where.includeFolders(),
                where.includes()));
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
