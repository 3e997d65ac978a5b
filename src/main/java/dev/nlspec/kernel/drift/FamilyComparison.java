package dev.nlspec.kernel.drift;

import static dev.nlspec.finding.Phrases.count;
import static dev.nlspec.finding.Phrases.listed;
import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;

import dev.nlspec.finding.Fix;
import dev.nlspec.finding.Severity;
import dev.nlspec.finding.Span;
import dev.nlspec.kernel.KernelConfig;
import dev.nlspec.kernel.KernelFamily;
import dev.nlspec.kernel.KernelOperation;
import dev.nlspec.model.ConfigOptions;
import dev.nlspec.model.Family;
import dev.nlspec.model.Group;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Rewriter;
import dev.nlspec.model.Struct;
import dev.nlspec.netlink.Tlv;
import dev.nlspec.yaml.Scalar;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Compares a family's version, groups and operations. {@link PolicyComparison} does its policies.
 */
record FamilyComparison(Family family, KernelFamily theirs, KernelConfig config, Drift drift) {
  void compare() {
    if (!family.version().equals(BigInteger.valueOf(theirs.version()))) {
      drift.add(
          DriftFaults.VERSION
              .at(
                  family.source().valueSpan("version"),
                  "the version is "
                      + family.version()
                      + " in the spec, but "
                      + theirs.version()
                      + " in the kernel")
              .withHelp(family.source().has("version") ? null : "a spec without 'version' says 1")
              .withFix(
                  new Rewriter(family)
                      .set(family.source(), "version", theirs.version())
                      .fix("correct the version")));
    }
    groups();
    List<Operation> calls = family.operations().stream().filter(Operation::isCall).toList();
    boolean older =
        calls.stream()
            .anyMatch(
                operation ->
                    isPastTheKernelsLast(operation) && operation.configCondition() == null);
    PolicyComparison policies = new PolicyComparison(family, theirs, older, drift);
    for (Operation operation : calls) {
      KernelOperation other = theirs.operations().get(idOf(operation));
      if (other == null) {
        missing(operation);
      } else {
        drift.mark(operation, Drift.Support.YES);
        header(operation);
        present(operation, other, older);
        policies.compare(operation, other);
      }
    }
    policies.finish();
    unspecified(calls);
  }

  private static int idOf(Operation operation) {
    return (int) Math.min(requireNonNull(operation.requestId()), Integer.MAX_VALUE);
  }

  private boolean isPastTheKernelsLast(Operation operation) {
    return theirs.operations().tailMap(idOf(operation)).isEmpty();
  }

  private void groups() {
    for (Group group : family.groups()) {
      if (!theirs.groups().contains(group.name())) {
        drift.add(
            DriftFaults.GROUP
                .at(group.span(), group.title() + " is in the spec, but not in this kernel")
                .withSeverity(Severity.NOTE));
      }
    }
    for (String name : theirs.groups()) {
      if (family.groups().get(name) == null) {
        drift.add(
            DriftFaults.GROUP
                .at(
                    family.source().keySpan("mcast-groups"),
                    "multicast group " + quote(name) + " is in the kernel, but not in the spec")
                .withPath("mcast-groups/" + name)
                .withFix(
                    new Rewriter(family).addGroup(name).fix("add the multicast group " + name)));
      }
    }
  }

  private void header(Operation operation) {
    Scalar name = operation.fixedHeader();
    Struct struct = family.struct(name);
    Long size = name == null ? Long.valueOf(0) : struct == null ? null : struct.size();
    if (size != null
        && (size > Integer.MAX_VALUE
            || Tlv.align(size.intValue()) != Tlv.align(theirs.headerSize()))) {
      Span place = struct != null ? struct.span() : family.source().keySpan("operations");
      drift.add(
          operation,
          DriftFaults.HEADER.at(
              place,
              "the fixed header has "
                  + count(size, "byte")
                  + " in the spec, but "
                  + theirs.headerSize()
                  + " in the kernel"));
    }
  }

  private void missing(Operation operation) {
    drift.mark(operation, Drift.Support.NO);
    String absent =
        operation.title()
            + " (id "
            + operation.requestId()
            + ") is in the spec, but not in this kernel";
    Scalar condition = operation.configCondition();
    if (condition == null) {
      boolean newer = isPastTheKernelsLast(operation);
      drift.add(
          DriftFaults.OPERATION
              .at(
                  operation.span(),
                  absent + (newer ? ", which may be older" : ", though later ones are"))
              .withSeverity(newer ? Severity.NOTE : Severity.WARNING)
              .withHelp(
                  newer ? null : "check its id, or give it the 'config-cond' that it depends on"));
      return;
    }
    String value = config.valueOf(condition.text()).orElse("");
    String why =
        switch (value) {
          case "y" -> ", though " + option(condition) + " is on";
          case "n" -> ", as expected with " + option(condition) + " off";
          case "m" -> ", where " + option(condition) + " is a module";
          default -> "; whether " + option(condition) + " is on is unknown";
        };
    drift.add(
        DriftFaults.CONFIG
            .at(operation.span(), absent + why)
            .withSeverity(value.equals("y") ? Severity.ERROR : Severity.NOTE)
            .withHelp(
                value.isEmpty() ? "give the kernel's configuration with --kernel-config" : null));
  }

  private static String option(Scalar condition) {
    return ConfigOptions.symbol(condition.text());
  }

  private void present(Operation operation, KernelOperation other, boolean older) {
    Scalar condition = operation.configCondition();
    if (condition != null && config.valueOf(condition.text()).equals(Optional.of("n"))) {
      drift.add(
          operation,
          DriftFaults.CONFIG
              .at(
                  condition.span(),
                  operation.title() + " is in the kernel, though " + option(condition) + " is off")
              .withSeverity(Severity.WARNING));
    }
    for (boolean dump : List.of(false, true)) {
      String word = dump ? "dump" : "do";
      if (operation.mode(dump) != null && !other.has(dump)) {
        drift.add(
            operation,
            DriftFaults.MODE
                .at(
                    operation.source().keySpan(word),
                    operation.title() + " has a " + word + " in the spec, but not in the kernel")
                .withSeverity(older ? Severity.NOTE : Severity.ERROR));
      } else if (operation.mode(dump) == null && other.has(dump)) {
        drift.add(
            operation,
            DriftFaults.MODE
                .at(
                    operation.span(),
                    operation.title() + " has a " + word + " in the kernel, but not in the spec")
                .withSeverity(Severity.WARNING));
      }
    }
    if (!Set.copyOf(operation.flags()).equals(Set.copyOf(other.permissions()))) {
      drift.add(
          operation,
          DriftFaults.PERMISSION
              .at(
                  operation.source().keySpan("flags"),
                  operation.title()
                      + " needs "
                      + permission(operation.flags())
                      + " in the spec, but "
                      + permission(other.permissions())
                      + " in the kernel")
              .withFix(permissionFix(operation, other.permissions())));
    }
  }

  /** A flag that only the spec has may be one that the handler checks by itself, so it stays. */
  private @Nullable Fix permissionFix(Operation operation, List<String> needed) {
    return needed.isEmpty()
        ? null
        : new Rewriter(family)
            .setNames(operation.source(), "flags", needed)
            .fix("mark " + operation.name() + " as " + String.join(" and ", needed));
  }

  private static String permission(List<String> flags) {
    return flags.isEmpty() ? "no permission" : listed(flags);
  }

  private void unspecified(List<Operation> calls) {
    SortedSet<Integer> ids = new TreeSet<>(theirs.operations().keySet());
    calls.forEach(operation -> ids.remove(idOf(operation)));
    // An operation without messages reserves its id, so the spec does know of it.
    family.operations().stream()
        .filter(operation -> operation.isReserved() && operation.requestId() != null)
        .forEach(operation -> ids.remove(idOf(operation)));
    if (!ids.isEmpty()) {
      boolean newer = calls.stream().allMatch(operation -> idOf(operation) < ids.first());
      drift.add(
          DriftFaults.OPERATION
              .at(
                  family.source().keySpan("operations"),
                  "the kernel has "
                      + count(ids.size(), "operation")
                      + " that the spec lacks, with "
                      + Numbers.ids(ids))
              .withSeverity(newer ? Severity.NOTE : Severity.WARNING));
    }
  }
}
