/** The C files of a tree: which of them deal with netlink, and where a name is used or defined. */
@NullMarked
package dev.nlspec.c.source;

import org.jspecify.annotations.NullMarked;
