/**
 * Generates the typed C API of a family for user space, on top of libynl.
 *
 * <p>{@code UserCode} is the entry. It first works out the {@code Api}: a {@code Shape} for each C
 * struct, with a {@code Slot} for each member. {@code HeaderNames} finds the names that the code
 * takes from headers, and {@code ApiNames} gives out those that it defines. Then {@code HeaderFile}
 * and {@code SourceFile} write the text, with one class for each kind of function.
 */
@NullMarked
package dev.nlspec.c.user;

import org.jspecify.annotations.NullMarked;
