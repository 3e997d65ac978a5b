/** Facts from the kernel's C code about each attribute, and their comparison with a spec. */
@NullMarked
package dev.nlspec.c.code;

import org.jspecify.annotations.NullMarked;
