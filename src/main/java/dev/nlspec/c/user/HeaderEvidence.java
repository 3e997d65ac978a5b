package dev.nlspec.c.user;

import dev.nlspec.c.link.Linkage;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/**
 * Internal. The real headers of a spec.
 *
 * @param folders where headers are sought, in order
 * @param includes the headers that the user has named, which come before the spec's own
 * @param linkage runs the compiler, so it is asked only if the headers lack a name that the spec
 *     implies
 */
public record HeaderEvidence(
    List<Path> folders, List<String> includes, Supplier<Linkage> linkage) {}
