package dev.nlspec.editor;

import dev.nlspec.finding.Span;
import java.util.List;

/**
 * An element in the outline of a spec. Internal.
 *
 * @param name never blank
 * @param whole all its text, which contains {@code nameSpan}
 */
public record Heading(
    String name, String detail, Kind kind, Span whole, Span nameSpan, List<Heading> members) {}
