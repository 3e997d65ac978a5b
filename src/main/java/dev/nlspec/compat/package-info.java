/** The changes between two versions of a spec, graded by what they break. */
@NullMarked
package dev.nlspec.compat;

import org.jspecify.annotations.NullMarked;
