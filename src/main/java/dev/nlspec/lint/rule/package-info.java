/** What a lint rule is, and what it is given. */
@NullMarked
package dev.nlspec.lint.rule;

import org.jspecify.annotations.NullMarked;
