package dev.nlspec.engine;

import dev.nlspec.compat.SpecPair;
import dev.nlspec.model.Spec;
import org.jspecify.annotations.Nullable;

/** Checks a spec against its earlier version. */
final class DiffCheck implements Check {
  @Override
  public CheckResult run(Loaded loaded, @Nullable Spec old) {
    return new CheckResult(
        new SpecPair(old, loaded.spec()).changes(), rule -> old != null, Coverage.NONE);
  }

  /** Returns the outcome for a spec that has gone. */
  static CheckResult ofRemoval(Spec old) {
    return new CheckResult(new SpecPair(old, null).changes(), rule -> false, Coverage.NONE);
  }
}
