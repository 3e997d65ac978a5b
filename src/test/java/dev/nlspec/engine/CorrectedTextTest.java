package dev.nlspec.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a correction writes. In a fragment, «old|new» marks each change that is due. */
class CorrectedTextTest {
  private static final String IDS = "enum { DEMO_A_UNSPEC, DEMO_A_X, DEMO_A_Y, DEMO_A_Z };\n";
  private static final String CHANGE = "«([^|]*)\\|([^»]*)»";

  @TempDir Path folder;

  /** Returns what the first run has said. A second one must change nothing. */
  private Outcome corrects(String header, String code, String fragment, Object... options) {
    SmallTree tree =
        new SmallTree(folder, header, "void fill(struct nlattr **tb) {\n" + code + "\n}\n");
    String spec = Specs.complete(fragment);
    tree.write(SmallTree.SPEC, spec.replaceAll(CHANGE, "$1"));
    Object[] arguments = Stream.concat(Stream.of("--correct"), Stream.of(options)).toArray();
    Outcome outcome = tree.check(arguments);
    assertThat(tree.text())
        .as(outcome.out() + outcome.err())
        .isEqualTo(spec.replaceAll(CHANGE, "$2"));
    assertThat(tree.check(arguments).err()).contains("corrected 0 findings");
    assertThat(tree.text()).isEqualTo(spec.replaceAll(CHANGE, "$2"));
    return outcome;
  }

  private static String set(String attributes) {
    return "attribute-sets:\n  - name: demo\n    attributes:\n" + attributes.indent(6);
  }

  @Test
  void aNewKeyTakesThePlaceThatItHasElsewhere() {
    corrects(
        IDS,
        "nla_put_be16(skb, DEMO_A_Y, 1);",
        set(
            """
            - name: x
              byte-order: big-endian
              type: u32
            - name: y«|
              byte-order: big-endian»
              type: u16
            """));
  }

  @Test
  void quotesAndHexadecimalStay() {
    corrects(
        "enum { DEMO_A_X = 32, DEMO_A_Y };",
        "nla_put_u16(skb, DEMO_A_X, 1); nla_put_u16(skb, DEMO_A_Y, 1);",
        set(
            """
            - {name: x, type: "«u32|u16»", value: «0x10|0x20»}
            - {name: y, type: '«u32|u16»'}
            """));
  }

  @Test
  void aCommentOutlivesItsKey() {
    corrects(
        IDS,
        "nla_put_u16(skb, DEMO_A_X, 1);",
        set(
            """
            - name: x
              type: u16
              «byte-order: big-endian |»# a port
              doc: |
                # No comment.
            """));
  }

  @Test
  void anAnchoredMemberIsEditedOnceWhereItIsWritten() {
    corrects(
        IDS + "enum { DEMO_A_MORE_X = 1 };",
        "nla_put_u16(skb, DEMO_A_X, 1); nla_put_u16(skb, DEMO_A_MORE_X, 1);",
        """
        attribute-sets:
          - name: demo
            attributes:
              - &x
                name: x
                type: &width «u32|u16»
          - name: more
            attributes:
              - *x
        """);
  }

  @Test
  void anAnchorIsLeftIfAnotherUseOfItIsRight() {
    Outcome outcome =
        corrects(
            IDS + "enum { DEMO_A_MORE_X = 1 };",
            "nla_put_u16(skb, DEMO_A_X, 1); nla_put_u32(skb, DEMO_A_MORE_X, 1);",
            """
            attribute-sets:
              - {name: demo, attributes: [&x {name: x, type: u32}]}
              - {name: more, attributes: [*x]}
            """);
    assertThat(outcome.exits(1).err()).contains("code/width at attribute-sets/demo/x is left");
  }

  @Test
  void anAnchorIsLeftIfNothingBearsOutAnotherUseOfIt() {
    Outcome outcome =
        corrects(
            IDS,
            "nla_put_u16(skb, DEMO_A_X, 1);",
            set(
                """
                - {name: x, type: &width u32}
                - {name: y, type: *width}
                """));
    assertThat(outcome.exits(1).err()).contains("is left, since the edit would also change");
  }

  @Test
  void aPadGoesBeforeAnAnchoredMember() {
    corrects(
        "enum { DEMO_A_PAD = 1, DEMO_A_X };",
        "",
        """
        attribute-sets:
          - name: demo
            attributes:«|
              - name: pad
                type: pad»
              - &x
                name: x
                type: u32
        """);
  }

  @Test
  void membersOfAFlowListAreSwappedWithTheirAnchors() {
    corrects(
        IDS,
        "",
        set(
            "[«&y {name: y, type: u8}, {name: x, type: u32}|{name: x, type: u32}, &y {name: y,"
                + " type: u8}»]"));
  }

  @Test
  void anAliasIsNotMovedAboveItsAnchor() {
    corrects(
        IDS,
        "",
        set(
            """
            - {name: y, type: &width u32«|, value: 2»}
            - {name: x, type: *width«|, value: 1»}
            - {name: z, type: u8«|, value: 3»}
            """));
  }

  @Test
  void aSubsetIsCorrectedInItsParent() {
    corrects(
        IDS,
        "nla_put_u16(skb, DEMO_A_X, 1);",
        """
        attribute-sets:
          - {name: demo, attributes: [{name: x, type: «u32|u16»}]}
          - {name: part, subset-of: demo, attributes: [{name: x}]}
        """);
  }

  @Test
  void aGapOfRealMembersGetsAValue() {
    corrects(IDS, "", set("- {name: x, type: u32}\n- {name: z, type: u32«|, value: 3»}"));
  }

  @Test
  void aNestOfUnknownContentBecomesBinary() {
    corrects(
        IDS,
        "nla_nest_start(skb, DEMO_A_X);",
        set("- {name: x, type: «u32, byte-order: big-endian|binary»}"));
  }

  @Test
  void whatIsSuppressedStays() {
    corrects(
            IDS,
            "nla_put_u16(skb, DEMO_A_X, 1); nla_put_u16(skb, DEMO_A_Y, 1);",
            set(
                """
                # nlspec: ignore code/width -- old kernels send more
                - {name: x, type: u32}
                - {name: y, type: «u32|u16»}
                """))
        .exits(0);
  }

  @Test
  void codeThatDisagreesWithItselfIsNoEvidence() {
    Outcome outcome =
        corrects(
            IDS,
            """
            nla_put_u16(skb, DEMO_A_X, 1); nla_put_u32(skb, DEMO_A_X, 1);
            nla_put_u16(skb, DEMO_A_Y, 1); nla_put_u8(skb, DEMO_A_Y, 1);
            """,
            set("- {name: x, type: u32}\n- {name: y, type: u32}"));
    assertThat(outcome.out()).contains("code/inconsistent", "find out which is meant");
  }

  @Test
  void aRenameNeedsItsRuleAndReachesEveryUse() {
    String header = "enum { DEMO_A_X = 1, DEMO_A_LENGTH, DEMO_A_Z }; enum { DEMO_CMD_GET = 1 };";
    String code = "nla_put_u16(skb, DEMO_A_X, 1);";
    String spec =
        set("- {name: x, type: %s}\n- {name: %2$s, type: u32}\n- {name: z, type: u32}")
            + "operations:\n"
            + "  list:\n"
            + "    - {name: get, doc: Get., attribute-set: demo, do: {reply: {attributes:"
            + " [%2$s]}}}\n";
    corrects(header, code, spec.formatted("«u32|u16»", "lenght"));
    corrects(
        header, code, spec.formatted("u32", "«lenght|length»"), "--rule", "header/unknown-name");
  }

  @Test
  void aLinkNeedsItsRule() {
    String header = "enum { OA_DEMO_RATE = 1, OA_DEMO_BURST, OA_DEMO_LIMIT };";
    String spec =
        """
        attribute-sets:
          - name: demo%s
            attributes: [{name: rate, type: u8}, {name: burst, type: u8}, {name: limit, type: u8}]
        """;
    corrects(header, "", spec.formatted(""));
    corrects(
        header, "", spec.formatted("«|\n    name-prefix: oa-demo-»"), "--rule", "header/unlinked");
  }

  @Test
  void aRuleNarrowsTheRun() {
    corrects(
            IDS,
            "nla_put_u16(skb, DEMO_A_X, 1); nla_put_be32(skb, DEMO_A_Y, 1);",
            set("- {name: x, type: «u32|u16»}\n- {name: y, type: u32}"),
            "--rule",
            "code/width")
        .exits(1);
  }

  private void correctsFromKernel(String fragment) {
    Path snapshot =
        TestFiles.write(
            folder.resolve("kernel.json"),
            """
            {"version": 1, "release": "7.3.0", "config": {"complete": false, "options": {}},
             "families": {"demo": {"version": 2, "headerSize": 0, "maxAttribute": 0,
               "groups": ["events", "monitor"], "policies": {},
               "operations": {"1": {"flags": ["admin-perm", "do"]}}}}}
            """);
    corrects(
        "enum { DEMO_A_X = 1 }; enum { DEMO_CMD_SET = 1 };", "", fragment, "--snapshot", snapshot);
  }

  @Test
  void aKernelGivesVersionPermissionAndGroups() {
    correctsFromKernel(
        """
        name: demo
        protocol: genetlink-legacy«|
        version: 2»
        doc: A demo.
        attribute-sets:
            - name: demo
              attributes: [ { name: x, type: u32 } ]
        operations:
            list:
                - name: set
                  doc: Set.
                  attribute-set: demo«|
                  flags: [ admin-perm ]»
                  do:
                      reply:
                          attributes: [ x ]
        # The end.«|

        mcast-groups:
            list:
                - name: events
                - name: monitor»
        """);
  }

  @Test
  void aPermissionAndAGroupJoinTheirLists() {
    correctsFromKernel(
        """
        protocol: genetlink-legacy
        version: «1|2»
        attribute-sets: [{name: demo, attributes: [{name: x, type: u32}]}]
        operations:
          list:
          -
            name: set
            doc: Set.
            attribute-set: demo
            flags:
            - «uns-admin-perm|admin-perm» # as for all that write
            do: {reply: {attributes: [x]}}
        mcast-groups:
          list:
          -
            name: monitor«|
          -
            name: events»
        """);
  }
}
