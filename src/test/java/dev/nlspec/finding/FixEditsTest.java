package dev.nlspec.finding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

class FixEditsTest {
  private final Source source = new Source("a.yaml", "one two three four");

  private Edit edit(int start, int end, String replacement) {
    return new Edit(source.span(start, end), replacement);
  }

  @Test
  void spanAndReplacementCoverAllTheEdits() {
    Fix fix = Fix.unsafe("count", List.of(edit(8, 13, "3"), edit(4, 4, "and ")));
    assertEquals(List.of(edit(4, 4, "and "), edit(8, 13, "3")), fix.edits());
    assertEquals("two three", fix.span().text());
    assertEquals("and two 3", fix.replacement());
    assertEquals("one and two 3 four", Edit.apply(source, fix.edits()).text());
  }

  @Test
  void aFixOfOneSpanHasOneEdit() {
    assertEquals(
        Fix.safe("count", List.of(edit(0, 3, "1"))),
        new Fix("count", source.span(0, 3), "1", true));
  }

  @Test
  void insertionsKeepTheirOrderBeforeAReplacementAtTheSamePlace() {
    List<Edit> edits = List.of(edit(4, 7, "2"), edit(4, 4, "b"), edit(4, 4, "a"));
    assertEquals("one ba2 three four", Edit.apply(source, edits).text());
  }

  @Test
  void refusesEditsThatCannotBeMadeTogether() {
    Edit elsewhere = new Edit(source.withText("another text").span(5, 6), "");
    for (List<Edit> edits :
        List.of(
            List.<Edit>of(),
            List.of(edit(0, 7, ""), edit(4, 5, "")),
            List.of(edit(0, 3, ""), elsewhere))) {
      assertThrows(IllegalArgumentException.class, () -> Fix.safe("bad", edits));
    }
  }
}
