package dev.nlspec.site.view;

import dev.nlspec.site.text.Text;
import java.util.List;

/**
 * A family's page of changes. The names of these records' components are what templates use.
 * Internal.
 *
 * @param notes what the comparison covers, and what it leaves out
 * @param releases the newest first
 */
public record ChangeLog(List<String> notes, List<Release> releases) {
  /** The changes that one release has brought. Internal. */
  public record Release(
      String anchor, String title, String previous, List<String> notes, List<Kind> kinds) {}

  /** Added, changed, corrected or removed. Internal. */
  public record Kind(String anchor, String word, int count, List<Group> groups) {}

  /**
   * Changes of one sort. Internal.
   *
   * @param folded whether they are many or slight, and so shown only on demand
   */
  public record Group(String title, int count, boolean folded, List<Line> lines) {}

  /**
   * What has happened to an element, or the elements that have come or gone in one place. Internal.
   *
   * @param proofs what the evidence had against the old spec
   */
  public record Line(Text subject, List<Text> changes, List<Text> proofs) {}
}
