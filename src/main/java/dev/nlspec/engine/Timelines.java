package dev.nlspec.engine;

import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;

import dev.nlspec.compat.Lineage;
import dev.nlspec.compat.SpecPair;
import dev.nlspec.engine.ReleaseEvidence.Version;
import dev.nlspec.export.Timeline;
import dev.nlspec.finding.Finding;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Element;
import dev.nlspec.model.Family;
import dev.nlspec.model.Index;
import dev.nlspec.model.Spec;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows each family back through the user's releases. One instance serves all threads. */
final class Timelines implements AutoCloseable {
  private final List<Release> releases;
  private final ReleaseEvidence evidence;
  private final String currentLabel;
  private final Set<String> warnings = new ConcurrentSkipListSet<>();

  /**
   * Takes the releases, the oldest first.
   *
   * @param present the evidence of the present specs, or null if none is to be used
   */
  Timelines(List<Release> releases, Workspace workspace, @Nullable Evidence present) {
    this.releases = releases;
    this.evidence = new ReleaseEvidence(workspace, present);
    List<String> taken = releases.stream().map(Release::label).toList();
    this.currentLabel =
        Stream.iterate("current", label -> label + "+")
            .filter(label -> !taken.contains(label))
            .findFirst()
            .orElseThrow();
  }

  /** Returns what was left out, for the user. */
  List<String> warnings() {
    return List.copyOf(warnings);
  }

  Timeline of(Spec spec) {
    Family family = spec.resolved();
    if (family == null || releases.isEmpty()) {
      return Timeline.NONE;
    }
    Walk walk = new Walk(spec, family);
    for (int i = releases.size() - 1; i >= 0 && !walk.ended; i--) {
      walk.back(releases.get(i));
    }
    return new Timeline(walk.steps, walk.oldest, walk.arrivals, walk.gaps);
  }

  /** Follows one present spec back, a release at a time. */
  private final class Walk {
    final List<Timeline.Step> steps = new ArrayList<>();
    final List<String> gaps = new ArrayList<>();
    final IdentityHashMap<Element, Timeline.Step> arrivals = new IdentityHashMap<>();
    String oldest = "";
    boolean ended;

    private final Path file;
    private Version reached;

    /** For each element of the version reached, what it has become. */
    private IdentityHashMap<Element, Element> present = new IdentityHashMap<>();

    /** For each present element, its definition in the version reached, while it has one. */
    private final IdentityHashMap<Element, Element> past = new IdentityHashMap<>();

    Walk(Spec spec, Family family) {
      file = spec.file();
      reached = new Version(null, spec);
      for (Element element : Index.of(family).elements()) {
        present.put(element, element);
        if (!Lineage.isFiller(element)) {
          past.put(element, element);
        }
      }
    }

    void back(Release release) {
      Spec old = release.versionOf(reached.spec());
      if (old == null && !release.whole()) {
        gaps.add(release.label() + " is left out: it was given as the spec of another family.");
      } else if (old == null) {
        Timeline.Step step = step(release, true, "", List.of());
        past.keySet().forEach(element -> arrivals.put(element, step));
        ended = true;
      } else if (old.resolved() == null) {
        gaps.add(release.label() + " is left out: its spec cannot be read.");
        warnings.add(
            "--release "
                + quote(release.label())
                + ": skipped "
                + old.file()
                + ": "
                + Release.fault(old));
      } else {
        compare(release, old);
      }
    }

    private void compare(Release release, Spec old) {
      Family before = requireNonNull(old.resolved());
      Family after = requireNonNull(reached.spec().resolved());
      Version version = new Version(release, old);
      Lineage lineage = new Lineage(before, after);
      List<Finding> changes = new SpecPair(old, reached.spec()).changes();
      ReleaseEvidence.Verdict verdict = evidence.judge(version, reached, file, changes, lineage);
      List<Timeline.Item> items =
          new ChangeList(before, after, lineage, present).of(changes, verdict.proofs());
      oldest = release.label();
      // If the present spec equals the last release, it takes that release's label.
      if (reached.release() != null || !items.isEmpty()) {
        Timeline.Step step = step(release, false, verdict.unjudged(), items);
        past.forEach(
            (element, was) -> {
              if (earlier(lineage, was) == null) {
                arrivals.put(element, step);
              }
            });
      }
      past.values().removeIf(was -> earlier(lineage, was) == null);
      past.replaceAll((element, was) -> requireNonNull(earlier(lineage, was)));
      IdentityHashMap<Element, Element> further = new IdentityHashMap<>();
      present.forEach(
          (was, element) ->
              Optional.ofNullable(lineage.earlier(was))
                  .ifPresent(own -> further.put(own, element)));
      present = further;
      reached = version;
    }

    /** An attribute of a subset is as old as the one that it stands for. */
    private @Nullable Element earlier(Lineage lineage, Element element) {
      Element own = lineage.earlier(element);
      return own == null && element instanceof Attribute attribute
          ? lineage.earlier(attribute.origin())
          : own;
    }

    private Timeline.Step step(
        Release previous, boolean first, String unjudged, List<Timeline.Item> items) {
      Release release = reached.release();
      Timeline.Step step =
          new Timeline.Step(
              release == null ? currentLabel : release.label(),
              release == null,
              previous.label(),
              first,
              unjudged,
              items);
      steps.add(step);
      oldest = previous.label();
      return step;
    }
  }

  @Override
  public void close() {
    evidence.close();
  }
}
