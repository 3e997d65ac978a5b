/** Rules about the text of a spec: its first line, its scalars and its layout. */
@NullMarked
package dev.nlspec.lint.text;

import org.jspecify.annotations.NullMarked;
