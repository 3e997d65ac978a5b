/** Requests and replies that are driven by a spec alone, with values as JSON. */
@NullMarked
package dev.nlspec.client;

import org.jspecify.annotations.NullMarked;
