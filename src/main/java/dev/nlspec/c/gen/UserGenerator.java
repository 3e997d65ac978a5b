package dev.nlspec.c.gen;

import dev.nlspec.model.Spec;

/** Internal. Makes user-space code, which needs evidence that this package does not gather. */
public interface UserGenerator {
  /** Returns what a file in the user mode should hold, given a spec without errors. */
  Regeneration.Outcome regenerate(GeneratedFile file, Spec spec);
}
