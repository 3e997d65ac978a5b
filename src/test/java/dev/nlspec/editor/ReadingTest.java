package dev.nlspec.editor;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.finding.Span;
import dev.nlspec.schema.Grammar;
import dev.nlspec.schema.SchemaCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Hints, hover and navigation. */
class ReadingTest {
  private static List<String> lines(List<Span> spans) {
    return spans.stream().map(span -> span.source().line(span.line()).strip()).toList();
  }

  private static List<String> definitions(Typed typed) {
    return lines(typed.assistant().definitions(typed.cursor()));
  }

  @Test
  void hintsGiveEachNumberThatIsNotWritten() {
    assertThat(Demo.at("§name").hinted())
        .filteredOn(line -> !line.startsWith("Shown"))
        .containsExactly(
            "entries: [veth<= 0>, \"bond\"<= 1>, {name: vlan, value: 7}]",
            "- up<= 0x1>",
            "- {name: running<= 0x10>, value: 4}",
            "- name: head<size 5>",
            "- {name: family<offset 0>, type: u8}",
            "- {name: index<offset 1>, type: u32}",
            "name: label<= 1>",
            "- name: sort<= 2>",
            "- name: info<= 11>",
            "- {name: data<= 1>, type: sub-message, sub-message: payload, selector: sort}",
            "- {name: weight<= 2>, type: u32, checks: {max: u32-max}}",
            "- name: 'mtu'<= 10>",
            "- name: get<reply 1>",
            "- name: changed<= 2>");
  }

  @Test
  void hintsStandAtAliasesAndStopAtAGap() {
    String text =
        """
        attribute-sets:
          - {name: a, attributes: [&x {name: x, type: u8}]}
          - {name: b, attributes: [{name: y, type: u8}, *x]}
          - {name: c, attributes: [{name: p, type: u8}, {name: q, value: soon}, {name: r}]}
        """;
    assertThat(Typed.of(text).hinted())
        .containsExactly(
            "- {name: a, attributes: [&x {name: x<= 1>, type: u8}]}",
            "- {name: b, attributes: [{name: y<= 1>, type: u8}, *x<= 2>]}",
            "- {name: c, attributes: [{name: p<= 1>, type: u8}, {name: q, value: soon}, {name:"
                + " r}]}");
  }

  @Test
  void answersFollowTheTextWhileItIsBroken() {
    String broken =
        Typed.mark(Demo.TEXT, "attributes: i§nner")
            .replace("doc: A demo.", "doc: [😀\n\n")
            .replace("name: sort", "name: sorted")
            .replace("doc: Tells.", "doc: 'Tells.");
    Typed typed = Typed.after(Demo.TEXT, broken);
    assertThat(definitions(typed)).containsExactly("- name: inner");
    assertThat(typed.hinted())
        .contains("- name: info<= 11>")
        .noneMatch(line -> line.contains("sorted"));
    assertThat(typed.rename("other")).contains("cannot be read");
  }

  @Test
  void hoverGivesNumberNameLimitsAndDocAsText() {
    assertThat(Demo.at("[la§bel]").hover())
        .isEqualTo(
            """
            attribute `label` of `link`: `1`

            - C, as derived: `DEMO_A_LINK_LABEL`
            - type: `string`
            - max-len: `15 (NAME_SIZE - 1)`

            Shown \\*as\\* \\<b\\>is\\</b\\>. \s
            type: \\[\
            """);
    assertThat(Demo.at("notify: §get").hover()).contains("`request 18, reply 1`");
    assertThat(Demo.at("enum: kind§").hover()).contains("- vlan = 7");
  }

  @Test
  void markupStaysText() {
    String text = "# a\n- b\n1. c\n===\n    [x](http://y) ![z](w) <i> &amp; `q` _e_ A_B ~~s~~ \\";
    String html =
        com.vladsch.flexmark.html.HtmlRenderer.builder()
            .build()
            .render(
                com.vladsch.flexmark.parser.Parser.builder()
                    .build()
                    .parse(Markdown.prose(text) + " " + Markdown.code("`<a>``")));
    assertThat(html.replace("<br />", ""))
        .isEqualTo(
            "<p># a\n- b\n1. c\n===\n[x](http://y) ![z](w) &lt;i&gt; &amp;amp; `q` _e_ A_B ~~s~~ \\"
                + " <code>`&lt;a&gt;``</code></p>\n");
  }

  @Test
  void hoverDescribesKeysByTheirPlace() {
    assertThat(Demo.at("va§lue: 10").hover()).contains("The id on the wire");
    assertThat(Demo.at("§value: 7").hover()).contains("or for flags the bit number");
    assertThat(Demo.at("type: ne§st").hover()).contains("What the payload is");
    assertThat(Demo.at("ty§pe: [").hover()).isEmpty();
  }

  @Test
  void everyKeyHasADescription() {
    List<List<String>> paths = new ArrayList<>(List.of(List.of()));
    for (int i = 0; i < paths.size(); i++) {
      for (List<String> last : List.of(List.<String>of(), List.of(Grammar.ITEM))) {
        List<String> place = Stream.concat(paths.get(i).stream(), last.stream()).toList();
        for (String key : SchemaCheck.language().at(place).keys()) {
          paths.add(Stream.concat(place.stream(), Stream.of(key)).toList());
        }
      }
    }
    assertThat(paths.subList(1, paths.size()))
        .hasSizeGreaterThan(100)
        .noneMatch(path -> SchemaCheck.language().at(path).description().isEmpty());
  }

  @Test
  void definitionsGoThroughSubsetsSelectorsAndAliases() {
    assertThat(definitions(Demo.at("'m§tu'"))).containsExactly("- name: mtu");
    assertThat(definitions(Demo.at("selector: §sort"))).containsExactly("- name: sort");
    assertThat(definitions(Demo.at("value: ve§th")))
        .singleElement()
        .asString()
        .startsWith("entries");
    assertThat(definitions(Demo.at("NAME§_SIZE"))).singleElement().asString().contains("const");
    assertThat(definitions(Demo.at("*a§ll"))).containsExactly("attributes: &all");
    assertThat(definitions(Demo.at("Ge§ts"))).isEmpty();
  }

  @Test
  void anAliasInAMergeLeadsToItsAnchorAndTextThatLooksLikeOneDoesNot() {
    String text =
        """
        name: demo
        attribute-sets:
          - name: dev
            attributes:
              - &word {name: mtu, type: u32}
              - &words {name: id, doc: a &word or *words here} # nor &word
              - {<<: *word, name: rx}
              - {<<: [*words, *word], name: tx}
        """;
    for (String alias : List.of("<<: §*word,", "<<: *word§,", "*w§ord]")) {
      assertThat(definitions(Typed.of(Typed.mark(text, alias))))
          .containsExactly("- &word {name: mtu, type: u32}");
    }
    assertThat(definitions(Typed.of(Typed.mark(text, "or *w§ords")))).isEmpty();
  }

  @Test
  void occurrencesTakeInSubsetsAndAliasedLists() {
    Typed typed = Demo.at("- m§tu");
    List<Occurrence> found = typed.assistant().occurrences(typed.cursor());
    assertThat(lines(found.stream().map(Occurrence::span).toList()))
        .containsExactly("- name: mtu", "- name: 'mtu'", "- mtu", "attributes: *all");
    assertThat(found)
        .extracting(Occurrence::isDeclaration)
        .containsExactly(true, false, false, false);
  }

  @Test
  void theOutlineHasEveryElement() {
    List<Heading> outline = Demo.at("§name").assistant().outline();
    assertThat(outline.stream().map(Heading::name).collect(joining(" ")))
        .isEqualTo("name-size kind state head link inner brief payload get changed news");
    assertThat(outline.get(4).members())
        .extracting(Heading::detail)
        .containsExactly("string = 1", "u32 = 2", "u32 = 10", "nest = 11");
  }
}
