package dev.nlspec.site;

import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;

import dev.nlspec.c.gen.CText;
import dev.nlspec.c.gen.RealHeader;
import dev.nlspec.c.gen.Recipe;
import dev.nlspec.c.gen.UapiHeader;
import dev.nlspec.export.Dossier;
import dev.nlspec.export.Timeline;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.finding.Span;
import dev.nlspec.io.InputFiles;
import dev.nlspec.io.Parallel;
import dev.nlspec.kernel.Snapshot;
import dev.nlspec.kernel.drift.Drift;
import dev.nlspec.model.Family;
import dev.nlspec.model.Spec;
import dev.nlspec.site.view.Anchors;
import dev.nlspec.site.view.EvidenceWords;
import dev.nlspec.site.view.Page;
import dev.nlspec.site.view.PageBuilder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the reference of some specs, a batch at a time, so that no more than that is in memory.
 */
public final class Site {
  public static final RuleInfo DUPLICATE =
      RuleInfo.error("site/duplicate-family", "Two specs have one family name")
          .because(
              "A site has one page for each name, so only the first of the specs is rendered.");

  private static final int LONGEST_SLUG = 100;

  /** A batch takes specs until their files have this many bytes. */
  private static final int BATCH_BYTES = 1 << 20;

  /**
   * What a build did.
   *
   * @param findings the linter's and the site's own, in the order of the files
   * @param rendered how many of the specs have a page
   * @param notes remarks on the options, which fail nothing
   */
  public record Result(List<Finding> findings, int rendered, List<String> notes) {
    public Result(List<Finding> findings, int rendered) {
      this(findings, rendered, List.of());
    }
  }

  /** A spec with the findings to show for it, and its evidence if there is any. */
  public record Checked(
      Spec spec, List<Finding> findings, @Nullable Dossier dossier, Timeline timeline) {
    public Checked(Spec spec, List<Finding> findings) {
      this(spec, findings, null, Timeline.NONE);
    }
  }

  /** A loaded spec whose checks are still to run. Internal. */
  public record Unchecked(Spec spec, Supplier<Checked> check) {}

  /**
   * A spec that waits for its page.
   *
   * @param first where an earlier spec has taken the family's name, or null
   */
  private record Waiting(Unchecked loaded, String slug, @Nullable Span first) {}

  private record Outcome(List<Finding> findings, Renderer.@Nullable Listed listed) {}

  private final Map<String, Snapshot> kernels = new LinkedHashMap<>();
  private final SiteOptions options;
  private final OutputFolder out;
  private final Supplier<Renderer> renderer;
  private final Map<String, Span> names = new HashMap<>();
  private final Set<String> slugs = new HashSet<>(Set.of("index"));

  private Site(SiteOptions options) {
    for (Path file : options.snapshots()) {
      Snapshot snapshot = Snapshot.read(file);
      String stem = String.valueOf(file.getFileName()).replaceFirst("\\.(json|nlctrl)$", "");
      kernels.put(
          Stream.of(snapshot.release(), stem)
              .filter(label -> !label.isEmpty() && !kernels.containsKey(label))
              .findFirst()
              .orElse(file.toString()),
          snapshot);
    }
    if (options.rst()) {
      // Sphinx keeps these names for itself.
      slugs.addAll(List.of("self", "genindex", "modindex", "search"));
    }
    this.options = options;
    this.out = new OutputFolder(options.folder());
    this.renderer =
        Parallel.start(
            () -> options.rst() ? new RstRenderer(options, out) : new HtmlRenderer(options, out));
  }

  /** Renders each file that resolves, once {@code checker} has loaded it. */
  public static Result build(
      List<Path> files, Function<Path, Checked> checker, SiteOptions options) {
    return build(
        options,
        files,
        file -> {
          Checked checked = checker.apply(file);
          return new Unchecked(checked.spec, () -> checked);
        });
  }

  /** Renders each file that resolves, and checks it just before. Internal. */
  public static Result build(
      SiteOptions options, List<Path> files, Function<Path, Unchecked> loader) {
    Site site = new Site(options);
    boolean complete = false;
    try {
      Result result = site.render(files, loader);
      complete = result.rendered == files.size();
      return result;
    } finally {
      site.out.finish(complete);
    }
  }

  /** Loads the classes of the template engine, so that the first page need not. Internal. */
  public static int prepare() {
    return new Templates(null).unused().size();
  }

  private Result render(List<Path> files, Function<Path, Unchecked> loader) {
    List<Outcome> outcomes = new ArrayList<>();
    for (int start = 0, end = 0; start < files.size(); start = end) {
      for (long bytes = 0; end < files.size() && bytes < BATCH_BYTES; end++) {
        bytes += InputFiles.size(files.get(end));
      }
      outcomes.addAll(renderBatch(files.subList(start, end), loader));
    }
    List<Renderer.Listed> listed =
        outcomes.stream()
            .map(Outcome::listed)
            .filter(Objects::nonNull)
            .sorted(Comparator.comparing(Renderer.Listed::name))
            .toList();
    renderer.get().index(listed);
    return new Result(
        outcomes.stream().flatMap(outcome -> outcome.findings.stream()).toList(),
        listed.size(),
        renderer.get().notes());
  }

  private List<Outcome> renderBatch(List<Path> files, Function<Path, Unchecked> loader) {
    // Each is taken out of its holder when it is rendered, so that its evidence can be freed.
    List<AtomicReference<Waiting>> batch =
        Parallel.largestFirst(files, InputFiles::size, loader).stream()
            .map(loaded -> new AtomicReference<>(name(loaded)))
            .toList();
    return Parallel.largestFirst(
        batch,
        holder -> InputFiles.size(requireNonNull(holder.get()).loaded.spec.file()),
        holder -> render(requireNonNull(holder.getAndSet(null))));
  }

  /** Names go to the specs in the order of the files. */
  private Waiting name(Unchecked loaded) {
    Family family = loaded.spec.resolved();
    if (family == null) {
      return new Waiting(loaded, "", null);
    }
    Span first = names.putIfAbsent(family.name(), family.source().head());
    return new Waiting(
        loaded,
        first == null ? slug(options.stemOf(loaded.spec.file(), family.name())) : "",
        first);
  }

  private Outcome render(Waiting waiting) {
    Checked checked = waiting.loaded.check.get();
    Spec spec = checked.spec;
    Family family = spec.resolved();
    if (family == null) {
      return new Outcome(checked.findings.isEmpty() ? spec.faults() : checked.findings, null);
    }
    Span first = waiting.first;
    if (first != null) {
      Finding twice =
          DUPLICATE
              .at(
                  family.source().head(),
                  "family " + quote(family.name()) + " is also in " + first.source().name())
              .withRelated(first, "rendered from here")
              .withPath("name");
      return new Outcome(Stream.concat(checked.findings.stream(), Stream.of(twice)).toList(), null);
    }
    String path = Recipe.nameOf(spec.file());
    Anchors anchors = new Anchors(family);
    Dossier dossier = checked.dossier == null ? null : withKernels(checked.dossier);
    CText header =
        dossier == null || !dossier.hasHeader()
            ? UapiHeader.preview(family)
            : RealHeader.preview(
                family,
                dossier.linkage(),
                place -> dossier.place(place.file(), place.line()).toString());
    EvidenceWords evidence =
        dossier == null ? null : new EvidenceWords(dossier, anchors, options::sourceOf);
    Page page =
        new PageBuilder(family, anchors, header.lines(), kernels, evidence, checked.timeline)
            .build(waiting.slug, path);
    return new Outcome(
        checked.findings,
        renderer
            .get()
            .family(
                new Renderer.Prepared(
                    spec, family, path, anchors, header, page, dossier, checked.timeline)));
  }

  private Dossier withKernels(Dossier dossier) {
    Dossier result = dossier;
    for (Map.Entry<String, Snapshot> kernel : kernels.entrySet()) {
      Drift drift = Drift.of(dossier.family(), kernel.getValue(), false);
      result = result.withKernel(kernel.getKey(), drift.findings(), drift.coverage());
    }
    return result;
  }

  /** Returns a file stem that no other family has, even where file names ignore case. */
  private String slug(String name) {
    String plain = name.replaceAll("[^\\w-]", "_");
    String stem = plain.substring(0, Math.min(plain.length(), LONGEST_SLUG));
    String slug = stem;
    for (int number = 2; !slugs.add(slug.toLowerCase(Locale.ROOT)); number++) {
      slug = stem + "-" + number;
    }
    return slug;
  }
}
