package dev.nlspec.site;

import dev.nlspec.site.text.Text;
import dev.nlspec.site.view.Notes;
import dev.nlspec.site.view.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words the evidence of a page as running text, for ReST. */
final class RstNotes {
  private RstNotes() {}

  /** Returns a paragraph for each kind of note. */
  static List<Text> of(Notes notes) {
    List<Text> paragraphs = new ArrayList<>();
    notes
        .docSource()
        .forEach(source -> paragraphs.add(Text.of("Text from ", Text.code(source.place()), ".")));
    notes
        .errata()
        .forEach(
            erratum ->
                paragraphs.add(
                    Text.of(
                        new Text(List.of(new Text.Piece("Erratum:", Text.Style.STRONG, ""))),
                        " ",
                        words(erratum),
                        ".")));
    List<Text> places = new ArrayList<>();
    notes
        .declared()
        .forEach(place -> places.add(Text.of("declared in ", Text.code(place.place()))));
    notes
        .uses()
        .forEach(
            uses ->
                places.add(
                    Text.of(
                        uses.role() + " in ",
                        Text.code(uses.places().get(0).place()),
                        uses.places().size() == 1
                            ? ""
                            : " and " + (uses.places().size() + uses.more() - 1) + " more")));
    paragraphs.add(Text.joined("; ", places));
    return paragraphs;
  }

  static Text words(Notes.Correction erratum) {
    return Text.of(
        erratum.words(),
        Text.joined(
            "",
            erratum.proof().stream()
                .map(proof -> Text.of(" (", Text.code(proof.place()), ")"))
                .toList()));
  }

  /** Returns an attribute's name in a message, with its marks. */
  static Text name(Page.TreeNode node) {
    Text link = Text.link(node.name(), node.anchor());
    String marks =
        Stream.of(node.required() ? "required" : "", node.erratum().isEmpty() ? "" : "erratum")
            .filter(mark -> !mark.isEmpty())
            .collect(Collectors.joining(", "));
    return marks.isEmpty() ? link : Text.of(link, " (" + marks + ")");
  }
}
