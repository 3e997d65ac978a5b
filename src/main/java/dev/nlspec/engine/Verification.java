package dev.nlspec.engine;

import static java.util.Objects.requireNonNull;

import dev.nlspec.c.Symbol;
import dev.nlspec.c.Symbols;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Severity;
import dev.nlspec.model.Element;
import dev.nlspec.model.Field;
import dev.nlspec.model.Spec;
import dev.nlspec.report.Novelty;
import dev.nlspec.yaml.Document;
import dev.nlspec.yaml.Scalar;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Decides whether an edit of a spec has mended what it should, and nothing else. */
final class Verification {
  /**
   * One version of a spec with what the checks say of it.
   *
   * @param shown the findings that pass triage
   * @param all those before triage
   */
  record State(Spec spec, List<Finding> shown, List<Finding> all) {}

  private static final String LINE_LENGTH = "style/line-length";

  private Verification() {}

  /** Returns why the edit for some findings cannot be kept, or nothing if it can. */
  static Optional<String> objection(State before, State after, List<Finding> mended) {
    Optional<Finding> fresh =
        Novelty.introduced(before.shown, after.shown).stream()
            .filter(finding -> finding.severity() != Severity.NOTE)
            .filter(
                finding ->
                    !finding.rule().equals(LINE_LENGTH) || longLines(after) > longLines(before))
            .findFirst();
    if (fresh.isPresent()) {
      return fresh.map(
          finding -> "the edit would bring " + finding.rule() + ": " + finding.message());
    }
    if (after.spec.resolved() == null) {
      return Optional.of("the edit would break the spec");
    }
    if (mended.stream().anyMatch(finding -> has(after.all, finding))) {
      return Optional.of("the edit does not end the finding");
    }
    return before.all.stream()
        .filter(
            finding ->
                Correctable.isCorrectable(finding.rule())
                    && !has(before.shown, finding)
                    && !has(after.all, finding))
        .findFirst()
        .map(
            hidden ->
                "the edit would also change "
                    + hidden.path()
                    + ", where "
                    + hidden.rule()
                    + " is suppressed")
        .or(() -> strayNumber(before.spec, after.spec, mended.get(0)))
        .or(() -> strayType(before.spec, after.spec))
        .or(() -> lostComment(before.spec.document(), after.spec.document()));
  }

  /** A line that was too long before an edit is no new fault after it. */
  private static long longLines(State state) {
    return state.shown.stream().filter(finding -> finding.rule().equals(LINE_LENGTH)).count();
  }

  /** Finds another field whose type has changed with the corrected one, through a YAML alias. */
  private static Optional<String> strayType(Spec before, Spec after) {
    Map<String, String> was = aliasedValues(before);
    return aliasedValues(after).entrySet().stream()
        .filter(word -> !was.getOrDefault(word.getKey(), word.getValue()).equals(word.getValue()))
        .findFirst()
        .map(word -> "the edit would also change " + word.getKey() + ", through an anchor");
  }

  private static Map<String, String> aliasedValues(Spec spec) {
    Map<String, String> words = new LinkedHashMap<>();
    for (Symbol symbol : Symbols.of(requireNonNull(spec.resolved()))) {
      for (String key : List.of("type", "byte-order", "len")) {
        if (symbol.element() instanceof Field field
            && field.own().get(key) instanceof Scalar word
            && word.isAlias()) {
          words.put(
              "the " + key + " of " + symbol.title() + " (" + symbol.name() + ")", word.text());
        }
      }
    }
    return words;
  }

  private static boolean has(List<Finding> findings, Finding wanted) {
    return findings.stream()
        .anyMatch(
            finding ->
                finding.rule().equals(wanted.rule()) && finding.path().equals(wanted.path()));
  }

  /** Finds a number that has moved outside of the list that is corrected, as through an anchor. */
  private static Optional<String> strayNumber(Spec before, Spec after, Finding cause) {
    Map<String, Symbol> was = new HashMap<>();
    Symbols.of(requireNonNull(before.resolved()))
        .forEach(symbol -> was.putIfAbsent(key(symbol), symbol));
    String list = Correctable.numberedList(cause);
    Set<String> seen = new HashSet<>();
    for (Symbol symbol : Symbols.of(requireNonNull(after.resolved()))) {
      Symbol old = was.get(key(symbol));
      if (old != null
          && seen.add(key(symbol))
          && !old.value().equals(symbol.value())
          && !mayMove(symbol, list, cause)) {
        return Optional.of("the edit would also move " + symbol.title());
      }
    }
    return Optional.empty();
  }

  private static String key(Symbol symbol) {
    return symbol.kind() + " " + symbol.title() + " " + symbol.name();
  }

  private static boolean mayMove(Symbol symbol, String list, Finding cause) {
    Element owner = symbol.owner() == null ? symbol.element() : symbol.owner();
    return switch (symbol.kind()) {
      case ATTRIBUTE -> list.equals("attribute-sets/" + requireNonNull(owner).name());
      case ENTRY, CONSTANT -> list.equals("definitions/" + requireNonNull(owner).name());
      case OPERATION, REPLY -> list.equals("operations");
      case GROUP -> list.startsWith("mcast-groups");
      // A struct also moves when one inside it is mended.
      case MEMBER -> cause.rule().equals("header/layout");
      default -> true;
    };
  }

  private static Optional<String> lostComment(Document before, Document after) {
    return after.comments().size() < before.comments().size()
        ? Optional.of("the edit would lose a comment")
        : Optional.empty();
  }
}
