package dev.nlspec.compat;

import dev.nlspec.finding.Finding;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Words the ways to accept intended breaks. Internal. */
public final class BreakAdvice {
  private BreakAdvice() {}

  /** Returns the lines of advice for the wire breaks among some findings. */
  public static List<String> on(List<Finding> findings) {
    List<Finding> breaks =
        findings.stream().filter(finding -> finding.rule().startsWith("wire/")).toList();
    List<Finding> removals = breaks.stream().filter(BreakAdvice::isRemovedFamily).toList();
    List<String> lines = new ArrayList<>();
    if (removals.size() < breaks.size()) {
      lines.add(
          "to accept an intended break, put '# nlspec: ignore RULE -- REASON' on its element");
    }
    if (!removals.isEmpty()) {
      lines.add(
          "to accept the removal of a family, add this to the .nlspec.yaml in or above its"
              + " folder:");
      lines.add("waivers:");
      removals.forEach(removal -> lines.add(waiver(removal)));
    }
    return lines;
  }

  private static boolean isRemovedFamily(Finding finding) {
    return finding.rule().equals(Changes.REMOVED.id())
        && finding.path().equals("name")
        && finding.message().endsWith(" is removed");
  }

  /** A '?' stands for each character that may mean something to YAML or in a glob. */
  private static String waiver(Finding removal) {
    String glob =
        String.valueOf(Path.of(removal.span().source().name()).getFileName())
            .replaceAll("[^\\w. -]", "?");
    return "  - {file: '" + glob + "', rule: " + removal.rule() + ", path: name, reason: REASON}";
  }
}
