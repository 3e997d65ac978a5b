/** The resolved model, its evidence and its history, as text, JSON and tables. */
@NullMarked
package dev.nlspec.export;

import org.jspecify.annotations.NullMarked;
