package dev.nlspec.editor;

import dev.nlspec.finding.Edit;

/**
 * One way to complete the text at the cursor. Internal.
 *
 * @param detail plain text, or empty
 * @param markdown its documentation, or empty
 * @param edit replaces a part of the cursor's line that contains the cursor. Its text is literal,
 *     and has any further lines indented in full.
 */
public record Proposal(String label, Kind kind, String detail, String markdown, Edit edit) {}
