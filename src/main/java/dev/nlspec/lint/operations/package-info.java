/** Rules on operations, their messages and their conditions. */
@NullMarked
package dev.nlspec.lint.operations;

import org.jspecify.annotations.NullMarked;
