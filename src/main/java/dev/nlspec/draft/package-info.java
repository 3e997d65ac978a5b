/** Drafts the spec of a generic netlink family from its C code. */
@NullMarked
package dev.nlspec.draft;

import org.jspecify.annotations.NullMarked;
