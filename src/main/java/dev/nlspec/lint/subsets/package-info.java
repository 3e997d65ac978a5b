/** Rules on `subset-of`. */
@NullMarked
package dev.nlspec.lint.subsets;

import org.jspecify.annotations.NullMarked;
