/** The language server: protocol in, protocol out. Only the {@code lsp} command loads it. */
@NullMarked
package dev.nlspec.lsp;

import org.jspecify.annotations.NullMarked;
