/** Rules about names, in the spec and in C. */
@NullMarked
package dev.nlspec.lint.names;

import org.jspecify.annotations.NullMarked;
