package dev.nlspec.c;

import static dev.nlspec.c.link.Link.Match.ABSENT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.c.header.HeaderComparison;
import dev.nlspec.c.header.Tally;
import dev.nlspec.c.link.CSymbol;
import dev.nlspec.c.link.EnumLink;
import dev.nlspec.c.link.Headers;
import dev.nlspec.c.link.Link;
import dev.nlspec.c.link.Linkage;
import dev.nlspec.c.link.Place;
import dev.nlspec.c.link.Run;
import dev.nlspec.c.link.StructLink;
import dev.nlspec.model.Family;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Struct;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each linkage is read after its {@link Headers} is closed, so it needs no compiler by then. */
class LinkageTest {
  private static final String SETS =
      """
      attribute-sets:
        - name: demo
          attributes: [{name: rx, type: u32}, {name: tx, type: u32}, {name: drops, type: u32}]
        - {name: part, subset-of: demo, attributes: [{name: tx}]}
      """;

  @TempDir Path tree;
  private Family family;
  private Linkage linkage;

  @BeforeEach
  void makeATree() {
    Needs.program("cc");
    header("types.h", "");
  }

  private Path header(String name, String text) {
    return TestFiles.write(tree.resolve("include/uapi/linux/" + name), text);
  }

  private void link(String fragment) {
    family = Specs.family(fragment);
    try (Headers headers = new Headers("cc", tree, List.of(), List.of())) {
      linkage = headers.link(family);
    }
  }

  private Link attribute(String set, String name) {
    return linkage.of(family.sets().get(set).attributes().get(name));
  }

  private static String shown(Link link) {
    CSymbol symbol = link.symbol();
    return symbol == null
        ? link.match().toString()
        : "%s %s=%s <%s>:%d"
            .formatted(
                link.match(),
                symbol.name(),
                symbol.value(),
                symbol.header(),
                symbol.place().line());
  }

  @Test
  void anAttributeHasTheHeadersValueAndItsRealFileAndLine() {
    Path inner =
        header("ids.h", "enum demo_attrs {\n DEMO_A_RX = 4,\n DEMO_A_TX,\n DEMO_A_NEW };\n");
    Path outer = header("demo.h", "#include <linux/ids.h>\n");
    header("unrelated.h", "");
    link(SETS);
    assertThat(shown(attribute("demo", "tx"))).isEqualTo("EXACT DEMO_A_TX=5 <linux/demo.h>:3");
    assertThat(attribute("demo", "tx").symbol().place()).isEqualTo(new Place(inner, 3));
    assertThat(attribute("demo", "drops")).isEqualTo(new Link(ABSENT, null));
    assertThat(attribute("part", "tx")).isEqualTo(attribute("demo", "tx"));
    EnumLink whole = linkage.enumOf(family.sets().get("demo"));
    assertThat(whole.tag()).isEqualTo("demo_attrs");
    assertThat(whole.members().stream().map(member -> member.name() + "=" + member.value()))
        .containsExactly("DEMO_A_RX=4", "DEMO_A_TX=5", "DEMO_A_NEW=6");
    assertThat(linkage.enumOf(family.sets().get("part"))).isSameAs(whole);
    assertThat(linkage.files())
        .contains(inner, outer)
        .doesNotContain(outer.resolveSibling("unrelated.h"))
        .allMatch(Files::isRegularFile);
    Tally tally = HeaderComparison.of(family, linkage).tally();
    assertThat(tally.comparedAttributes()).isEqualTo(2);
    assertThat(tally.attributes()).isEqualTo(3);
  }

  @Test
  void aSetUnderAnotherPrefixIsMatched() {
    header("demo.h", "");
    Path other =
        header(
            "other.h", "enum { OA_DEMO_RX = 1, OA_DEMO_TX, OA_DEMO_DROPS_ALL, OA_DEMO_DROPS };\n");
    link(SETS);
    assertThat(shown(attribute("part", "tx"))).isEqualTo("MATCHED OA_DEMO_TX=2 <linux/other.h>:1");
    assertThat(attribute("demo", "drops").symbol().name()).isEqualTo("OA_DEMO_DROPS_ALL");
    EnumLink whole = linkage.enumOf(family.sets().get("demo"));
    assertThat(whole.prefix()).isEqualTo("OA_DEMO_");
    assertThat(whole.header()).isEqualTo("linux/other.h");
    assertThat(whole.isInNamedHeader()).isFalse();
    assertThat(linkage.files()).contains(other);
  }

  @Test
  void everyOtherKindOfElementIsLinked() {
    header(
        "demo.h",
        """
        #define DEMO_GENL_NAME "demo"
        #define DEMO_FAMILY_VERSION 3
        #define DEMO_LIMIT (1 << 4)
        #define DEMO_MCGRP_NEWS "news"
        enum { DEMO_STATE_UP = 7 };
        enum { DEMO_CMD_GET = 1 };
        enum { DEMO_CMD_GET_REPLY = 9 };
        struct pair { short a; int p_b; };
        """);
    link(
        """
        protocol: genetlink-legacy
        definitions:
          - {name: limit, type: const, value: 16}
          - {name: state, type: enum, entries: [up]}
          - name: pair
            type: struct
            members: [{name: a, type: u16}, {name: b, type: u32}, {name: c, type: u8}]
        operations: {enum-model: directional, list: [{name: get, do: {reply: {}}}]}
        mcast-groups: {list: [{name: news}]}
        """);
    Operation get = family.operations().get("get");
    Struct pair = family.structs().iterator().next();
    assertThat(
            Stream.of(
                    linkage.familyName(),
                    linkage.familyVersion(),
                    linkage.of(family.definitions().get("limit")),
                    linkage.of(family.groups().get("news")),
                    linkage.of(family.enumerations().iterator().next().entries().get("up")),
                    linkage.of(get),
                    linkage.replyOf(get),
                    linkage.of(pair),
                    linkage.of(pair.members().get("a")),
                    linkage.of(pair.members().get("b")),
                    linkage.of(pair.members().get("c")))
                .map(link -> shown(link).replace(" <linux/demo.h>", "")))
        .containsExactly(
            "MATCHED DEMO_GENL_NAME=demo:1",
            "EXACT DEMO_FAMILY_VERSION=3:2",
            "EXACT DEMO_LIMIT=16:3",
            "EXACT DEMO_MCGRP_NEWS=news:4",
            "EXACT DEMO_STATE_UP=7:5",
            "EXACT DEMO_CMD_GET=1:6",
            "EXACT DEMO_CMD_GET_REPLY=9:7",
            "EXACT pair=8:8",
            "EXACT a=0:8",
            "MATCHED p_b=4:8",
            "ABSENT");
    assertThat(linkage.layoutOf(pair).slots())
        .extracting(StructLink.Slot::size)
        .containsExactly(2L, 4L);
  }

  @Test
  void aHeaderThatCannotBeOpenedHasItsCause() {
    Path broken = header("broken.h", "#error no\n");
    header("demo.h", "#include <linux/broken.h>\n");
    TestFiles.write(tree.resolve("include/linux/own.h"), "");
    link(
        """
        definitions:
          - {name: a, type: const, value: 1, header: linux/gone.h}
          - {name: b, type: const, value: 1, header: linux/own.h}
        """
            + SETS);
    assertThat(linkage.unopened().stream().map(header -> header.name() + " " + header.cause()))
        .containsExactly("linux/demo.h BROKEN", "linux/gone.h MISSING", "linux/own.h INTERNAL");
    assertThat(linkage.unopened().get(0).compilerError()).contains("#error no");
    assertThat(linkage.absentRuns()).extracting(Run::name).containsExactly("demo");
    assertThat(linkage.files()).contains(broken);
  }

  @Test
  void aHeaderThatIsNeverAskedForAValueMustStillCompile() {
    header("demo.h", "struct unfinished { no_such_type a; };\n");
    link(SETS);
    assertThat(linkage.unopened().get(0).compilerError()).contains("no_such_type");
  }

  @Test
  void aHeaderWithAFaultGivesNoValues() {
    for (String fault : List.of("no_such_type a;", "const", "struct open { int a; }")) {
      header("demo.h", "enum { DEMO_A_RX = 1, DEMO_A_TX, DEMO_A_DROPS };\n" + fault + "\n");
      link(SETS);
      assertThat(linkage.unopened()).as(fault).hasSize(1);
      assertThat(attribute("demo", "rx")).isEqualTo(new Link(ABSENT, null));
    }
  }

  @Test
  void aHeaderThatCountsOnOthersIsReadAfterThem() {
    header("netlink.h", "typedef int needed;\n#define FIRST 7\n");
    header("demo.h", "needed a;\n#ifdef FIRST\nenum { DEMO_A_RX = FIRST, DEMO_A_TX };\n#endif\n");
    link(SETS);
    assertThat(shown(attribute("demo", "tx"))).isEqualTo("EXACT DEMO_A_TX=8 <linux/demo.h>:3");
    assertThat(linkage.unopened()).isEmpty();
  }

  @Test
  void oneRunOfTheCompilerGivesAllValuesOfAHeader() throws IOException {
    header(
        "demo.h",
        """
        #define DEMO_FAMILY_NAME "demo"
        #define DEMO_FAMILY_VERSION 3
        enum { DEMO_A_RX = 1, DEMO_A_TX, DEMO_A_DROPS };
        struct pair { int a; char rest[]; };
        """);
    Path log = tree.resolve("runs");
    Path compiler = TestFiles.write(tree.resolve("cc.sh"), "echo >>" + log + "\nexec cc \"$@\"\n");
    family =
        Specs.family(
            "protocol: genetlink-legacy\n"
                + "definitions: [{name: pair, type: struct, members: [{name: a, type: u32}]}]\n"
                + SETS);
    try (Headers headers = new Headers("sh " + compiler, tree, List.of(), List.of())) {
      Files.delete(log);
      linkage = headers.link(family);
    }
    assertThat(Files.readAllLines(log)).as("one run for the names, one for the values").hasSize(2);
    assertThat(linkage.familyName().symbol().text()).isEqualTo("demo");
    assertThat(linkage.familyVersion().symbol().value()).isEqualTo("3");
    assertThat(linkage.layoutOf(family.structs().iterator().next()).slots())
        .extracting(StructLink.Slot::size)
        .containsExactly(4L, 0L);
  }

  @Test
  void aFileIsNamedAsOnDiskThoughTheCompilerEscapesIt() {
    tree = tree.resolve("a \"quoted\" \\ tree");
    Path file = header("demo.h", "enum { DEMO_A_RX = 1, DEMO_A_TX };\n");
    link(SETS);
    assertThat(attribute("demo", "rx").symbol().place().file()).isEqualTo(file);
  }
}
