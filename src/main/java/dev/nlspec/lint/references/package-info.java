/** Rules on names that must resolve. */
@NullMarked
package dev.nlspec.lint.references;

import org.jspecify.annotations.NullMarked;
