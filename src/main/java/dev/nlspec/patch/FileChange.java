package dev.nlspec.patch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nlspec.finding.Phrases;
import dev.nlspec.io.UnifiedDiff;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/**
 * The change of one file as git shows it. Each character of the text stands for one byte, so a file
 * may have any encoding. Internal.
 */
public final class FileChange {
  private static final int SHORT_HASH = 12;
  private static final int WIDTH = 72;
  private static final int SHORTEST_BAR = 6;

  private final String name;
  private final String diff;
  private final long added;
  private final long removed;

  /** Takes a path from the root of the tree, and two contents that differ. */
  public FileChange(String path, boolean executable, byte[] before, byte[] after) {
    String hunks =
        UnifiedDiff.of("file", new String(before, ISO_8859_1), new String(after, ISO_8859_1))
            .split("\n", 3)[2];
    String from = quoted("a/" + path);
    String to = quoted("b/" + path);
    // A tab ends a name that has spaces in it.
    String end = path.contains(" ") ? "\t\n" : "\n";
    this.name = quoted(path);
    this.diff =
        ("diff --git " + from + " " + to + "\n")
            + ("index "
                + hash(before)
                + ".."
                + hash(after)
                + (executable ? " 100755\n" : " 100644\n"))
            + ("--- " + from + end)
            + ("+++ " + to + end)
            + hunks;
    this.added = linesWith("+", hunks);
    this.removed = linesWith("-", hunks);
  }

  private static long linesWith(String sign, String hunks) {
    return Arrays.stream(hunks.split("\n", -1)).filter(line -> line.startsWith(sign)).count();
  }

  private static String quoted(String path) {
    StringBuilder out = new StringBuilder();
    for (byte b : path.getBytes(UTF_8)) {
      if (b < ' ' || b > '~') {
        out.append('\\').append(b >> 6 & 3).append(b >> 3 & 7).append(b & 7);
      } else {
        out.append(b == '"' || b == '\\' ? "\\" : "").append((char) b);
      }
    }
    return path.contentEquals(out) ? path : "\"" + out + "\"";
  }

  /** Returns the name of a blob, by which {@code git am --3way} finds the base. */
  private static String hash(byte[] content) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-1");
      digest.update(("blob " + content.length + "\0").getBytes(UTF_8));
      return HexFormat.of().formatHex(digest.digest(content)).substring(0, SHORT_HASH);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-1", e);
    }
  }

  String diff() {
    return diff;
  }

  private long size() {
    return added + removed;
  }

  /** Returns the table of changed lines that stands above the diffs. */
  static String statistics(List<FileChange> changes) {
    int names = changes.stream().mapToInt(change -> change.name.length()).max().orElse(0);
    long most = changes.stream().mapToLong(FileChange::size).max().orElse(0);
    int digits = Long.toString(most).length();
    long bar = Math.min(most, Math.max(SHORTEST_BAR, WIDTH - names - digits - "  |  ".length()));
    StringBuilder out = new StringBuilder();
    for (FileChange change : changes) {
      String size = Long.toString(change.size());
      out.append(' ')
          .append(change.name)
          .append(" ".repeat(names - change.name.length()))
          .append(" | ")
          .append(" ".repeat(digits - size.length()))
          .append(size)
          .append(' ')
          .append("+".repeat((int) ((change.added * bar + most - 1) / most)))
          .append("-".repeat((int) ((change.removed * bar + most - 1) / most)))
          .append('\n');
    }
    long insertions = changes.stream().mapToLong(change -> change.added).sum();
    long deletions = changes.stream().mapToLong(change -> change.removed).sum();
    return out
        + (" " + Phrases.count(changes.size(), "file") + " changed")
        + (insertions == 0 ? "" : ", " + Phrases.count(insertions, "insertion") + "(+)")
        + (deletions == 0 ? "" : ", " + Phrases.count(deletions, "deletion") + "(-)")
        + "\n";
  }
}
