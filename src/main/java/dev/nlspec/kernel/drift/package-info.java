/**
 * Compares a spec with what a kernel shows of its family, and grades each difference by its
 * consequence.
 */
@NullMarked
package dev.nlspec.kernel.drift;

import org.jspecify.annotations.NullMarked;
