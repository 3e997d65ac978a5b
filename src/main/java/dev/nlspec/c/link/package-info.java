/** Links the elements of a spec to their real C symbols, with the help of the C compiler. */
@NullMarked
package dev.nlspec.c.link;

import org.jspecify.annotations.NullMarked;
