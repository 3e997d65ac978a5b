package dev.nlspec.export;

import dev.nlspec.finding.Severity;
import dev.nlspec.model.Element;
import org.jspecify.annotations.Nullable;

/**
 * A point on which the evidence contradicts a spec, in the words of someone who writes a client.
 * Internal.
 *
 * @param element null if it is about the whole family
 * @param place where the header or the code says so; null for a kernel's policy
 */
public record Erratum(
    @Nullable Element element,
    String rule,
    Severity severity,
    String words,
    @Nullable SourcePlace place) {}
