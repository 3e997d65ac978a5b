/** Netlink's wire format, and the socket. This is the only native code. */
@NullMarked
package dev.nlspec.netlink;

import org.jspecify.annotations.NullMarked;
