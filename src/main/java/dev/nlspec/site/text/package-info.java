/** Doc text and phrases in a form that is neither HTML nor ReST, and the writers for both. */
@NullMarked
package dev.nlspec.site.text;

import org.jspecify.annotations.NullMarked;
