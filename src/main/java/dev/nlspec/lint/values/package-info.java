/** Rules about the numbers of attributes, entries and groups. */
@NullMarked
package dev.nlspec.lint.values;

import org.jspecify.annotations.NullMarked;
