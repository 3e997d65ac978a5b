/** Facts that are kept between runs, for as long as the files behind them do not change. */
@NullMarked
package dev.nlspec.cache;

import org.jspecify.annotations.NullMarked;
