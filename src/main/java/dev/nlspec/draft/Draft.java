package dev.nlspec.draft;

import dev.nlspec.c.source.Unread;
import java.util.List;

/**
 * A drafted spec. Internal.
 *
 * @param todos how many comments mark an open point
 * @param unread the C files that were passed over
 */
public record Draft(
    String text, int sets, int attributes, int operations, int todos, List<Unread> unread) {}
