/** Loads specs and runs checks on them, for every front end. */
@NullMarked
package dev.nlspec.engine;

import org.jspecify.annotations.NullMarked;
