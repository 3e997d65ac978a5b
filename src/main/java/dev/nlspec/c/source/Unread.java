package dev.nlspec.c.source;

import java.nio.file.Path;

/**
 * A file or folder that was passed over. Internal.
 *
 * @param cause why, in words that follow its name
 */
public record Unread(Path path, String cause) {}
