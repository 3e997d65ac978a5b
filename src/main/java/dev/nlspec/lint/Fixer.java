package dev.nlspec.lint;

import dev.nlspec.c.Symbols;
import dev.nlspec.finding.Edit;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Fix;
import dev.nlspec.model.Family;
import dev.nlspec.model.Spec;
import dev.nlspec.yaml.Document;
import dev.nlspec.yaml.Mapping;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/**
 * Applies safe fixes to a spec's text, round after round, until none is left. It makes all the
 * edits of a fix, or none.
 */
public final class Fixer {
  /**
   * Overlapping fixes wait for the next round, so this is more than the deepest nesting of blocks.
   */
  private static final int MOST_ROUNDS = 70;

  /** The mended text, the number of fixes in it, and the findings that remain. */
  public record Result(Document document, int applied, List<Finding> findings) {}

  private Fixer() {}

  /** Mends what {@code check} finds. A fix that would change a name or a number is left out. */
  public static Result mend(Document original, Function<Document, List<Finding>> check) {
    Result result = new Result(original, 0, check.apply(original));
    for (int round = 0; round < MOST_ROUNDS; round++) {
      List<Fix> fixes = disjoint(result.findings);
      List<Fix> harmless = new ArrayList<>();
      if (!fixes.isEmpty()) {
        sift(result.document, meaning(result.document), fixes, harmless);
      }
      if (harmless.isEmpty()) {
        break;
      }
      Document mended = apply(result.document, harmless);
      result = new Result(mended, result.applied + harmless.size(), check.apply(mended));
    }
    return result;
  }

  private static List<Fix> disjoint(List<Finding> findings) {
    List<Fix> candidates = new ArrayList<>();
    for (Finding finding : findings) {
      if (finding.fix() != null && finding.fix().safe()) {
        candidates.add(finding.fix());
      }
    }
    candidates.sort(Comparator.comparingInt(fix -> fix.span().start()));
    List<Fix> chosen = new ArrayList<>();
    BitSet taken = new BitSet();
    for (Fix fix : candidates) {
      if (fix.edits().stream()
          .allMatch(edit -> taken.get(edit.span().start(), reach(edit)).isEmpty())) {
        chosen.add(fix);
        fix.edits().forEach(edit -> taken.set(edit.span().start(), reach(edit)));
      }
    }
    return chosen;
  }

  /** An insertion claims the next character, so that two fixes never insert at one place. */
  private static int reach(Edit edit) {
    return Math.max(edit.span().end(), edit.span().start() + 1);
  }

  /** Adds to {@code kept} the fixes that keep the meaning, halving a batch that does not. */
  private static void sift(
      Document document, List<String> meaning, List<Fix> batch, List<Fix> kept) {
    List<Fix> trial = new ArrayList<>(kept);
    trial.addAll(batch);
    if (meaning(apply(document, trial)).equals(meaning)) {
      kept.addAll(batch);
    } else if (batch.size() > 1) {
      sift(document, meaning, batch.subList(0, batch.size() / 2), kept);
      sift(document, meaning, batch.subList(batch.size() / 2, batch.size()), kept);
    }
  }

  private static Document apply(Document document, List<Fix> fixes) {
    List<Edit> edits = new ArrayList<>();
    fixes.forEach(fix -> edits.addAll(fix.edits()));
    return Document.parse(Edit.apply(document.source(), edits));
  }

  /** Returns every C name with its value, and every comment. */
  private static List<String> meaning(Document document) {
    Mapping tree = Spec.treeOf(document);
    List<String> facts = new ArrayList<>();
    if (tree != null) {
      Symbols.of(Family.resolve(tree))
          .forEach(symbol -> facts.add(symbol.name() + "=" + symbol.value()));
      document.comments().forEach(comment -> facts.add(comment.text().strip()));
    }
    return facts;
  }
}
