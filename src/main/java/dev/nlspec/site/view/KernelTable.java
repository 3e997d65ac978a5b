package dev.nlspec.site.view;

import dev.nlspec.finding.Severity;
import dev.nlspec.kernel.Snapshot;
import dev.nlspec.kernel.drift.Drift;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Element;
import dev.nlspec.model.Family;
import dev.nlspec.site.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Which kernels support which operation and request attribute of a family.
 *
 * @param kernels the label of each column
 * @param differences what the check found, for each kernel
 */
public record KernelTable(List<String> kernels, List<Line> lines, List<Page.Fact> differences) {
  /** A policy says what requests may hold, and nothing about replies. */
  private static final String INPUT = "attribute in requests";

  /** One element, with yes, no, differs or unknown for each kernel. */
  public record Line(String anchor, String kind, String name, List<String> states) {}

  /** Compares a family with some kernels, by their labels. */
  public static KernelTable of(Family family, Anchors anchors, Map<String, Snapshot> snapshots) {
    List<Drift> drifts = new ArrayList<>();
    List<Page.Fact> differences = new ArrayList<>();
    snapshots.forEach(
        (label, snapshot) -> {
          Drift drift = Drift.of(family, snapshot, false);
          drifts.add(drift);
          differences.add(new Page.Fact(label, Text.plain(drift.coverage())));
          drift.findings().stream()
              .filter(finding -> finding.severity() != Severity.NOTE)
              .forEach(
                  finding ->
                      differences.add(
                          new Page.Fact(
                              label,
                              Text.plain(finding.severity().word() + ": " + finding.message()))));
        });
    List<Line> lines = new ArrayList<>();
    for (Element element : anchors.elements()) {
      boolean inherited = element instanceof Attribute attribute && attribute.parent() != null;
      if (!inherited && drifts.stream().anyMatch(drift -> drift.support(element).isPresent())) {
        lines.add(
            new Line(
                anchors.of(element),
                element instanceof Attribute ? INPUT : element.noun(),
                element instanceof Attribute attribute
                    ? attribute.set() + "/" + attribute.name()
                    : element.name(),
                drifts.stream()
                    .map(
                        drift ->
                            drift
                                .support(element)
                                .orElse(Drift.Support.UNKNOWN)
                                .name()
                                .toLowerCase(Locale.ROOT))
                    .toList()));
      }
    }
    return new KernelTable(List.copyOf(snapshots.keySet()), lines, differences);
  }

  /** Returns, by anchor, a mark for each kernel in which an element is missing or differs. */
  Map<String, List<Text>> marks() {
    Map<String, List<Text>> marks = new HashMap<>();
    for (Line line : lines) {
      for (int i = 0; i < kernels.size(); i++) {
        String words =
            line.states.get(i).equals("no")
                ? (line.kind.equals(INPUT) ? "not in the request policy of " : "not in ")
                : line.states.get(i).equals("differs") ? "differs in " : "";
        if (!words.isEmpty()) {
          marks
              .computeIfAbsent(line.anchor, anchor -> new ArrayList<>())
              .add(
                  new Text(
                      List.of(
                          new Text.Piece(words + kernels.get(i), Text.Style.STRONG, "#kernels"))));
        }
      }
    }
    return marks;
  }
}
