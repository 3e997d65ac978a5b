/** Rules on the numbers of operations, attributes and entries. */
@NullMarked
package dev.nlspec.lint.ids;

import org.jspecify.annotations.NullMarked;
