package dev.nlspec.engine;

import static java.util.Objects.requireNonNull;

import dev.nlspec.export.Dossier;
import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Source;
import dev.nlspec.model.Spec;
import dev.nlspec.yaml.Mapping;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A file that an editor has open. Any thread may add a revision or ask for the latest; all else
 * belongs to the session's foreground.
 */
final class OpenFile {
  /** How many unchecked revisions are kept. If the last does not parse, an earlier one may. */
  private static final int MOST_WAITING = 16;

  /** In a longer text, the search for the slip behind an error would hold up the next key. */
  private static final int LONGEST_SEARCHED = 24_000;

  private final LiveSettings settings;
  private final List<Revision> waiting = new ArrayList<>();
  private volatile Revision latest;

  private Revision checked;
  private int generation = -1;
  private @Nullable Spec spec;
  private @Nullable Spec lastGood;
  private boolean isSpec;
  private boolean unsearched;
  private @Nullable String fault;
  private List<Finding> linted = List.of();
  private @Nullable Full full;
  private @Nullable Dossier dossier;

  /**
   * The findings of all checks for some version.
   *
   * @param further the findings that the linter alone has not made
   * @param all every finding; null once the text or the settings have changed
   */
  private record Full(Source text, List<Finding> further, @Nullable List<Finding> all) {}

  /**
   * A version that another thread is to work on.
   *
   * @param generation that of the settings, from {@link LiveSettings#refresh}
   * @param linted what the linter has found in it
   */
  record Order(Revision revision, Spec spec, int generation, List<Finding> linted) {}

  OpenFile(LiveSettings settings, Revision first) {
    this.settings = settings;
    this.latest = first;
    this.checked = first;
    waiting.add(first);
  }

  synchronized void add(Revision revision) {
    if (waiting.size() == MOST_WAITING) {
      // The oldest stays, as the likeliest to parse.
      waiting.remove(1);
    }
    waiting.add(revision);
    latest = revision;
  }

  private synchronized List<Revision> takeWaiting() {
    List<Revision> taken = List.copyOf(waiting);
    waiting.clear();
    return taken;
  }

  Revision latest() {
    return latest;
  }

  /** Returns the revision that the findings are about. */
  Revision checked() {
    return checked;
  }

  /** Lints the latest revision, and returns false if that was done already with these settings. */
  boolean update(int settingsGeneration) {
    List<Revision> revisions = takeWaiting();
    if (revisions.isEmpty() && generation == settingsGeneration) {
      return false;
    }
    boolean typed = spec != null && !revisions.isEmpty();
    generation = settingsGeneration;
    full = full == null ? null : new Full(full.text, full.further, null);
    if (!revisions.isEmpty()) {
      parse(revisions);
    }
    fault = null;
    linted = List.of();
    unsearched = false;
    BooleanSupplier mayRepair =
        () -> {
          unsearched = typed && checked.text().text().length() > LONGEST_SEARCHED;
          return !unsearched;
        };
    try {
      linted = isSpec ? settings.lint(requireNonNull(spec), mayRepair) : List.of();
    } catch (Failure e) {
      fault = e.getMessage();
    }
    return true;
  }

  private void parse(List<Revision> revisions) {
    checked = revisions.get(revisions.size() - 1);
    spec = checked.parse();
    Spec good = spec;
    for (int i = revisions.size() - 2; i >= 0 && good.family() == null; i--) {
      good = revisions.get(i).parse();
    }
    lastGood = good.family() == null ? lastGood : good;
    // A spec stays one while it is rewritten, unless it turns into another kind of YAML.
    boolean otherYaml = spec.family() == null && spec.document().root() instanceof Mapping;
    isSpec =
        spec.looksLikeSpec()
            || (!otherYaml && (isSpec || good.looksLikeSpec()))
            || isInKernelSpecFolder(checked.file());
  }

  private static boolean isInKernelSpecFolder(Path file) {
    return file.resolveSibling("").endsWith("netlink/specs")
        && String.valueOf(file.getFileName()).matches("[^.].*\\.ya?ml");
  }

  boolean isSpec() {
    return isSpec;
  }

  /** Returns why the spec could not be checked, or null. */
  @Nullable String fault() {
    return fault;
  }

  /** Returns the version whose errors are yet to be searched for slips, if there is one. */
  Optional<Order> search() {
    return unsearched
        ? Optional.of(new Order(checked, requireNonNull(spec), generation, linted))
        : Optional.empty();
  }

  /** Takes the findings after that search, and returns false if it is no longer wanted. */
  boolean acceptSearch(Order order, List<Finding> findings) {
    if (!unsearched || !order.revision.equals(checked)) {
      return false;
    }
    unsearched = false;
    linted = findings;
    return true;
  }

  private boolean isComparable() {
    return isSpec
        && !unsearched
        && fault == null
        && requireNonNull(spec).resolved() != null
        && linted.stream().noneMatch(Loaded::isLoadError);
  }

  /** Returns the work for the background, if the spec is sound enough to be compared. */
  Optional<Order> order() {
    return isComparable()
        ? Optional.of(new Order(checked, requireNonNull(spec), generation, linted))
        : Optional.empty();
  }

  /** Takes the findings of all checks for an order. */
  void accept(Order order, List<Finding> all, @Nullable Dossier evidence) {
    Set<Finding> further = new TreeSet<>(Finding.ORDER);
    further.addAll(all);
    order.linted.forEach(further::remove);
    boolean current = order.revision.equals(checked);
    full = new Full(order.spec.document().source(), List.copyOf(further), current ? all : null);
    dossier = evidence;
  }

  /**
   * Returns the findings to show. Until all checks have seen this version, their last findings
   * stand where the text is untouched, so that they do not flicker with each key.
   */
  List<Finding> findings() {
    if (full == null || !isComparable()) {
      return linted;
    }
    if (full.all != null) {
      return full.all;
    }
    Source now = requireNonNull(spec).document().source();
    List<Finding> carried = new CarriedFindings(full.text, now).of(full.further);
    full = new Full(now, carried, null);
    return Finding.inOrder(Stream.concat(linted.stream(), carried.stream()).toList());
  }

  Analysis analysis() {
    Spec read = requireNonNull(spec);
    return new Analysis(
        settings, checked, read, lastGood == null ? read : lastGood, findings(), dossier);
  }
}
