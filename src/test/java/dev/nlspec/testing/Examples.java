package dev.nlspec.testing;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import dev.nlspec.finding.Edit;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Fix;
import dev.nlspec.finding.RuleInfo;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Pins what rules say about their own bad examples, in one file for each group of rules. */
public final class Examples {
  private Examples() {}

  public static String group(RuleInfo rule) {
    return rule.id().split("/")[0];
  }

  /**
   * Asserts the messages, the help and the effect of the fixes.
   *
   * @param rules those of one group
   * @param check gives a rule's findings in its bad example
   */
  public static void assertPinned(List<RuleInfo> rules, Function<RuleInfo, List<Finding>> check) {
    List<String> lines = new ArrayList<>();
    rules.stream()
        .sorted(Comparator.comparing(RuleInfo::id))
        .flatMap(rule -> check.apply(rule).stream())
        .forEach(finding -> describe(finding, lines));
    Pinned.assertIs(
        "examples/" + group(rules.get(0)) + ".txt",
        lines.stream().map(line -> line.replace("\n", "\\n").replace("\r", "\\r")).toList());
  }

  private static void describe(Finding finding, List<String> lines) {
    String severity = finding.severity().name().toLowerCase(Locale.ROOT);
    lines.add(finding.rule() + " " + severity + ": " + finding.message());
    if (finding.help() != null) {
      lines.add("  help: " + finding.help());
    }
    Fix fix = finding.fix();
    if (fix != null) {
      lines.add((fix.safe() ? "  safe" : "  unsafe") + " fix: " + fix.description());
      String text = fix.span().source().text();
      String fixed = Edit.apply(fix.span().source(), fix.edits()).text();
      for (AbstractDelta<String> change : DiffUtils.diff(lines(text), lines(fixed)).getDeltas()) {
        int line = change.getSource().getPosition() + 1;
        change.getSource().getLines().forEach(old -> lines.add("    " + line + " - |" + old + "|"));
        change.getTarget().getLines().forEach(now -> lines.add("    " + line + " + |" + now + "|"));
      }
    }
  }

  private static List<String> lines(String text) {
    return List.of(text.split("\n", -1));
  }
}
