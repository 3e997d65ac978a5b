package dev.nlspec.policy;

import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Family;
import dev.nlspec.model.Mode;
import dev.nlspec.model.Operation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** The policies of a family's operations, under its {@code kernel-policy}. */
public final class Policies {
  private final Family family;
  private final List<Operation> operations;

  public Policies(Family family) {
    this(family, operation -> true);
  }

  /** Leaves out the operations that {@code included} does not admit. */
  public Policies(Family family, Predicate<Operation> included) {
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
    Map<String, AttributeSet> found = new TreeMap<>();
    Deque<Attribute> open = new ArrayDeque<>(listedAttributes());
    while (!open.isEmpty()) {
      AttributeSet inner = family.sets().find(open.pop().nestedSet());
      if (inner != null && found.put(inner.name(), inner) == null) {
        open.addAll(inner.attributes().list());
      }
    }
    return List.copyOf(found.values());
  }

  /** Returns every attribute that some request can hold, in nests too. */
  public List<Attribute> inputs() {
    List<Attribute> inputs = listedAttributes();
    nestedSets().forEach(set -> inputs.addAll(set.attributes().list()));
    return inputs;
  }

  /** Returns the attributes that requests list themselves. */
  public List<Attribute> listedAttributes() {
    List<Attribute> attributes = new ArrayList<>();
    for (Operation operation : operations) {
      for (Mode mode : operation.modes()) {
        listed(operation, mode).ifPresent(policy -> attributes.addAll(policy.attributes()));
      }
    }
    return attributes;
  }
}
