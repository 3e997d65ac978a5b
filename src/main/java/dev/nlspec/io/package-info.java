/** Files, subprocesses and threads, with failures in the user's words. */
@NullMarked
package dev.nlspec.io;

import org.jspecify.annotations.NullMarked;
