/** What the comments of a header say about its symbols, as plain text. */
@NullMarked
package dev.nlspec.c.doc;

import org.jspecify.annotations.NullMarked;
