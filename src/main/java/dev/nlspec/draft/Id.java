package dev.nlspec.draft;

/**
 * A constant of C that numbers an attribute or a command.
 *
 * @param block the enum that declares it
 */
record Id(String symbol, long value, int line, Block block) {}
