package dev.nlspec.schema;

import com.networknt.schema.Error;
import com.networknt.schema.path.NodePath;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One fault against a schema.
 *
 * @param steps the keys and indexes that lead to the value, or to the key that is not allowed
 * @param alternatives the errors of each branch, when no branch of a choice is clearly the one
 *     meant
 */
record Violation(Error error, List<Object> steps, List<Error> alternatives) {
  String keyword() {
    return error.getKeyword();
  }

  boolean isForbiddenKey() {
    return keyword().equals("false")
        || (keyword().endsWith("Properties") && error.getProperty() != null);
  }

  /** Returns whether this violation is at the given place or encloses it. */
  boolean covers(List<Object> place) {
    return place.size() >= steps.size() && place.subList(0, steps.size()).equals(steps);
  }

  /** Returns one violation for each fault among the validator's errors. */
  static List<Violation> of(List<Error> errors) {
    List<Violation> all = new ArrayList<>();
    collect(errors, 0, all);
    Set<List<Object>> forbidden = new HashSet<>();
    Set<List<Object>> incomplete = new HashSet<>();
    for (Violation violation : all) {
      if (violation.isForbiddenKey()) {
        forbidden.add(violation.steps);
      } else if (violation.keyword().equals("required") && !violation.isConditional()) {
        incomplete.add(violation.steps);
      }
    }
    Set<List<Object>> seen = new HashSet<>();
    List<Violation> kept = new ArrayList<>();
    for (Violation violation : all) {
      // A schema's 'if' on a key also passes when that key is missing. The missing key is reported
      // already, so the errors of the 'then' are noise.
      boolean vacuous =
          !violation.alternatives.isEmpty()
              && violation.isConditional()
              && incomplete.contains(violation.steps);
      boolean aboutValue =
          !violation.error.getInstanceNode().isObject() || violation.isForbiddenKey();
      if (!vacuous
          && !violation.liesUnder(forbidden)
          && (!aboutValue || seen.add(violation.steps))) {
        kept.add(violation);
      }
    }
    return kept;
  }

  private boolean isConditional() {
    return error.getEvaluationPath().contains("then");
  }

  private boolean liesUnder(Set<List<Object>> forbidden) {
    for (int length = steps.size() - (isForbiddenKey() ? 1 : 0); length > 0; length--) {
      if (forbidden.contains(steps.subList(0, length))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Collects errors, keeping for each oneOf or anyOf only the branch that the author meant.
   *
   * @param from how many steps of each error's schema path outer choices have dealt with
   */
  private static void collect(List<Error> errors, int from, List<Violation> out) {
    Map<Choice, List<Error>> choices = new LinkedHashMap<>();
    for (Error error : errors) {
      Choice choice = Choice.around(error, from);
      if (choice == null) {
        out.add(plain(error));
      } else {
        choices.computeIfAbsent(choice, c -> new ArrayList<>()).add(error);
      }
    }
    choices.forEach((choice, members) -> choose(choice, members, out));
  }

  /** The branch meant is the one with the fewest errors among those of the value's type. */
  private static void choose(Choice choice, List<Error> errors, List<Violation> out) {
    int at = choice.schemaPath.size();
    Map<Object, List<Error>> branches = new LinkedHashMap<>();
    for (Error error : errors) {
      if (error.getEvaluationPath().getNameCount() > at) {
        branches
            .computeIfAbsent(error.getEvaluationPath().getElement(at), b -> new ArrayList<>())
            .add(error);
      }
    }
    if (branches.isEmpty()) {
      out.add(plain(errors.get(0)));
      return;
    }
    List<List<Error>> fitting = new ArrayList<>();
    List<Error> firsts = new ArrayList<>();
    for (List<Error> branch : branches.values()) {
      Optional<Error> misfit =
          branch.stream()
              .filter(
                  e ->
                      e.getKeyword().equals("type")
                          && e.getInstanceLocation().getNameCount() == choice.steps.size())
              .findFirst();
      firsts.add(misfit.orElse(branch.get(0)));
      if (misfit.isEmpty()) {
        fitting.add(branch);
      }
    }
    boolean onlyMissingKeys =
        fitting.size() > 1 && firsts.stream().allMatch(e -> e.getKeyword().equals("required"));
    if (fitting.isEmpty() || onlyMissingKeys) {
      out.add(new Violation(firsts.get(0), choice.steps, firsts));
    } else {
      collect(Collections.min(fitting, Comparator.comparingInt(List::size)), at + 1, out);
    }
  }

  private static Violation plain(Error error) {
    List<Object> steps = elements(error.getInstanceLocation());
    if (error.getKeyword().endsWith("Properties") && error.getProperty() != null) {
      steps.add(error.getProperty());
    }
    return new Violation(error, steps, List.of());
  }

  private static List<Object> elements(NodePath path) {
    List<Object> elements = new ArrayList<>();
    for (NodePath at = path; at.getParent() != null; at = at.getParent()) {
      elements.add(at.getElement(-1));
    }
    Collections.reverse(elements);
    return elements;
  }

  /** A oneOf or anyOf, applied to one value. */
  private record Choice(List<Object> schemaPath, List<Object> steps) {
    static @Nullable Choice around(Error error, int from) {
      List<Object> path = elements(error.getEvaluationPath());
      int depth = 0;
      int i = 0;
      while (i < path.size()) {
        String keyword = path.get(i++).toString();
        if (i > from && (keyword.equals("oneOf") || keyword.equals("anyOf"))) {
          List<Object> steps = elements(error.getInstanceLocation());
          return new Choice(path.subList(0, i), steps.subList(0, Math.min(depth, steps.size())));
        }
        if (keyword.equals("properties") || keyword.equals("patternProperties")) {
          depth++;
          i++;
        } else if (keyword.equals("items") || keyword.equals("additionalProperties")) {
          depth++;
        }
      }
      return null;
    }
  }
}
