package dev.nlspec.c.gen;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.nlspec.finding.Failure;
import dev.nlspec.io.IgnoredFiles;
import dev.nlspec.io.Parallel;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the files of a tree that carry a {@code YNL-GEN} banner. */
final class Markers {
  /** The banner opens a file, so reading its start is enough; a kernel tree has 60,000 C files. */
  private static final int HEAD_BYTES = 1024;

  private static final String MARK = "\n/* YNL-GEN ";

  private static final Pattern BANNER =
      Pattern.compile(Pattern.quote(MARK) + "(kernel |uapi |user |\\S+ (header|source) \\*/)");

  private Markers() {}

  /**
   * Returns the C files with a banner, sorted. Hidden folders, symbolic links and what git ignores
   * are passed over.
   */
  static List<Path> find(Path tree) {
    if (!Files.isDirectory(tree)) {
      throw new Failure(tree + ": no such folder");
    }
    List<Path> found = Collections.synchronizedList(new ArrayList<>());
    List<Path> level = List.of(tree);
    while (!level.isEmpty()) {
      level =
          Parallel.map(level, folder -> scan(folder, found)).stream()
              .flatMap(List::stream)
              .toList();
    }
    return IgnoredFiles.drop(tree, found.stream().sorted().toList());
  }

  /** Adds a folder's own marked files to {@code found}, and returns its sub-folders. */
  private static List<Path> scan(Path folder, List<Path> found) {
    // The older file API makes fewer system calls and objects for each file.
    File directory = folder.toString().isEmpty() ? new File(".") : folder.toFile();
    String[] names = directory.list();
    if (names == null) {
      throw new Failure(folder + ": cannot list this folder");
    }
    List<Path> folders = new ArrayList<>();
    byte[] head = new byte[HEAD_BYTES];
    for (String name : names) {
      File file = new File(directory, name);
      boolean code = name.endsWith(".c") || name.endsWith(".h");
      if (code && file.isFile()) {
        if (isMarked(file, head) && !Files.isSymbolicLink(file.toPath())) {
          found.add(folder.resolve(name));
        }
      } else if (!name.startsWith(".")
          && file.isDirectory()
          && !Files.isSymbolicLink(file.toPath())) {
        folders.add(folder.resolve(name));
      }
    }
    return folders;
  }

  /** Takes the start of a file, or all of it. */
  static boolean isMarked(byte[] content, int length) {
    String text = new String(content, 0, Math.min(length, HEAD_BYTES), ISO_8859_1);
    return text.contains(MARK) && BANNER.matcher(text).find();
  }

  private static boolean isMarked(File file, byte[] head) {
    try (InputStream in = new FileInputStream(file)) {
      return isMarked(head, Math.max(0, in.read(head)));
    } catch (IOException e) {
      throw new Failure(file + ": cannot read this file", e);
    }
  }
}
