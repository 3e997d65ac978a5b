/** The HTML reference. */
@NullMarked
package dev.nlspec.site;

import org.jspecify.annotations.NullMarked;
