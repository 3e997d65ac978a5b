package dev.nlspec.policy;

import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Family;
import dev.nlspec.model.Mode;
import dev.nlspec.model.Operation;
import dev.nlspec.yaml.Scalar;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the requests of a family can hold, and the policies that follow from it. Internal. */
public final class RequestInputs {
  private final Family family;
  private final List<Operation> operations;
  private @Nullable Set<String> held;

  public RequestInputs(Family family) {
    this(family, operation -> true);
  }

  /** Leaves out the operations that {@code included} does not admit. */
  public RequestInputs(Family family, Predicate<Operation> included) {
    this.family = family;
    this.operations =
        family.operations().stream()
            .filter(op -> !op.isNotification() && op.attributeSet() != null)
            .filter(included)
            .toList();
  }

  /** Returns the operations that have an entry in the kernel's table. */
  public List<Operation> operations() {
    return operations;
  }

  /** Returns what one request lists, or nothing if it lists no attribute. */
  public Optional<Policy> listed(Operation operation, Mode mode) {
    AttributeSet set = family.setOf(operation);
    List<Attribute> attributes =
        mode.request() == null ? List.of() : mode.request().attributesIn(set);
    return set == null || attributes.isEmpty()
        ? Optional.empty()
        : Optional.of(new Policy(set, attributes));
  }

  /** Returns the mode whose request sets the policy that do and dump share under per-op. */
  public Optional<Mode> leadingMode(Operation operation) {
    return operation.modes().stream()
        .filter(mode -> listed(operation, mode).isPresent())
        .findFirst();
  }

  /** Returns the one policy of a family with a global one: all that any request lists. */
  public Optional<Policy> global() {
    AttributeSet set = operations.isEmpty() ? null : family.setOf(operations.get(0));
    Set<String> names = new HashSet<>();
    listedAttributes().forEach(attribute -> names.add(attribute.name()));
    return Optional.ofNullable(set)
        .map(
            s ->
                new Policy(
                    s, s.attributes().stream().filter(a -> names.contains(a.name())).toList()))
        .filter(policy -> !policy.attributes().isEmpty());
  }

  /** Returns the sets that requests hold in nests, at any depth, sorted by name. */
  public List<AttributeSet> nestedSets() {
    return setsBelow(RequestInputs::nestedSet);
  }

  /** Returns the attributes that a policy checks: those listed, and those in their nests. */
  public List<Attribute> validated() {
    return listedAnd(nestedSets());
  }

  /**
   * Returns whether some request can hold an attribute, at any depth. That includes sub-messages,
   * which no policy looks into.
   */
  public boolean canHold(Attribute attribute) {
    if (held == null) {
      held =
          listedAnd(setsBelow(this::innerSets)).stream()
              .map(RequestInputs::nameOf)
              .collect(Collectors.toSet());
    }
    return held.contains(nameOf(attribute));
  }

  /** A subset's member counts as the attribute that it stands for. */
  private static String nameOf(Attribute attribute) {
    return attribute.origin().set() + " " + attribute.name();
  }

  /** Returns the names of the sets in an attribute, as a nest or as a sub-message. */
  private List<Scalar> innerSets(Attribute attribute) {
    return Stream.concat(
            nestedSet(attribute).stream(),
            Stream.ofNullable(family.subMessages().find(attribute.subMessage()))
                .flatMap(message -> message.formats().stream())
                .flatMap(format -> Stream.ofNullable(format.attributeSet())))
        .toList();
  }

  private static List<Scalar> nestedSet(Attribute attribute) {
    Scalar name = attribute.nestedSet();
    return name == null ? List.of() : List.of(name);
  }

  /** Returns the sets that {@code inner} leads to from the listed attributes, sorted by name. */
  private List<AttributeSet> setsBelow(Function<Attribute, List<Scalar>> inner) {
    Map<String, AttributeSet> found = new TreeMap<>();
    Deque<Attribute> open = new ArrayDeque<>(listedAttributes());
    while (!open.isEmpty()) {
      for (Scalar name : inner.apply(open.pop())) {
        AttributeSet set = family.sets().find(name);
        if (set != null && found.put(set.name(), set) == null) {
          open.addAll(set.attributes().list());
        }
      }
    }
    return List.copyOf(found.values());
  }

  private List<Attribute> listedAnd(List<AttributeSet> sets) {
    List<Attribute> attributes = listedAttributes();
    sets.forEach(set -> attributes.addAll(set.attributes().list()));
    return attributes;
  }

  /** Returns the attributes that requests list themselves. */
  List<Attribute> listedAttributes() {
    List<Attribute> attributes = new ArrayList<>();
    for (Operation operation : operations) {
      for (Mode mode : operation.modes()) {
        listed(operation, mode).ifPresent(policy -> attributes.addAll(policy.attributes()));
      }
    }
    return attributes;
  }
}
