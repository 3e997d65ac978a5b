/**
 * What a kernel says about its generic netlink families: live, from a capture or from a snapshot.
 */
@NullMarked
package dev.nlspec.kernel;

import org.jspecify.annotations.NullMarked;
