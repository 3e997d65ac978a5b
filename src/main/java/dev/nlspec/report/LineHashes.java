package dev.nlspec.report;

import dev.nlspec.finding.Source;
import dev.nlspec.finding.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The fingerprints by which GitHub's code scanning follows a line from one commit to the next. Each
 * is a hash of the 100 characters from the line's start, without blanks, and a count of the lines
 * so far that have that hash.
 */
final class LineHashes {
  private static final int WINDOW = 100;
  private static final long FACTOR = 37;
  private static final char END_OF_FILE = 0xffff;

  private final Map<Source, List<String>> bySource = new HashMap<>();

  /** Returns the fingerprint of the line on which a span starts. */
  String of(Span span) {
    return bySource
        .computeIfAbsent(
            span.source(),
            source -> ofLines((source.hasByteOrderMark() ? "\uFEFF" : "") + source.text()))
        .get(span.line() - 1);
  }

  static List<String> ofLines(String text) {
    String dense =
        text.replace("\r\n", "\n").replace('\r', '\n').replace(" ", "").replace("\t", "")
            + END_OF_FILE;
    Map<Long, Integer> seen = new HashMap<>();
    List<String> hashes = new ArrayList<>();
    int start = 0;
    do {
      long hash = 0;
      for (int i = start; i < start + WINDOW; i++) {
        hash = hash * FACTOR + (i < dense.length() ? dense.charAt(i) : 0);
      }
      hashes.add(Long.toHexString(hash) + ":" + seen.merge(hash, 1, Integer::sum));
      start = dense.indexOf('\n', start) + 1;
    } while (start > 0);
    return hashes;
  }
}
