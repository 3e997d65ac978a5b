/** C names, and the C that a spec stands for. */
@NullMarked
package dev.nlspec.c;

import org.jspecify.annotations.NullMarked;
