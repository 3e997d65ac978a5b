/** Findings and the places in source text that they point at. */
@NullMarked
package dev.nlspec.finding;

import org.jspecify.annotations.NullMarked;
