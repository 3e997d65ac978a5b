package dev.nlspec.c.gen;

import dev.nlspec.c.Symbol;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Family;
import dev.nlspec.model.Level;
import dev.nlspec.model.Mode;
import dev.nlspec.model.Operation;
import dev.nlspec.policy.Constraint;
import dev.nlspec.policy.Policy;
import dev.nlspec.policy.PolicyEntry;
import dev.nlspec.policy.RequestInputs;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Writes a family's {@code nla_policy} arrays, after the ranges and functions that they need. */
final class PolicyTables {
  private final Family family;
  private final RequestInputs requests;
  private final Identifiers identifiers;
  private final CText out;
  private final PolicyEntries entries;

  PolicyTables(Family family, RequestInputs requests, Identifiers identifiers, CText out) {
    this.family = family;
    this.requests = requests;
    this.identifiers = identifiers;
    this.out = out;
    this.entries = new PolicyEntries(family, identifiers, out);
  }

  /** Declares the policies that hand-written code has to name. */
  void declare() {
    shared((name, policy) -> out.line("extern " + head(name, policy) + ";"));
    if (family.kernelPolicy() == Family.KernelPolicy.PER_OP && !isStatic()) {
      for (Operation operation : requests.operations()) {
        requests
            .leadingMode(operation)
            .ifPresent(
                mode ->
                    out.line(
                            "extern "
                                + head(
                                    nameOf(operation, mode),
                                    requests.listed(operation, mode).orElseThrow())
                                + ";")
                        .gap());
      }
    }
  }

  void define() {
    List<Constraint> constraints = inputs();
    section(
        "Integer value ranges",
        constraints.stream().filter(c -> PolicyEntries.needsRange(PolicyEntry.of(c))).toList(),
        entries::range);
    section(
        "Sparse enums validation callbacks",
        constraints.stream().filter(c -> PolicyEntries.needsValidator(PolicyEntry.of(c))).toList(),
        entries::validator);
    shared(
        (name, policy) -> {
          table("", name, policy);
          out.gap();
        });
    if (family.kernelPolicy() == Family.KernelPolicy.GLOBAL) {
      return;
    }
    for (Operation operation : requests.operations()) {
      for (Mode mode : operation.modes()) {
        requests
            .listed(operation, mode)
            .ifPresent(
                policy -> {
                  out.comment(identifiers.of(operation).text() + " - " + mode.word());
                  Guard guard = new Guard(out);
                  guard.enter(operation);
                  table(isStatic() ? "static " : "", nameOf(operation, mode), policy);
                  guard.leave();
                  out.gap();
                });
      }
    }
  }

  /** Returns the variable that holds the policy of one request. */
  String nameOf(Operation operation, Mode mode) {
    return identifiers.of(Symbol.Kind.policyOf(mode), operation);
  }

  private String nameOf(AttributeSet set) {
    return identifiers.of(Symbol.Kind.POLICY, set);
  }

  private boolean isStatic() {
    return family.kernelPolicy() == Family.KernelPolicy.SPLIT || family.level() == Level.GENETLINK;
  }

  /** Gives the policies that belong to no one operation: those of nests, and a global one. */
  private void shared(BiConsumer<String, Policy> action) {
    List<AttributeSet> nested =
        requests.nestedSets().stream().filter(set -> !set.attributes().isEmpty()).toList();
    section("Common nested types", nested, set -> action.accept(nameOf(set), Policy.inside(set)));
    out.gap();
    if (family.kernelPolicy() == Family.KernelPolicy.GLOBAL) {
      requests
          .global()
          .filter(
              policy -> nested.stream().noneMatch(set -> set.name().equals(policy.set().name())))
          .ifPresent(
              policy -> {
                out.comment("Global operation policy for " + family.name());
                action.accept(nameOf(policy.set()), policy);
                out.gap();
              });
    }
  }

  private <T> void section(String title, List<T> items, Consumer<T> action) {
    if (!items.isEmpty()) {
      out.comment(title);
    }
    items.forEach(action);
  }

  /** Returns the constraint of each attribute that a request can hold, in the spec's order. */
  private List<Constraint> inputs() {
    Set<Attribute> used = Collections.newSetFromMap(new IdentityHashMap<>());
    requests.validated().forEach(attribute -> used.add(PolicyEntries.definer(attribute)));
    return family.sets().stream()
        .flatMap(set -> set.attributes().stream())
        .filter(used::contains)
        .map(a -> Constraint.of(family, a))
        .toList();
  }

  private String head(String name, Policy policy) {
    return "const struct nla_policy "
        + name
        + "["
        + identifiers.of(policy.highest().orElseThrow()).text()
        + " + 1]";
  }

  private void table(String storage, String name, Policy policy) {
    out.open(storage + head(name, policy) + " =");
    for (Attribute attribute : policy.attributes()) {
      if (!attribute.type().isFiller()) {
        out.line(
            "["
                + identifiers.of(attribute).text()
                + "] = "
                + entry(Constraint.of(family, attribute))
                + ",");
      }
    }
    out.close(";");
  }

  private String entry(Constraint constraint) {
    AttributeSet nested = constraint.nested();
    return entries.of(
        constraint, nested == null || nested.attributes().isEmpty() ? null : nameOf(nested));
  }
}
