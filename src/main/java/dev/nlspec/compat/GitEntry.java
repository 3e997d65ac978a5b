package dev.nlspec.compat;

/**
 * What a revision or the index has at a path from the top of the work tree.
 *
 * @param skipped whether a sparse checkout leaves it out of the work tree
 */
record GitEntry(String path, String mode, String id, boolean unmerged, boolean skipped) {
  GitEntry(String path, String mode, String id) {
    this(path, mode, id, false, false);
  }

  /** Reads a record of {@code ls-tree}: mode, type, id and path. */
  static GitEntry inTree(String record) {
    int tab = record.indexOf('\t');
    String[] words = record.substring(0, tab).split(" ", -1);
    return new GitEntry(record.substring(tab + 1), words[0], words[2]);
  }

  /** Reads a record of {@code ls-files -t --stage}: tag, mode, id, stage and path. */
  static GitEntry inIndex(String record) {
    int tab = record.indexOf('\t');
    String[] words = record.substring(0, tab).split(" ", -1);
    return new GitEntry(
        record.substring(tab + 1), words[1], words[2], !words[3].equals("0"), words[0].equals("S"));
  }

  /** Returns whether it is a file or a symbolic link. */
  boolean isFile() {
    return mode.startsWith("100") || isLink();
  }

  boolean isLink() {
    return mode.equals("120000");
  }

  boolean isSubmodule() {
    return mode.equals("160000");
  }
}
