/** What an editor asks about a place in a spec, without any protocol. */
@NullMarked
package dev.nlspec.editor;

import org.jspecify.annotations.NullMarked;
