package dev.nlspec.site.view;

import java.util.List;

/**
 * What the evidence adds to an element. All of it is empty on a page of the spec alone. Internal.
 *
 * @param declared the header and line that declare it
 * @param docSource the header and line that its doc is from, if the spec has none
 * @param uses where the kernel's code sends, reads and validates it
 */
public record Notes(
    List<Citation> declared, List<Citation> docSource, List<Correction> errata, List<Uses> uses) {
  static final Notes NONE = new Notes(List.of(), List.of(), List.of(), List.of());

  /**
   * A line of C. Internal.
   *
   * @param place its file and line
   * @param label a short form of that, or the function that has the line
   * @param url its address in the user's repository, or empty
   */
  public record Citation(String place, String label, String url) {}

  /**
   * An erratum, with the element that it is about and the line that proves it, if there is one.
   * Internal.
   */
  public record Correction(
      String anchor, String name, String severity, String words, List<Citation> proof) {}

  /** The places with one role, and how many more there are. Internal. */
  public record Uses(String role, List<Citation> places, int more) {}
}
