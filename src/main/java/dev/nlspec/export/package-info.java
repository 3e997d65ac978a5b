/** The resolved model as text, JSON and a table of numbers. */
@NullMarked
package dev.nlspec.export;

import org.jspecify.annotations.NullMarked;
