/** Rules about what messages hold. */
@NullMarked
package dev.nlspec.lint.messages;

import org.jspecify.annotations.NullMarked;
