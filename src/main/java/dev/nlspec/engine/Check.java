package dev.nlspec.engine;

import dev.nlspec.model.Spec;
import org.jspecify.annotations.Nullable;

/** One way to judge a spec. One instance serves all threads. */
interface Check {
  /**
   * Judges a spec. Only the linter is given one whose numbers cannot be worked out.
   *
   * @param old the spec's earlier version, if the run has a revision and the spec was in it
   */
  CheckResult run(Loaded spec, @Nullable Spec old);
}
