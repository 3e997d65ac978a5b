/** Configuration, suppression and baselines, and the formats in which findings are printed. */
@NullMarked
package dev.nlspec.report;

import org.jspecify.annotations.NullMarked;
