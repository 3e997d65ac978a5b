package dev.nlspec.kernel.drift;

import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.Severity;
import dev.nlspec.finding.Span;
import dev.nlspec.kernel.Accepted;
import dev.nlspec.kernel.KernelFamily;
import dev.nlspec.kernel.KernelOperation;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Family;
import dev.nlspec.model.Level;
import dev.nlspec.model.Mode;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Type;
import dev.nlspec.policy.Constraint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Compares which attributes requests may hold, through nests. Many operations can show the same
 * difference, so they are gathered first, and {@link #finish} reports each once.
 */
final class PolicyComparison {
  /** An attribute that some requests list, and that the kernel's policies for them lack. */
  private record Refusal(
      Attribute attribute, Span firstListing, Set<String> operations, boolean strict) {}

  /** An attribute that the kernel accepts in some requests or nests, where the spec omits it. */
  private record Omission(Attribute attribute, Set<String> places) {}

  private final Family family;
  private final KernelFamily theirs;
  private final boolean older;
  private final Drift drift;
  private final Map<Integer, Set<Integer>> operationsByPolicy = new HashMap<>();

  /** The pairs of a kernel's policy and a nested set that have been compared. */
  private final Set<String> visited = new HashSet<>();

  private final Map<String, Refusal> refusals = new LinkedHashMap<>();

  /** By the name of a full set: the ids that the kernel accepts and the set lacks. */
  private final Map<String, SortedSet<Integer>> unknownIds = new TreeMap<>();

  /** By the name of a full set: all ids that the kernel's policies for it have. */
  private final Map<String, Set<Integer>> shownIds = new HashMap<>();

  private final Map<String, AttributeSet> nestedSets = new LinkedHashMap<>();
  private final Map<String, Omission> omissions = new LinkedHashMap<>();

  /** The requests that list attributes, and for which the kernel shows no policy. */
  private final List<String> withoutPolicy = new ArrayList<>();

  /** Takes whether the kernel is visibly older than the spec. */
  PolicyComparison(Family family, KernelFamily theirs, boolean older, Drift drift) {
    this.family = family;
    this.theirs = theirs;
    this.older = older;
    this.drift = drift;
    theirs
        .operations()
        .forEach(
            (id, operation) ->
                Stream.of(operation.doPolicy(), operation.dumpPolicy())
                    .filter(Objects::nonNull)
                    .forEach(
                        index ->
                            operationsByPolicy
                                .computeIfAbsent(index, key -> new HashSet<>())
                                .add(id)));
  }

  void compare(Operation operation, KernelOperation other) {
    AttributeSet set = family.setOf(operation);
    for (Mode mode : set == null ? List.<Mode>of() : operation.modes()) {
      Integer index = other.policy(mode.isDump());
      List<Attribute> listed = listed(operation, mode);
      listed.forEach(attribute -> drift.mark(attribute, Drift.Support.UNKNOWN));
      if (index != null) {
        request(operation, mode, theirs.policy(index));
        findOmissions(operation, requireNonNull(set), other, mode, index);
      } else if (!listed.isEmpty() && other.has(mode.isDump())) {
        withoutPolicy.add(operation.name() + " " + mode.word());
      }
    }
  }

  private List<Attribute> listed(Operation operation, Mode mode) {
    return mode.request() == null
        ? List.of()
        : mode.request().attributesIn(family.setOf(operation)).stream()
            .filter(a -> !a.type().isFiller())
            .toList();
  }

  private void request(Operation operation, Mode mode, SortedMap<Integer, Accepted> policy) {
    boolean lenient = !operation.dontValidate(mode).isEmpty();
    for (Attribute attribute : listed(operation, mode)) {
      Accepted entry = policy.get(idOf(attribute));
      if (entry != null) {
        attribute(attribute, entry);
      } else if (!Constraint.of(family, attribute).hasBigEndianType()) {
        Span place =
            requireNonNull(mode.request()).attributes().stream()
                .filter(name -> name.text().equals(attribute.name()))
                .findFirst()
                .orElseThrow()
                .span();
        refusals
            .computeIfAbsent(
                key(attribute) + lenient,
                key -> new Refusal(attribute, place, new LinkedHashSet<>(), !lenient))
            .operations
            .add(operation.name());
      }
    }
  }

  private void attribute(Attribute attribute, Accepted entry) {
    drift.mark(attribute, Drift.Support.YES);
    boolean sameShape = new ValueComparison(family, attribute, entry, drift).compare();
    AttributeSet inner = family.sets().find(attribute.nestedSet());
    if (!sameShape
        || inner == null
        || entry.policy() == null
        || !visited.add(entry.policy() + " " + inner.name())) {
      return;
    }
    SortedMap<Integer, Accepted> policy = theirs.policy(entry.policy());
    nestedSets.put(inner.name(), inner);
    for (Attribute member : inner.attributes()) {
      if (!member.type().isFiller()) {
        drift.mark(member, Drift.Support.UNKNOWN);
        Optional.ofNullable(policy.get(idOf(member))).ifPresent(own -> attribute(member, own));
      }
    }
    surplus(inner, policy, inner.attributes().list(), inner.title());
  }

  private void findOmissions(
      Operation operation, AttributeSet set, KernelOperation other, Mode mode, int index) {
    boolean shared =
        family.kernelPolicy() == Family.KernelPolicy.GLOBAL
            || theirs.maxAttribute() > 0
            || operationsByPolicy.getOrDefault(index, Set.of()).size() > 1;
    // Where do and dump have one policy, what either of them lists is accounted for.
    List<Attribute> listed =
        operation.modes().stream()
            .filter(each -> Objects.equals(other.policy(each.isDump()), index))
            .flatMap(each -> listed(operation, each).stream())
            .toList();
    surplus(
        set,
        theirs.policy(index),
        shared ? root(set).attributes().list() : listed,
        "the " + mode.word() + " of " + quote(operation.name()));
  }

  /** Notes the entries of a policy that the spec does not expect in it. */
  private void surplus(
      AttributeSet set,
      SortedMap<Integer, Accepted> policy,
      List<Attribute> expected,
      String where) {
    AttributeSet root = root(set);
    shownIds.computeIfAbsent(root.name(), name -> new HashSet<>()).addAll(policy.keySet());
    SortedSet<Integer> rest = new TreeSet<>(policy.keySet());
    rest.remove(0);
    expected.forEach(attribute -> rest.remove(idOf(attribute)));
    for (Attribute attribute : rest.isEmpty() ? List.<Attribute>of() : root.attributes().list()) {
      if (attribute.type() != Type.UNUSED
          && rest.remove(idOf(attribute))
          && attribute.type() != Type.PAD) {
        omissions
            .computeIfAbsent(key(attribute), key -> new Omission(attribute, new LinkedHashSet<>()))
            .places
            .add(where);
      }
    }
    unknownIds.computeIfAbsent(root.name(), name -> new TreeSet<>()).addAll(rest);
  }

  /** Reports what has been gathered. */
  void finish() {
    refusals.values().forEach(this::refusal);
    omissions.values().forEach(this::omission);
    unknownIds.forEach(
        (name, ids) -> {
          AttributeSet set = requireNonNull(family.sets().get(name));
          if (!ids.isEmpty()) {
            drift.add(
                DriftFaults.OMITTED.at(
                    set.span(),
                    "the kernel accepts "
                        + Numbers.ids(ids)
                        + ", which "
                        + set.title()
                        + " lacks"));
          }
        });
    nestedSets.values().forEach(this::unseen);
    if (!withoutPolicy.isEmpty()) {
      drift.add(
          DriftFaults.UNVERIFIED.at(
              family.source().keySpan("operations"),
              "the kernel shows no policy for " + Phrases.listed(withoutPolicy)));
    }
  }

  private void omission(Omission omission) {
    Attribute attribute = omission.attribute;
    Set<String> places = omission.places;
    drift.add(
        attribute,
        DriftFaults.OMITTED.at(
            attribute.span(),
            "the kernel accepts "
                + quote(attribute.name())
                + " (id "
                + attribute.id()
                + ") in "
                + places.iterator().next()
                + (places.size() > 1 ? " and " + (places.size() - 1) + " more" : "")
                + ", where the spec does not list it"));
  }

  private void refusal(Refusal refusal) {
    Attribute attribute = refusal.attribute;
    String lacking =
        quote(attribute.name())
            + " (id "
            + attribute.id()
            + ") is in the spec's request of "
            + Phrases.listed(refusal.operations)
            + ", but not in the kernel's policy";
    if (!refusal.strict || !isSurelyStrict(attribute)) {
      drift.add(
          DriftFaults.UNVERIFIED.at(
              refusal.firstListing, lacking + "; without strict validation it may still be read"));
      return;
    }
    drift.mark(attribute, Drift.Support.NO);
    Finding finding = DriftFaults.REFUSED.at(refusal.firstListing, lacking);
    if (older || isAppended(attribute)) {
      drift.add(
          finding.withSeverity(Severity.NOTE).withHelp("this kernel may be older than the spec"));
    } else {
      drift.add(finding.withHelp("the kernel refuses a request that holds it"));
    }
  }

  /**
   * A dump does not show how the kernel validates, and an old family's spec may be silent on it.
   * The lenient ones have a policy for the whole family, and leave their binaries untyped.
   */
  private boolean isSurelyStrict(Attribute attribute) {
    return family.level() != Level.GENETLINK_LEGACY
        || family.operations().stream().anyMatch(operation -> !operation.dontValidate().isEmpty())
        || (theirs.maxAttribute() == 0 && attribute.type() != Type.BINARY);
  }

  /**
   * Returns whether an attribute looks newer than the kernel: it and all after it in its set are
   * inputs that no policy has, and the kernel has no id that the set lacks.
   */
  private boolean isAppended(Attribute attribute) {
    AttributeSet set = requireNonNull(family.sets().get(attribute.origin().set()));
    Set<Integer> shown = shownIds.getOrDefault(set.name(), Set.of());
    return unknownIds.getOrDefault(set.name(), Collections.emptySortedSet()).isEmpty()
        && set.attributes().stream()
            .filter(later -> later.id() >= attribute.id() && !later.type().isFiller())
            .allMatch(later -> !shown.contains(idOf(later)) && drift.support(later).isPresent());
  }

  /** A nest's set often serves replies too, so a member that no policy has is no fault. */
  private void unseen(AttributeSet set) {
    List<String> names =
        set.attributes().stream()
            .filter(
                member ->
                    drift.support(member).equals(Optional.of(Drift.Support.UNKNOWN))
                        && !Constraint.of(family, member).hasBigEndianType())
            .map(Attribute::name)
            .toList();
    if (!names.isEmpty()) {
      drift.add(
          DriftFaults.UNVERIFIED.at(
              set.span(),
              "the kernel's policy for "
                  + set.title()
                  + " does not show "
                  + Phrases.listed(names)
                  + "; only replies may have them, or the kernel is older"));
    }
  }

  private AttributeSet root(AttributeSet set) {
    AttributeSet parent = family.sets().find(set.subsetOf());
    return parent == null ? set : root(parent);
  }

  private static String key(Attribute attribute) {
    return attribute.origin().set() + "/" + attribute.name();
  }

  private static int idOf(Attribute attribute) {
    return (int) Math.min(attribute.id(), Integer.MAX_VALUE);
  }
}
