package dev.nlspec.engine;

import dev.nlspec.compat.SpecPair;
import dev.nlspec.model.Spec;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A spec to check. Internal.
 *
 * @param now reads it; null if the change has removed it
 * @param old its earlier version, if there is one
 */
public record Job(Path file, @Nullable Supplier<Spec> now, @Nullable Spec old) {
  static Job of(SpecPair pair) {
    Spec now = pair.now();
    return new Job(pair.subject().file(), now == null ? null : () -> now, pair.old());
  }
}
