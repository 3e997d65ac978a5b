package dev.nlspec.lint;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.nlspec.finding.Edit;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Fix;
import dev.nlspec.finding.Severity;
import dev.nlspec.finding.Source;
import dev.nlspec.testing.Specs;
import dev.nlspec.yaml.Document;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FixerTest {
  private static final String SPEC =
      Specs.complete(
          "attribute-sets: [{name: s, attributes: [{name: a, doc: A1 B1 A2 B2, type: u8, value:"
              + " 77}]}]\n");

  /** Offers each fix once. A fix is a list of words, each followed by its replacement. */
  private static String mended(List<List<String>> fixes) {
    Document original = Specs.document(SPEC);
    Source source = original.source();
    List<Finding> findings = new ArrayList<>();
    for (List<String> words : fixes) {
      List<Edit> edits = new ArrayList<>();
      for (int i = 0; i < words.size(); i += 2) {
        int start = SPEC.indexOf(words.get(i));
        edits.add(new Edit(source.span(start, start + words.get(i).length()), words.get(i + 1)));
      }
      Fix fix = Fix.safe("reword", edits);
      findings.add(new Finding("a/b", Severity.NOTE, "m", fix.span(), "", null, List.of(), fix));
    }
    return Fixer.mend(original, now -> now.source().text().equals(SPEC) ? findings : List.of())
        .document()
        .source()
        .text();
  }

  @Test
  void fixesWhoseEditsAlternateAreMadeInOneRound() {
    assertEquals(
        SPEC.replace("A1 B1 A2 B2", "w x y z"),
        mended(List.of(List.of("A1", "w", "A2", "y"), List.of("B1", "x", "B2", "z"))));
  }

  @Test
  void aFixWaitsWholeIfOneOfItsEditsOverlapsAnother() {
    assertEquals(
        SPEC.replace("A1 B1 A2 B2", "w B1 y B2"),
        mended(List.of(List.of("A1", "w", "A2", "y"), List.of("B1", "x", "A2 B2", "z"))));
  }

  @Test
  void aFixIsLeftOutWholeIfOneOfItsEditsChangesANumber() {
    assertEquals(
        SPEC.replace("B1", "x"),
        mended(List.of(List.of("A1", "w", "77", "78"), List.of("B1", "x"))));
  }
}
