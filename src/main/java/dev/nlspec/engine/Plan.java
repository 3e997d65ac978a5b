package dev.nlspec.engine;

import dev.nlspec.report.Baseline;
import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** What a run is to do. A front end fills it in and hands it to a {@link Checker}. Internal. */
public final class Plan {
  /** What becomes of the safe fixes. */
  public enum Fixing {
    NONE,
    PREVIEW,
    WRITE
  }

  final String command;
  final Set<CheckName> checks = EnumSet.noneOf(CheckName.class);
  final Set<CheckName> demanded = EnumSet.noneOf(CheckName.class);
  EvidenceOptions evidence = EvidenceOptions.NONE;
  @Nullable KernelChoice kernel;
  @Nullable Baseline baseline;
  Fixing fixing = Fixing.NONE;
  @Nullable Correctable correctable;
  BooleanSupplier mayRepair = () -> true;
  boolean onlyNew;
  boolean onlySpecs;

  /** Starts a plan without checks, for a command that reports name. */
  public Plan(String command) {
    this.command = command;
  }

  /** Adds checks that run where there is evidence for them. */
  public Plan attempt(Collection<CheckName> names) {
    checks.addAll(names);
    return this;
  }

  /** Adds a check that the user has asked for: if it cannot run, the command fails. */
  public Plan demand(CheckName name) {
    checks.add(name);
    demanded.add(name);
    return this;
  }

  public Plan evidence(EvidenceOptions options) {
    evidence = options;
    return this;
  }

  public Plan kernel(@Nullable KernelChoice choice) {
    kernel = choice;
    return this;
  }

  public Plan baseline(@Nullable Path file) {
    baseline = file == null ? null : Baseline.read(file);
    return this;
  }

  public Plan fixing(Fixing value) {
    fixing = value;
    return this;
  }

  /** Chooses to work out the corrections of some rules, or with null none. They are not written. */
  public Plan correcting(@Nullable Correctable rules) {
    correctable = rules;
    return this;
  }

  /** Returns a plan of the same checks that neither fixes nor corrects. */
  public Plan withoutEdits() {
    Plan copy =
        new Plan(command)
            .attempt(checks)
            .evidence(evidence)
            .kernel(kernel)
            .onlyNew(onlyNew)
            .onlySpecs(onlySpecs);
    copy.demanded.addAll(demanded);
    copy.baseline = baseline;
    return copy;
  }

  /** Chooses to hide the findings that the old side had too. */
  public Plan onlyNew(boolean value) {
    onlyNew = value;
    return this;
  }

  /** Chooses to pass over YAML files that are not meant as specs. */
  public Plan onlySpecs(boolean value) {
    onlySpecs = value;
    return this;
  }

  /** Returns whether a check looks at C files. */
  boolean readsC() {
    return checks.contains(CheckName.HEADER)
        || checks.contains(CheckName.CODE)
        || checks.contains(CheckName.GENERATED);
  }

  boolean hasAllChecks() {
    return checks.size() == CheckName.values().length;
  }
}
