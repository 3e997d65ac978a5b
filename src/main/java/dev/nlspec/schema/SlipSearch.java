package dev.nlspec.schema;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Fix;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.Span;
import dev.nlspec.yaml.Document;
import dev.nlspec.yaml.Mapping;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Tries repairs near a file's faults, within a budget, and keeps one that ends them. */
final class SlipSearch {
  // The budget for one file: the repairs tried, and the characters parsed for them.
  private static final int MOST_TRIALS = 400;
  private static final int MOST_CHARS = 6 << 20;

  /** Repairs are sought near only the first so many faults. */
  private static final int FAULTS_TRIED = 12;

  /** A fault of structure within so many lines of a repair is put down to the repair. */
  private static final int NEAR_LINES = 12;

  /** A text with its errors against YAML and the schema. */
  record State(Document document, List<Finding> faults) {
    boolean readable() {
      return document.root() != null;
    }
  }

  /** A slip, and the file without it. */
  record Found(Finding finding, Repair repair, State after) {}

  private final Function<Mapping, SchemaCheck.Result> schema;
  private final BooleanSupplier mayTry;
  private int trials;
  private long chars;

  SlipSearch(Function<Mapping, SchemaCheck.Result> schema, BooleanSupplier mayTry) {
    this.mayTry = mayTry;
    this.schema = schema;
  }

  static State state(Document document, SchemaCheck.@Nullable Result checked) {
    List<Finding> faults = new ArrayList<>(document.findings());
    if (checked != null) {
      faults.addAll(checked.findings());
    }
    return new State(document, faults);
  }

  Optional<Found> find(State state) {
    Outline file = new Outline(state.document.source());
    // Try missing keys last: they mostly follow from a slip that is somewhere else.
    return state.faults.stream()
        .filter(SlipSearch::mayBeSlip)
        .sorted(Comparator.comparing(fault -> fault.rule().equals(SchemaFaults.MISSING_KEY.id())))
        .limit(FAULTS_TRIED)
        .map(fault -> best(state, fault, candidates(file, fault)))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /**
   * Returns whether a fault is worth a search. One that has a fix is not, since its cause is known,
   * except on a line with pasted text, which makes a correct key look misspelt.
   */
  private static boolean mayBeSlip(Finding fault) {
    Span span = fault.span();
    if (TextRepairs.isPasted(span.source().line(span.line())) || !unquoting(fault).isEmpty()) {
      return true;
    }
    return fault.fix() == null
        && fault
            .rule()
            .matches("yaml/(syntax|duplicate-key)|schema/(unknown-key|missing-key|wrong-type)");
  }

  /** A number in quotes is a slip too: read as text, it would shift the ids after it. */
  private static List<Repair> unquoting(Finding fault) {
    Fix fix = fault.fix();
    return fix != null && fix.description().equals(Wording.UNQUOTE)
        ? List.of(Repair.ofText(fault.span(), fault.message(), Wording.UNQUOTE, fix.edits()))
        : List.of();
  }

  private static List<Repair> candidates(Outline file, Finding fault) {
    int line = Math.min(fault.span().line(), file.source().lineCount());
    int previous = file.previous(line);
    Set<Integer> near = new LinkedHashSet<>(List.of(line, previous, file.next(line)));
    // If the first line of a block is wrong, the parser reports the error at the block's end.
    near.add(file.next(file.outer(line, file.indent(line) + 1)));
    fault.related().forEach(related -> near.add(related.span().line()));
    near.add(file.previous(previous));
    near.add(file.outer(line, file.indent(line)));
    near.removeIf(at -> !file.hasContent(at));
    List<Repair> repairs = new ArrayList<>(unquoting(fault));
    near.forEach(at -> repairs.addAll(TextRepairs.at(file, at)));
    List<Repair> quoting = TextRepairs.quoting(file, line);
    // A line that starts with a key of the language is more likely a key than a part of the doc.
    boolean keyed = Vocabulary.isKey(file.key(line)) && !file.key(line).equals("doc");
    repairs.addAll(keyed ? List.of() : quoting);
    near.forEach(at -> repairs.addAll(LayoutRepairs.dash(file, at)));
    for (int at : near) {
      repairs.addAll(LayoutRepairs.indentation(file, at));
      repairs.addAll(LayoutRepairs.parent(file, at));
    }
    repairs.addAll(keyed ? quoting : List.of());
    return repairs;
  }

  /**
   * Returns the repair that leaves the fewest faults. Rivals, which add different keys above the
   * same line, may tie; the message then names all their keys.
   */
  private Optional<Found> best(State before, Finding fault, List<Repair> candidates) {
    List<Repair> tied = new ArrayList<>();
    State best = null;
    for (Repair repair : candidates) {
      boolean rival =
          !tied.isEmpty()
              && repair.parent() != null
              && tied.get(0).parent() != null
              && repair.at().equals(tied.get(0).at());
      // No other guess beats one that leaves no fault, or only those that were there before.
      if (best != null
          && !rival
          && (best.faults.isEmpty() || (before.readable() && tied.get(0).evident()))) {
        break;
      }
      State after = attempt(repair);
      if (after == null || !mends(before, fault, repair, after)) {
        continue;
      }
      if (best == null || rank(after) < rank(best)) {
        best = after;
        tied.clear();
        tied.add(repair);
      } else if (rival && rank(after) == rank(best)) {
        tied.add(repair);
      }
    }
    return best == null
        ? Optional.empty()
        : Optional.of(new Found(word(fault, tied), tied.get(0), best));
  }

  /** Lower is better: the number of faults, or if the text does not parse, a later first error. */
  private static int rank(State state) {
    return state.readable()
        ? state.faults.size()
        : Integer.MAX_VALUE - state.faults.get(0).span().line();
  }

  /** Returns null once the budget is spent, and for a result that is no mapping. */
  private @Nullable State attempt(Repair repair) {
    chars += repair.at().source().text().length();
    if (++trials > MOST_TRIALS || chars > MOST_CHARS || !mayTry.getAsBoolean()) {
      return null;
    }
    Document document = Document.parse(repair.result());
    if (document.root() instanceof Mapping root) {
      return state(document, schema.apply(root));
    }
    return document.root() == null ? state(document, null) : null;
  }

  /** A repair must end the fault, and bring no fault of its own. */
  private static boolean mends(State before, Finding fault, Repair repair, State after) {
    int line = fault.span().line();
    if (!after.readable()) {
      return !before.readable()
          && repair.evident()
          && repair.before(after.faults.get(0).span()).line()
              > Math.max(line, repair.at().line()) + 1;
    }
    Set<String> known = new HashSet<>();
    before.faults.forEach(old -> known.add(old.span().start() + old.rule()));
    known.remove(fault.span().start() + fault.rule());
    for (Finding left : after.faults) {
      Span span = repair.before(left.span());
      boolean old =
          before.readable()
              ? known.contains(span.start() + left.rule())
              : repair.evident()
                  ? span.line() != repair.at().line()
                  : isApart(left, span.line(), repair, line);
      if (!old) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether a fault that a syntax error was hiding cannot come from a change of layout. */
  private static boolean isApart(Finding left, int at, Repair repair, int faultLine) {
    int slipLine = repair.at().line();
    boolean between =
        at >= Math.min(slipLine, faultLine) - 1 && at <= Math.max(slipLine, faultLine) + 1;
    boolean ofStructure = left.fix() == null && !left.rule().equals(SchemaFaults.VALUE.id());
    return !ofStructure
        || (!between && !repair.touches(at) && Math.abs(at - slipLine) > NEAR_LINES);
  }

  /** Reports a slip under the rule of the fault that it caused. If repairs tie, there is no fix. */
  private static Finding word(Finding fault, List<Repair> tied) {
    Repair repair = tied.get(0);
    List<String> parents =
        tied.stream().map(Repair::parent).filter(Objects::nonNull).distinct().toList();
    String message =
        parents.isEmpty()
            ? repair.message()
            : repair.message() + " under " + Phrases.either(parents);
    String action = parents.isEmpty() ? repair.help() : "add " + quote(parents.get(0) + ":");
    return new Finding(
        fault.rule(),
        fault.severity(),
        message,
        repair.at(),
        "",
        repair.help(),
        List.of(),
        parents.size() > 1 ? null : Fix.unsafe(action, repair.edits()));
  }
}
