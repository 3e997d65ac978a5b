/** Generates C from a spec: the uAPI header, and the kernel's policy and operation tables. */
@NullMarked
package dev.nlspec.c.gen;

import org.jspecify.annotations.NullMarked;
