/** The linter. Its rules are in sub-packages, by subject. */
@NullMarked
package dev.nlspec.lint;

import org.jspecify.annotations.NullMarked;
