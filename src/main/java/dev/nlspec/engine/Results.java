package dev.nlspec.engine;

import static dev.nlspec.finding.Phrases.count;

import dev.nlspec.c.link.Headers;
import dev.nlspec.finding.Finding;
import dev.nlspec.report.Report;
import dev.nlspec.report.Triage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** All that a run has found. Internal. */
public record Results(List<Checked> specs, Triage triage) {
  /** Returns the findings to show: one for each fault, however many checks have seen it. */
  public Report report() {
    return report(
        checked ->
            checked.coverage().size() > 1 ? Merger.merge(checked.findings()) : checked.findings());
  }

  /** Returns each check's own findings, as a baseline records them. */
  public Report unmerged() {
    return report(Checked::findings);
  }

  private Report report(Function<Checked, List<Finding>> findingsOf) {
    List<Path> files = new ArrayList<>();
    List<Finding> findings = new ArrayList<>();
    Set<String> unread = new HashSet<>();
    for (Checked checked : specs) {
      files.add(checked.file());
      // Every spec has a note on a C file that was passed over, and one is enough.
      findingsOf.apply(checked).stream()
          .filter(finding -> !finding.rule().equals("code/unread") || unread.add(finding.message()))
          .forEach(findings::add);
    }
    return Report.of(files, findings);
  }

  /** Returns whether a rule belongs to a check that has run, on at least one spec. */
  public boolean ran(String rule) {
    String command = AllRules.CATALOG.commandOf(rule);
    return specs.stream()
        .flatMap(checked -> checked.coverage().keySet().stream())
        .anyMatch(name -> name.commands().contains(command));
  }

  /** Returns how much a check has verified in all specs. */
  public Coverage coverage(CheckName name) {
    return specs.stream()
        .map(checked -> checked.coverage().getOrDefault(name, Coverage.NONE))
        .reduce(Coverage.NONE, Coverage::plus);
  }

  /** Returns a line on the checks that had C to compare with, but no compiler that works. */
  public Optional<String> lackOfCompiler() {
    Set<String> needless =
        Set.of(HeaderCheck.NO_HEADERS, EvidenceOptions.NO_CODE, CodeCheck.NO_SYMBOLS);
    Map<String, String> reasons = new LinkedHashMap<>();
    for (CheckName name : List.of(CheckName.HEADER, CheckName.CODE)) {
      specs.stream()
          .flatMap(checked -> Stream.ofNullable(checked.skipped().get(name)))
          .filter(reason -> !needless.contains(reason))
          .findFirst()
          .ifPresent(reason -> reasons.put(name.word(), reason));
    }
    return reasons.values().stream()
        .findFirst()
        .filter(reason -> !Headers.runs(Evidence.compiler()))
        .map(reason -> String.join(" and ", reasons.keySet()) + ": skipped, since " + reason);
  }

  /** Returns a line for each check: how much it has verified, or why it was skipped. */
  public List<String> account() {
    List<String> lines = new ArrayList<>();
    for (CheckName name : CheckName.values()) {
      Map<String, Integer> reasons = new LinkedHashMap<>();
      specs.stream()
          .flatMap(checked -> Stream.ofNullable(checked.skipped().get(name)))
          .forEach(reason -> reasons.merge(reason, 1, Integer::sum));
      List<String> parts = new ArrayList<>();
      if (specs.stream().anyMatch(checked -> checked.coverage().containsKey(name))) {
        parts.add(coverage(name).words());
      }
      reasons.forEach(
          (reason, number) ->
              parts.add(
                  "skipped"
                      + (number == specs.size() ? "" : " for " + count(number, "spec"))
                      + ", since "
                      + reason));
      if (!parts.isEmpty()) {
        lines.add(name.word() + ": " + String.join("; ", parts));
      }
    }
    return lines;
  }
}
