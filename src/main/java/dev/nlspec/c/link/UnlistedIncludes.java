package dev.nlspec.c.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nlspec.c.text.CLimits;
import dev.nlspec.io.Overlay;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the places where the compiler may look for a file's includes, and which {@link
 * HeaderFolders} does not list: those outside the searched folders, and hidden ones. A new file in
 * such a place changes what an {@code #include} or a {@code __has_include} means.
 *
 * @param searched the folders that the compiler searches
 */
record UnlistedIncludes(List<Path> searched, Overlay overlay) {
  private static final String KEYWORD = "include";
  private static final Pattern INCLUDE =
      Pattern.compile(KEYWORD + "(?:_next)?[ \\t(]*+([<\"])([^>\"\\n]{1,4096}+)[>\"]");

  List<Path> of(Path file) {
    Path absolute = file.toAbsolutePath();
    boolean isListed =
        searched.stream()
            .anyMatch(
                folder ->
                    absolute.startsWith(folder)
                        && !hasDotStep(absolute.toString().substring(folder.toString().length())));
    List<Path> places = new ArrayList<>();
    if (!isListed) {
      // The folder's own stamp also covers an include whose name comes from a macro.
      places.add(absolute.resolveSibling(""));
    }

    String text =
        new String(overlay.read(file, CLimits.HEADER_MEBIBYTES << 20).orElse(new byte[0]), UTF_8);
    Matcher include = INCLUDE.matcher(text);
    for (int at = text.indexOf(KEYWORD); at >= 0; at = text.indexOf(KEYWORD, at + 1)) {
      if (include.region(at, text.length()).lookingAt()) {
        Path name = Declared.pathOf(include.group(2));
        boolean leavesList = name.isAbsolute() || hasDotStep("/" + name);
        if (include.group(1).equals("\"") && (leavesList || !isListed)) {
          places.add(absolute.resolveSibling(name));
        }
        if (leavesList) {
          searched.forEach(folder -> places.add(folder.resolve(name)));
        }
      }
    }
    return places;
  }

  /** Returns whether a path goes through ".." or a hidden name. */
  private static boolean hasDotStep(String path) {
    return path.contains("/.");
  }
}
