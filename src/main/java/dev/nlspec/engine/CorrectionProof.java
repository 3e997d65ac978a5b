package dev.nlspec.engine;

import static java.util.Objects.requireNonNull;

import dev.nlspec.c.link.Linkage;
import dev.nlspec.compat.Changes;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Severity;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Element;
import dev.nlspec.model.ElementPaths;
import dev.nlspec.model.Family;
import dev.nlspec.model.Index;
import dev.nlspec.model.Struct;
import dev.nlspec.report.Novelty;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the wire breaks that are corrections: the old spec contradicted the evidence, and the new
 * one agrees with it.
 */
final class CorrectionProof {
  /**
   * A spec with its findings, before any triage, and its linkage under one version of the evidence.
   */
  record Trial(Family family, List<Finding> findings, @Nullable Linkage linkage) {}

  private static final List<String> NUMBERS = List.of("header/value", "header/unknown-name");
  private static final List<String> TYPES =
      List.of(
          "code/width",
          "code/byte-order",
          "code/kind",
          "code/sign",
          "code/address",
          "code/nest-set",
          "code/binary",
          "header/byte-order",
          "kernel/type");

  /** For each kind of break, the findings that can prove the old spec wrong. */
  private static final Map<String, List<String>> PROOFS =
      Map.of(
          "wire/renumbered", NUMBERS,
          "wire/reused", NUMBERS,
          "wire/removed",
              List.of("header/unknown-name", "header/value", "kernel/refused-attribute"),
          "wire/layout", List.of("header/layout"),
          "wire/type", TYPES,
          "wire/tightened",
              List.of(
                  "code/limit",
                  "kernel/range",
                  "kernel/length",
                  "kernel/mask",
                  "kernel/refused-attribute"),
          "wire/permission", List.of("kernel/permission"));

  private final Trial before;
  private final Trial crossed;
  private final Trial after;

  /**
   * Takes three trials. The second keeps a change to both the spec and the C code from passing as a
   * correction.
   *
   * @param before the old spec under the old evidence
   * @param crossed the new spec under the old evidence
   * @param after the new spec under the new evidence
   */
  CorrectionProof(Trial before, Trial crossed, Trial after) {
    this.before = before;
    this.crossed = crossed;
    this.after = after;
  }

  static boolean mayExcuse(Finding finding) {
    return PROOFS.containsKey(finding.rule());
  }

  /** Returns the note that stands for a break, if it is a correction. */
  Optional<Finding> excuse(Finding change) {
    return proof(change).map(proof -> note(change, proof));
  }

  /** Returns what the evidence had against the old spec, if a break corrects it. */
  Optional<Finding> proof(Finding change) {
    Set<String> scope = scopeOf(change);
    List<Finding> was = within(before, change, scope);
    List<Finding> is = within(crossed, change, scope);
    // Numbers may be corrected a few at a time, but a struct or a type must be wholly right.
    boolean piecemeal = NUMBERS.equals(PROOFS.get(change.rule()));
    Set<String> left = new HashSet<>();
    is.forEach(finding -> left.add(finding.message()));
    Finding proof =
        was.stream().filter(finding -> !left.contains(finding.message())).findFirst().orElse(null);
    was.forEach(finding -> left.remove(finding.message()));
    boolean agrees =
        piecemeal
            ? left.isEmpty()
            : is.stream().allMatch(finding -> finding.severity() == Severity.NOTE);
    if (proof == null
        || !agrees
        || !Novelty.introduced(is, within(after, change, scope)).isEmpty()
        || !staysLinked(scope)) {
      return Optional.empty();
    }
    return Optional.of(proof);
  }

  private static Finding note(Finding change, Finding proof) {
    Finding note =
        Changes.CORRECTED
            .at(change.span(), "this corrects the spec, and breaks nothing: " + proof.message())
            .withPath(change.path());
    for (Finding.Related evidence : proof.related()) {
      note = note.withRelated(evidence.span(), evidence.label());
    }
    return note;
  }

  private static List<Finding> within(Trial trial, Finding change, Set<String> scope) {
    return trial.findings.stream()
        .filter(
            finding ->
                requireNonNull(PROOFS.get(change.rule())).contains(finding.rule())
                    && isIn(finding.path(), scope))
        .toList();
  }

  private static boolean isIn(String path, Set<String> scope) {
    return scope.stream().anyMatch(root -> (fold(path) + "/").startsWith(fold(root) + "/"));
  }

  private static String fold(String path) {
    return path.replace('_', '-');
  }

  /** Returns the paths of the elements whose faults can be behind a change. */
  private Set<String> scopeOf(Finding change) {
    List<String> steps = List.of(change.path().split("/"));
    Set<String> scope = new HashSet<>();
    Family family = after.family;
    if (change.rule().equals("wire/layout")
        && steps.size() > 1
        && family.definitions().get(steps.get(1)) instanceof Struct struct) {
      addStructs(struct, scope);
    } else if (NUMBERS.equals(PROOFS.get(change.rule()))) {
      scope.add(
          String.join(
              "/",
              steps.subList(0, steps.get(0).equals("operations") ? 1 : Math.min(2, steps.size()))));
    } else {
      scope.add(change.path());
      AttributeSet set =
          steps.size() == 3 && steps.get(0).equals("attribute-sets")
              ? family.sets().get(steps.get(1))
              : null;
      Attribute attribute = set == null ? null : set.attributes().get(steps.get(2));
      if (attribute != null && !attribute.own().has("type") && !attribute.own().has("byte-order")) {
        scope.add("attribute-sets/" + attribute.origin().set() + "/" + attribute.name());
      }
    }
    return scope;
  }

  /** A struct also moves when one inside it is mended. */
  private void addStructs(Struct struct, Set<String> scope) {
    if (scope.add("definitions/" + struct.name())) {
      struct.members().stream()
          .map(member -> after.family.struct(member.structName()))
          .filter(Objects::nonNull)
          .forEach(inner -> addStructs(inner, scope));
    }
  }

  /**
   * A finding also goes away when its element can no longer be compared, and that is no correction.
   */
  private boolean staysLinked(Set<String> scope) {
    Map<String, Boolean> was = linked(before, scope);
    return linked(crossed, scope).entrySet().stream()
        .allMatch(now -> now.getValue() || !was.getOrDefault(now.getKey(), false));
  }

  private static Map<String, Boolean> linked(Trial trial, Set<String> scope) {
    Map<String, Boolean> linked = new HashMap<>();
    Linkage linkage = trial.linkage;
    for (Element element : Index.of(trial.family).elements()) {
      String path = ElementPaths.of(trial.family.source(), element.span());
      if (linkage != null && isIn(path, scope)) {
        linked.put(fold(path), linkage.of(element).symbol() != null);
      }
    }
    return linked;
  }
}
