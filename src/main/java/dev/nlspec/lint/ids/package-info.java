/** Rules on the ids of operations and their messages. */
@NullMarked
package dev.nlspec.lint.ids;

import org.jspecify.annotations.NullMarked;
