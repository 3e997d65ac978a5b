package dev.nlspec.schema;

import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Span;
import dev.nlspec.finding.Spelling;
import dev.nlspec.io.FileView;
import dev.nlspec.yaml.Mapping;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Checks specs against their schemas. One instance serves many specs, on any thread. */
public final class SchemaCheck {
  static final List<String> LEVELS =
      List.of("genetlink", "genetlink-c", "genetlink-legacy", "netlink-raw");

  /**
   * The outcome for one spec.
   *
   * @param tree the spec with its misspelt keys corrected, so that later checks do not report the
   *     same typo again
   * @param complete false if there were so many violations that the check stopped
   */
  public record Result(List<Finding> findings, Mapping tree, boolean complete) {}

  private static final SchemaFolder BUNDLED = new SchemaFolder(null, FileView.DISK);

  private final Map<Path, SchemaFolder> folders = new ConcurrentHashMap<>();
  private final @Nullable Path fixedFolder;
  private final @Nullable String fixedFile;
  private final boolean lookBesideSpec;

  private final FileView files;

  private SchemaCheck(@Nullable Path fixedFolder, boolean lookBesideSpec, FileView files) {
    this(fixedFolder, null, lookBesideSpec, files);
  }

  private SchemaCheck(
      @Nullable Path fixedFolder,
      @Nullable String fixedFile,
      boolean lookBesideSpec,
      FileView files) {
    this.fixedFile = fixedFile;
    this.files = files;
    this.fixedFolder = fixedFolder;
    this.lookBesideSpec = lookBesideSpec;
  }

  /** Uses the schema in the folder above each spec's, as in a kernel tree, else the bundled one. */
  public static SchemaCheck automatic(FileView files) {
    return new SchemaCheck(null, true, files);
  }

  public static SchemaCheck bundled() {
    return new SchemaCheck(null, false, FileView.DISK);
  }

  public static SchemaCheck from(Path folder) {
    return from(folder, FileView.DISK);
  }

  /** Uses the schemas of one folder, as a view has them. */
  public static SchemaCheck from(Path folder, FileView files) {
    if (!Files.isDirectory(folder)) {
      throw new Failure(folder + ": no such schema folder");
    }
    return new SchemaCheck(folder, false, files);
  }

  /** Uses one schema, whatever protocol a spec names. */
  public static SchemaCheck fromFile(Path file, FileView files) {
    if (!Files.isRegularFile(file)) {
      throw new Failure(file + ": no such schema file");
    }
    return new SchemaCheck(
        file.resolveSibling(""), String.valueOf(file.getFileName()), false, files);
  }

  /** Sets up the validator, so that the first check need not. */
  public static void prepare() {
    SchemaDialects.named("");
  }

  /** Returns what every level together allows, with a description of each key. Internal. */
  public static Grammar language() {
    return Grammar.of(BUNDLED, "language.json");
  }

  /** Returns what a spec's schema allows. Internal. */
  public Grammar grammar(Path specFile, Mapping spec) {
    Validation validation = choose(specFile, spec);
    return Grammar.of(validation.folder(), validation.file());
  }

  public Result check(Path specFile, Mapping spec) {
    return check(specFile, spec, key -> false);
  }

  /** Checks a spec in which the keys that {@code extra} admits may stand anywhere. */
  public Result check(Path specFile, Mapping spec, Predicate<String> extra) {
    Validation validation = choose(specFile, spec);
    Validation.Verdict verdict = validation.judge(spec, extra);
    Map<Span, String> typos = verdict.typos();
    List<Finding> findings = verdict.findings();
    if (typos.isEmpty() || !verdict.complete()) {
      return new Result(findings, spec, verdict.complete());
    }
    // Drop follow-on errors: those that go away once the typos are mended, such as a missing key.
    Mapping mended = spec.withKeys(typos);
    Set<String> lasting = new HashSet<>();
    validation.judge(mended, extra).findings().forEach(f -> lasting.add(identity(f)));
    return new Result(
        findings.stream()
            .filter(
                f ->
                    lasting.contains(identity(f))
                        || (typos.containsKey(f.span())
                            && f.rule().equals(SchemaFaults.UNKNOWN_KEY.id())))
            .toList(),
        mended,
        true);
  }

  private static String identity(Finding finding) {
    return finding.span().start() + finding.message();
  }

  private Validation choose(Path specFile, Mapping spec) {
    String declared = spec.has("protocol") ? spec.text("protocol", "") : "genetlink";
    Path place = lookBesideSpec ? specFile.resolveSibling("..").normalize() : fixedFolder;
    SchemaFolder folder =
        place == null
            ? BUNDLED
            : folders.computeIfAbsent(place, key -> new SchemaFolder(key, files));
    String level = declared;
    if (!LEVELS.contains(declared)
        && ((lookBesideSpec && !hasAnyLevel(folder)) || folder.fileFor(declared).isEmpty())) {
      level =
          Spelling.nearest(declared, LEVELS)
              .orElse(spec.has("protonum") ? "netlink-raw" : "genetlink-legacy");
    }
    Optional<String> file = fixedFile == null ? folder.fileFor(level) : Optional.of(fixedFile);
    if (file.isPresent()) {
      return new Validation(folder, file.get(), level, BUNDLED);
    }
    if (fixedFolder != null) {
      throw new Failure(fixedFolder + ": no " + level + ".yaml here, which " + specFile + " needs");
    }
    return new Validation(BUNDLED, BUNDLED.fileFor(level).orElseThrow(), level, BUNDLED);
  }

  /**
   * Returns whether a folder holds schemas. In any other folder, a file that happens to be named
   * like a spec's unknown protocol must not be taken for its schema.
   */
  private static boolean hasAnyLevel(SchemaFolder folder) {
    return LEVELS.stream().anyMatch(level -> folder.fileFor(level).isPresent());
  }
}
