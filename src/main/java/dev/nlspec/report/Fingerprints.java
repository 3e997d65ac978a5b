package dev.nlspec.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nlspec.finding.Finding;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;

/** Gives each finding of a report an identity that lasts when lines move. */
final class Fingerprints {
  private final Map<String, Integer> seen = new HashMap<>();

  String next(Finding finding) {
    String key = RepositoryPaths.of(finding.span()) + "\n" + finding.rule() + "\n" + finding.path();
    return UUID.nameUUIDFromBytes((key + "\n" + seen.merge(key, 1, Integer::sum)).getBytes(UTF_8))
        .toString()
        .replace("-", "");
  }
}
