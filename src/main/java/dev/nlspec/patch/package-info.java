/** A series of patches, as the mails that {@code git am} reads. */
@NullMarked
package dev.nlspec.patch;

import org.jspecify.annotations.NullMarked;
