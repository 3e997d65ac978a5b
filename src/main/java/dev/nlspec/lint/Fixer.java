package dev.nlspec.lint;

import dev.nlspec.c.Symbols;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Fix;
import dev.nlspec.model.Family;
import dev.nlspec.model.Spec;
import dev.nlspec.yaml.Document;
import dev.nlspec.yaml.Mapping;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Applies safe fixes to a spec's text, round after round, until none is left. */
public final class Fixer {
  /** Fixes that overlap wait for the next round, and blocks nest no deeper than this. */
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
    int end = 0;
    for (Fix fix : candidates) {
      if (fix.span().start() >= end) {
        chosen.add(fix);
        end = Math.max(fix.span().end(), fix.span().start() + 1);
      }
    }
    return chosen;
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
    String text = document.source().text();
    StringBuilder mended = new StringBuilder();
    int copied = 0;
    for (Fix fix : fixes) {
      mended.append(text, copied, fix.span().start()).append(fix.replacement());
      copied = fix.span().end();
    }
    return Document.parse(
        document.source().withText(mended.append(text, copied, text.length()).toString()));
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
