package dev.nlspec.compat;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.finding.Finding;
import dev.nlspec.model.Family;
import dev.nlspec.testing.Specs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AdviceTest {
  private static final Pattern WRITE =
      Pattern.compile("'value: (\\d+)' (?:on|in the do (\\w+) of) '(\\w+)'");
  private static final Pattern MOVE = Pattern.compile("move '(\\w+)' to the end");

  /** A kind of numbered list, with the YAML around it and that of one item. */
  private enum Shape {
    ATTRIBUTES("attribute-sets: [{name: s, attributes: [%s]}]\n", "type: u32"),
    ENTRIES("definitions: [{name: e, type: enum, entries: [%s]}]\n", "doc: d"),
    FLAGS("definitions: [{name: e, type: flags, entries: [%s]}]\n", "doc: d"),
    UNIFIED("operations: {list: [%s]}\n", "do: {}"),
    DIRECTIONAL("operations: {enum-model: directional, list: [%s]}\n", "");

    final String list;
    final String item;

    Shape(String list, String item) {
      this.list = list;
      this.item = item;
    }
  }

  /** The names in order, and the written values under "name" or "name message". */
  private record Draft(List<String> names, Map<String, String> values) {
    Family family(Shape shape) {
      return Specs.family(
          shape.list.formatted(
              names.stream().map(name -> item(shape, name)).collect(joining(", "))));
    }

    private String item(Shape shape, String name) {
      return shape == Shape.DIRECTIONAL
          ? "{name: %s, do: {request: {%s}, reply: {%s}}}"
              .formatted(name, value(name + " request"), value(name + " reply"))
          : "{name: %s, %s, %s}".formatted(name, shape.item, value(name));
    }

    private String value(String key) {
      return values.containsKey(key) ? "value: " + values.get(key) : "";
    }

    void set(String name, int value) {
      Stream.of(name, name + " request").forEach(key -> values.put(key, "" + value));
    }

    void follow(String help) {
      WRITE
          .matcher(help)
          .results()
          .forEach(
              edit ->
                  values.put(
                      edit.group(3) + (edit.group(2) == null ? "" : " " + edit.group(2)),
                      edit.group(1)));
      MOVE.matcher(help)
          .results()
          .forEach(
              move -> {
                names.remove(move.group(1));
                names.add(move.group(1));
              });
    }
  }

  private static Draft draft(String... names) {
    return new Draft(new ArrayList<>(List.of(names)), new HashMap<>());
  }

  private static List<Finding> renumberings(Family old, Family now) {
    return FamilyDiff.of(old, now).stream()
        .filter(f -> f.rule().equals("wire/renumbered"))
        .toList();
  }

  @ParameterizedTest
  @EnumSource(Shape.class)
  void followingTheHelpEndsEveryRenumbering(Shape shape) {
    Random random = new Random(15);
    int followed = 0;
    for (int round = 0; round < 300; round++) {
      Draft draft = draft("a", "b", "c", "d", "e", "f");
      if (random.nextBoolean()) {
        draft.set("e", 10);
      }
      Family old = draft.family(shape);
      List<String> names = draft.names;
      for (int edit = random.nextInt(3); edit >= 0; edit--) {
        int at = random.nextInt(names.size());
        switch (random.nextInt(4)) {
          case 0 -> names.add(at, "new" + edit);
          case 1 -> names.remove(at);
          case 2 -> names.add(random.nextInt(names.size()), names.remove(at));
          default -> draft.set(names.get(at), 20 + 10 * edit);
        }
      }
      String edited = draft.toString();
      for (Finding finding : renumberings(old, draft.family(shape))) {
        assertThat(finding.help()).as("%s in %s", finding.message(), edited).isNotNull();
        draft.follow(finding.help());
        followed++;
      }
      assertThat(renumberings(old, draft.family(shape)))
          .as("%s, mended to %s", edited, draft)
          .isEmpty();
    }
    assertThat(followed).isGreaterThan(150);
  }

  @Test
  void anInsertionIsToldWhatItStillLacks() {
    Family old = draft("a", "b", "c").family(Shape.ATTRIBUTES);
    Draft now = draft("a", "x", "b", "c");
    assertThat(renumberings(old, now.family(Shape.ATTRIBUTES)))
        .extracting(Finding::help)
        .containsExactly("move 'x' to the end");
    now.set("x", 4);
    assertThat(renumberings(old, now.family(Shape.ATTRIBUTES)))
        .extracting(Finding::help)
        .containsExactly("write 'value: 2' on 'b', then move 'x' to the end");
  }

  private static List<String> changes(String before, String after) {
    return FamilyDiff.of(Specs.family(before), Specs.family(after)).stream()
        .filter(f -> !Changes.isCompatible(f))
        .map(f -> f.rule() + " " + f.message())
        .toList();
  }

  @Test
  void aRenameBehindAnInsertionIsTwoCauses() {
    String spec =
        """
        attribute-sets: [{name: s, attributes: [%s, {name: z, type: u8}]}]
        operations: {list: [{name: get, attribute-set: s, do: {reply: {attributes: [%s]}}}]}
        """;
    String old = spec.formatted("{name: tag, type: string}", "tag");
    for (String type : List.of("u32", "string")) {
      assertThat(
              changes(
                  old,
                  spec.formatted(
                      "{name: x, type: " + type + "}, {name: nick, type: string}", "nick")))
          .containsExactly(
              "wire/renumbered inserting 'x' renumbers 2 attributes ('nick' from 1 to 2, 'z' from 2"
                  + " to 3)",
              "source/renamed attribute 'tag' is now 'nick'");
    }
    assertThat(changes(old, spec.formatted("{name: x, type: u32}", "")))
        .containsExactly("wire/reused attribute 'x' takes id 1 of 'tag', which was a string");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          request | {name: a}                                | wire/tightened | so 'b' is no longer accepted
          reply   | {name: a}                                | wire/removed   | so 'b' is no longer sent
          request | {name: a}, {name: b, checks: {max: 1}}   | wire/tightened | in which attribute 'b'
          request | {name: a}, {name: b}                     | source/refined | which holds the same
          """)
  void aNarrowerSubsetIsJudgedByWhatItLeavesOut(
      String message, String members, String rule, String words) {
    String spec =
        """
        attribute-sets:
          - {name: inner, attributes: [{name: a, type: u32}, {name: b, type: u32}]}
          - {name: outer, attributes: [{name: n, type: nest, nested-attributes: inner}]}
          - {name: less, subset-of: inner, attributes: [%s]}
          - {name: part, subset-of: outer, attributes: [{name: n, nested-attributes: less}]}
        operations: {list: [{name: op, attribute-set: outer, do: {%s: {attributes: [n]}}}]}
        """
            .formatted(members, message);
    for (String edited :
        List.of(
            spec.replace("attribute-set: outer", "attribute-set: part"),
            spec.replace("nested-attributes: inner", "nested-attributes: less"))) {
      assertThat(changes(spec, edited)).singleElement().asString().startsWith(rule).contains(words);
    }
  }
}
