/** The immutable resolved family, and the resolver that works out every number once. */
@NullMarked
package dev.nlspec.model;

import org.jspecify.annotations.NullMarked;
