/** Rules on notifications, on {@code config-cond}, and on the global policy. */
@NullMarked
package dev.nlspec.lint.operations;

import org.jspecify.annotations.NullMarked;
