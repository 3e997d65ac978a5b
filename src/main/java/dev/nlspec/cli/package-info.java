/** The commands. They parse arguments, call the packages below, and print. */
@NullMarked
package dev.nlspec.cli;

import org.jspecify.annotations.NullMarked;
