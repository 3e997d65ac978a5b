/** What a family's reference says, worked out once for the HTML templates and for ReST. */
@NullMarked
package dev.nlspec.site.view;

import org.jspecify.annotations.NullMarked;
