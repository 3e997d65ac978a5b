/** The kernel's advice for new families, which only the strict profile checks. */
@NullMarked
package dev.nlspec.lint.strict;

import org.jspecify.annotations.NullMarked;
