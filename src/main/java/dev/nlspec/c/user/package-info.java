/** Generates the typed C API of a family for user space, on top of libynl. */
@NullMarked
package dev.nlspec.c.user;

import org.jspecify.annotations.NullMarked;
