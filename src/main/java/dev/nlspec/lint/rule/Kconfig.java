package dev.nlspec.lint.rule;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Spelling;
import dev.nlspec.io.InputFiles;
import dev.nlspec.model.ConfigOptions;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The configuration options of a kernel tree, read only as far as the questions need. */
public final class Kconfig {
  private static final Pattern OPTION = Pattern.compile("(?m)^[ \\t]*(?:menu)?config[ \\t]+(\\w+)");

  private static final int MOST_MEBIBYTES = 16;

  private final Path tree;
  private final Deque<Path> unread = new ArrayDeque<>();
  private final Set<String> options = new TreeSet<>();

  public Kconfig(Path tree) {
    if (!Files.isDirectory(tree)) {
      throw new Failure(tree + ": no such kernel tree");
    }
    this.tree = tree;
    // Nearly every option that a spec names is under net.
    for (Path entry : InputFiles.list(tree)) {
      if (entry.endsWith("net")) {
        unread.addFirst(entry);
      } else {
        unread.addLast(entry);
      }
    }
  }

  /** Returns whether the tree has an option, given without CONFIG_ and in either case. */
  public synchronized boolean has(String option) {
    String wanted = ConfigOptions.name(option);
    while (!options.contains(wanted) && !unread.isEmpty()) {
      read(unread.pop());
    }
    if (options.isEmpty()) {
      throw new Failure(tree + ": not a kernel tree: it has no Kconfig file with an option");
    }
    return options.contains(wanted);
  }

  /** Returns the option nearest to one that the tree lacks. */
  public synchronized Optional<String> nearest(String option) {
    String wanted = ConfigOptions.name(option);
    return Spelling.nearest(
        wanted, options.stream().filter(known -> known.regionMatches(0, wanted, 0, 1)).toList());
  }

  private void read(Path entry) {
    String name = String.valueOf(entry.getFileName());
    if (name.startsWith("Kconfig") && Files.isRegularFile(entry)) {
      Matcher option =
          OPTION.matcher(new String(InputFiles.readWhole(entry, MOST_MEBIBYTES), ISO_8859_1));
      while (option.find()) {
        options.add(ConfigOptions.name(option.group(1)));
      }
    } else if (!name.startsWith(".")
        && !name.endsWith(".c")
        && !name.endsWith(".h")
        && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
      InputFiles.list(entry).forEach(unread::push);
    }
  }
}
