/** Rules about the selectors of sub-messages. */
@NullMarked
package dev.nlspec.lint.selectors;

import org.jspecify.annotations.NullMarked;
