/** Bytes to a tree in which every key and value has an exact span. */
@NullMarked
package dev.nlspec.yaml;

import org.jspecify.annotations.NullMarked;
