package dev.nlspec.io;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import com.github.difflib.patch.Patch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Shows a change to a file as a patch. */
public final class UnifiedDiff {
  private static final int CONTEXT_LINES = 3;

  private UnifiedDiff() {}

  /** Returns a patch for {@code patch -p0}, which is empty if the texts are equal. */
  public static String of(String name, String before, String after) {
    if (before.equals(after)) {
      return "";
    }
    List<String> old = lines(before);
    Patch<String> patch = DiffUtils.diff(old, lines(after), new MyersDiffWithLinearSpace<>());
    // A tab ends a name that has spaces in it.
    String label = name.contains(" ") ? name + "\t" : name;
    List<String> lines =
        UnifiedDiffUtils.generateUnifiedDiff(label, label, old, patch, CONTEXT_LINES);
    // This algorithm may put a new line before the one that it replaces; readers expect it after.
    StringBuilder out = new StringBuilder();
    StringBuilder added = new StringBuilder();
    for (String line : lines) {
      if (!line.startsWith("+") && !line.startsWith("-")) {
        out.append(added);
        added.setLength(0);
      }
      (line.startsWith("+") ? added : out).append(line).append('\n');
    }
    return out.append(added).toString();
  }

  private static List<String> lines(String text) {
    List<String> lines = new ArrayList<>(Arrays.asList(text.split("\n", -1)));
    String last = lines.remove(lines.size() - 1);
    if (!last.isEmpty()) {
      lines.add(last + "\n\\ No newline at end of file");
    }
    return lines;
  }
}
