/** Rules about types, and the properties and checks that go with them. */
@NullMarked
package dev.nlspec.lint.types;

import org.jspecify.annotations.NullMarked;
