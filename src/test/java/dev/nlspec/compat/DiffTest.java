package dev.nlspec.compat;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nlspec.cli.Tool;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Severity;
import dev.nlspec.finding.Source;
import dev.nlspec.finding.Span;
import dev.nlspec.model.Element;
import dev.nlspec.model.Family;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Specs;
import dev.nlspec.yaml.Document;
import dev.nlspec.yaml.Mapping;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiffTest {
  private static final String BASE =
      """
      protocol: genetlink-legacy
      definitions:
        - {name: size, type: const, value: 16}
        - {name: state, type: enum, entries: [up, down, gone]}
        - {name: head, type: struct, members: [{name: a, type: u32}, {name: b, type: u32}]}
      attribute-sets:
        - name: dev
          attributes:
            - {name: id, type: u32, checks: {min: 1}}
            - {name: label, type: string, checks: {max-len: size}}
            - {name: state, type: u32, enum: state}
            - {name: peer, type: nest, nested-attributes: peer}
            - {name: blob, type: binary}
        - {name: peer, attributes: [{name: port, type: u16}]}
        - {name: part, subset-of: dev, attributes: [{name: id}, {name: blob}]}
      operations:
        enum-model: directional
        fixed-header: head
        list:
          - {name: get, doc: d, attribute-set: dev, do: {request: {attributes: [id]}, reply: {attributes: [id, label]}}, dump: {}}
          - {name: set, doc: d, attribute-set: dev, do: {request: {attributes: [label, peer]}, reply: {}}}
      mcast-groups: {list: [{name: events}]}
      """;

  @Test
  void aFamilysDocMayBeWrappedAnew() {
    String before = "doc: One two.\n" + BASE;
    assertThat(changes(before, "doc: |\n  One\n  two.\n" + BASE)).isEmpty();
    assertThat(changes(before, "doc: One three.\n" + BASE))
        .extracting(Finding::message)
        .containsExactly("the family has another doc");
  }

  private static List<Finding> changes(String before, String after) {
    return FamilyDiff.of(Specs.family(before), Specs.family(after));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          - {name: label,         | - {name: x, type: u8}\\n      - {name: label, | wire/renumbered attribute-sets/dev/x
          [up, down, gone]        | [up, gone]                    | wire/renumbered definitions/state/gone
          [up, down, gone]        | [gone, up, down]              | wire/renumbered definitions/state/gone
          [up, down, gone]        | [up, down]                    | wire/removed definitions/state/gone
          [up, down, gone]        | [up, {name: down, value: 5}, gone] | wire/renumbered definitions/state/down
          [up, down, gone]        | [{name: gone, value: 2}, {name: up, value: 0}, down] | ''
          [up, down, gone]        | [up, low, gone]               | source/renamed definitions/state/low
          [up, down, gone]        | [up, down, gone, new]         | compatible/added definitions/state/new
          - {name: get,           | - {name: x, do: {reply: {}}}\\n    - {name: get, | wire/renumbered operations/x
          {name: port, type: u16} | {name: on-off, type: flag}    | wire/reused attribute-sets/peer/on-off
          type: u16               | type: u32                     | wire/type attribute-sets/peer/port
          type: u16               | type: s16                     | source/refined attribute-sets/peer/port
          type: u16               | type: u16, byte-order: big-endian | wire/type attribute-sets/peer/port
          type: binary            | type: binary, struct: head    | source/refined attribute-sets/dev/blob
          nested-attributes: peer | nested-attributes: dev        | wire/type attribute-sets/dev/peer
          min: 1                  | min: 2                        | wire/tightened attribute-sets/dev/id
          min: 1                  | min: 0                        | compatible/loosened attribute-sets/dev/id
          value: 16               | value: 8                      | compatible/described definitions/size, wire/tightened attribute-sets/dev/label
          name: a, type: u32      | name: a, type: u16            | wire/layout definitions/head/a
          name: b, type: u32}     | name: b, type: u32}, {name: c, type: u32} | wire/layout definitions/head
          fixed-header: head      | name-prefix: demo-cmd-        | wire/layout operations
          name: set,              | name: set, flags: [admin-perm], | wire/permission operations/set
          name: set, doc: d       | name: put, doc: e             | compatible/described operations/put, source/renamed operations/put
          [label, peer]           | [label]                       | wire/tightened operations/set/do/request/peer
          [id, label]             | [id]                          | wire/removed operations/get/do/reply/label
          ', dump: {}'            | ''                            | wire/removed operations/get/dump
          '{name: id}, '          | ''                            | wire/removed attribute-sets/part/id
          {name: events}          | {name: news}                  | wire/removed mcast-groups/events, compatible/added mcast-groups/news
          {name: peer, attributes | {name: peer, name-prefix: p-, attributes | source/c-name attribute-sets/peer/port
          """)
  void oneCauseIsOneFindingOfItsGrade(String before, String after, String expected) {
    assertThat(BASE).contains(before);
    assertThat(
            changes(BASE, BASE.replace(before, after.replace("\\n", "\n"))).stream()
                .map(f -> f.rule() + " " + f.path())
                .collect(joining(", ")))
        .isEqualTo(expected);
  }

  @Test
  void nestsThatBranchAtEveryLevelAreComparedOnce() {
    String before = Specs.branching(300);
    String twin =
        before
            .substring(before.indexOf('\n') + 1, before.indexOf("operations:"))
            .replaceAll("\\bs(\\d)", "t$1");
    String both = before.replace("operations:", twin + "operations:");
    assertThat(changes(both, both.replace("attribute-set: s0", "attribute-set: t0")))
        .singleElement()
        .matches(f -> f.rule().equals("source/refined"));
  }

  @Test
  void betweenTheCorporaOnlyOneIdHasChanged() {
    List<JsonNode> findings =
        Tool.run("diff", Needs.corpus("6.12"), Needs.corpus("7.3"), "--format", "json")
            .exits(1)
            .findings();
    assertThat(findings)
        .filteredOn(f -> f.path("rule").asText().matches("wire/(renumbered|reused)"))
        .singleElement()
        .matches(
            f ->
                f.path("path").asText().startsWith("attribute-sets/table-attrs/")
                    && f.path("message").asText().contains("'userdata' from 5 to 6"));
    assertThat(
            findings.stream().map(f -> f.path("rule").asText() + " " + f.path("message").asText()))
        .contains("source/renamed attribute 'local_v4' is now 'local-v4'")
        .noneMatch(line -> line.startsWith("wire/removed family"));
    assertThat(Tool.run("diff", Needs.corpus("7.3"), Needs.corpus("7.3"), "--all").exits(0).out())
        .isEmpty();
  }

  @Test
  void anAppendNeverBreaksAndAnInsertionAlwaysDoesOnce() {
    Random random = new Random(7);
    List<Family> families = Specs.corpus("7.3");
    int inserted = 0;
    for (int round = 0; round < 250; round++) {
      Family family = families.get(random.nextInt(families.size()));
      List<List<? extends Element>> lists = new ArrayList<>();
      family.sets().stream()
          .filter(set -> !set.isSubset())
          .forEach(set -> lists.add(set.attributes().all()));
      family.enumerations().forEach(values -> lists.add(values.entries().all()));
      lists.add(family.isDirectional() ? List.of() : family.operations().all());
      List<? extends Element> list = lists.get(random.nextInt(lists.size()));
      if (list.isEmpty() || list.stream().anyMatch(element -> element.source().isFlow())) {
        continue;
      }
      Span last = list.get(list.size() - 1).source().span();
      String item = "\n" + " ".repeat(last.column() - 3) + "- ";
      assertThat(
              FamilyDiff.of(
                  family,
                  edited(
                      last.source(),
                      last.source().endOfLine(last.endLine()),
                      item + "name: fresh")))
          .as(last.toString())
          .isNotEmpty()
          .allMatch(Changes::isCompatible);
      Element next = list.get(random.nextInt(list.size()));
      if (!next.source().has("value")) {
        Span at = next.source().span();
        assertThat(FamilyDiff.of(family, edited(at.source(), at.start(), "name: fresh" + item)))
            .as(at.toString())
            .singleElement()
            .matches(
                f ->
                    f.severity() == Severity.ERROR
                        && f.message().startsWith("inserting 'fresh'")
                        && f.span().line() == at.line());
        inserted++;
      }
    }
    assertThat(inserted).isGreaterThan(100);
  }

  private static Family edited(Source source, int at, String text) {
    return Family.resolve(
        (Mapping)
            Document.parse(
                    source.withText(
                        source.text().substring(0, at) + text + source.text().substring(at)))
                .requireRoot());
  }
}
