/** Compares a spec with the C headers that really define its ABI. */
@NullMarked
package dev.nlspec.c.header;

import org.jspecify.annotations.NullMarked;
