/** C source as tokens, without a preprocessor. */
@NullMarked
package dev.nlspec.c.text;

import org.jspecify.annotations.NullMarked;
