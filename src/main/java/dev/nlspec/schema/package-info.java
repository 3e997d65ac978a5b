/** Chooses a spec's schema, validates against it, and words the violations. */
@NullMarked
package dev.nlspec.schema;

import org.jspecify.annotations.NullMarked;
