package dev.nlspec.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.cli.Tool;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FamilyTest {
  @ParameterizedTest
  @CsvSource({"7.3,4902", "6.12,2953"})
  void numbersAreThoseOfTheKernelsLoader(String release, int rows) {
    String table = Tool.run("show", "--format", "tsv", Needs.corpus(release)).exits(0).out();
    assertThat(table)
        .isEqualTo(TestFiles.read(Needs.shared("expected/ids-" + release + ".tsv")))
        .hasLineCount(rows);
  }

  @Test
  void structsArePackedAndMayBeUsedBeforeTheyAreDefined() {
    Family family =
        Specs.family(
            """
            definitions:
              - name: outer
                type: struct
                members:
                  - {name: a, type: u8}
                  - {name: b, type: binary, struct: inner}
                  - {name: c, type: string, len: size - 1}
                  - {name: d, type: binary}
                  - {name: e, type: u8}
              - {name: inner, type: struct, members: [{name: x, type: u64}, {name: y, type: pad, len: 2}]}
              - {name: size, type: const, value: 0x10}
            """);
    Struct outer = family.structs().get(0);
    assertThat(outer.members().stream().map(Member::offset))
        .containsExactly(0L, 1L, 11L, 26L, null);
    assertThat(outer.size()).isNull();
    assertThat(family.structs().get(1).size()).isEqualTo(10);
  }

  @Test
  void subsetsInheritAndOverrideThroughSeveralLevels() {
    Family family =
        Specs.family(
            """
            attribute-sets:
              - {name: c, subset-of: b, attributes: [{name: y}, {name: gone}]}
              - {name: a, attributes: [{name: x, type: u8, value: 4}, {name: y, type: u32, doc: Why., checks: {max: u32-max}}]}
              - {name: b, subset-of: a, attributes: [{name: y, type: u64, multi-attr: true}]}
            """);
    Attribute y = family.sets().get("c").attributes().get("y");
    assertThat(List.of(y.id(), y.type(), y.isMulti(), y.doc(), y.origin().set()))
        .containsExactly(5L, Type.U64, true, "Why.", "a");
    assertThat(y.checks().max().value()).isEqualTo(4294967295L);
    assertThat(family.gaps()).singleElement().extracting(f -> f.span().text()).isEqualTo("gone");
  }

  @Test
  void directionalDumpRepliesKeepTheirOwnIdOrHaveNone() {
    Family family =
        Specs.family(
            """
            operations:
              enum-model: directional
              list:
                - {name: a, do: {request: {value: 5}, reply: {value: 7}}, dump: {reply: {value: 3}}}
                - {name: b, do: {}, dump: {reply: {}}}
                - {name: c, notify: a}
            """);
    assertThat(family.operations().get("a").messages().stream().map(Message::id))
        .containsExactly(5L, 7L, 3L);
    assertThat(family.operations().get("b").requestId()).isEqualTo(6);
    assertThat(family.operations().get("b").reply().id()).isNull();
    assertThat(family.operations().get("c").replyId()).isEqualTo(8);
  }

  @Test
  void olderAndNewerWordsDoNotStopIt() {
    Family family =
        Specs.family(
            """
            novel: true
            definitions: [{name: u, type: union}]
            attribute-sets:
              - {name: a, attributes: [{name: x, type: array-nest, nested-attributes: a}, {name: y, type: u128, colour: red}]}
            """);
    List<Attribute> attributes = family.sets().get("a").attributes().list();
    assertThat(attributes.get(0).holdsAttributes()).isTrue();
    assertThat(attributes.get(1).typeWord()).isEqualTo("u128");
    assertThat(family.gaps()).isEmpty();
  }

  @Test
  void pathsNameTheElement() {
    Family family =
        Specs.family(
            """
            attribute-sets: [{name: dev, attributes: [{name: mtu, type: u32, checks: {max: 9}}]}]
            operations: {list: [{name: get, do: {reply: {attributes: [mtu]}}}]}
            """);
    assertThat(
            ElementPaths.of(
                family.source(),
                family.sets().get("dev").attributes().get("mtu").checks().max().written().span()))
        .isEqualTo("attribute-sets/dev/mtu");
    assertThat(
            ElementPaths.of(
                family.source(), family.operations().get("get").reply().attributes().get(0).span()))
        .isEqualTo("operations/get/do/reply/mtu");
  }
}
