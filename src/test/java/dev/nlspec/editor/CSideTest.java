package dev.nlspec.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.engine.Dossiers;
import dev.nlspec.engine.EvidenceOptions;
import dev.nlspec.engine.Setup;
import dev.nlspec.engine.Workspace;
import dev.nlspec.export.Dossier;
import dev.nlspec.model.Spec;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CSideTest {
  private static final String SPEC =
      """
      name: demo
      doc: A demo.
      definitions:
        - {name: mode, type: flags, entries: [up, fast]}
      attribute-sets:
        - name: dev
          attributes:
            - name: id
              type: u32
      operations: {list: []}
      """;

  @TempDir Path tree;
  private Path header;
  private Dossier evidence;

  @BeforeEach
  void gather() {
    Needs.program("cc");
    header =
        TestFiles.write(
            tree.resolve("include/linux/demo.h"),
            """
            enum {
            \tDEMO_A_DEV_UNSPEC,
            \tDEMO_A_DEV_ID, /* the <one> id */
            \tDEMO_A_DEV_RX_MASK,
            \tDEMO_A_DEV_MTU,
            \t__DEMO_A_DEV_MAX,
            \tDEMO_A_DEV_MAX = __DEMO_A_DEV_MAX - 1
            };
            enum demo_mode { DEMO_MODE_UP = 1, DEMO_MODE_FAST = 2, DEMO_MODE_HOT = 4, DEMO_MODE_ODD = 32 };
            """);
    TestFiles.write(
        tree.resolve("net/demo.c"),
        "int fill(struct sk_buff *skb)\n{\n\treturn nla_put_u16(skb, DEMO_A_DEV_ID, 1);\n}\n");
    Workspace workspace = new Workspace(Setup.USUAL);
    EvidenceOptions places =
        new EvidenceOptions(
            null, List.of(tree.resolve("include")), List.of(), List.of(tree.resolve("net")));
    try (Dossiers dossiers = new Dossiers(workspace, places)) {
      evidence =
          dossiers.of(Spec.load(TestFiles.write(tree.resolve("demo.yaml"), SPEC))).orElseThrow();
    }
  }

  private Typed typed(String marked) {
    return Typed.after(Typed.load(marked.replace("§", "")), marked, evidence);
  }

  @Test
  void hoverTellsWhatTheHeaderAndTheCodeSay() {
    String marked = Typed.mark(SPEC, "name: §id");
    assertThat(typed(marked).hover())
        .contains("C: `DEMO_A_DEV_ID` in include/linux/demo.h:3", "the \\<one\\> id")
        .contains("sent as a u16 by nla_put_u16()", "demo.c:3", "Where the kernel differs");
    assertThat(typed(marked.replace("u32", "u16")).hover())
        .contains("nla_put_u16")
        .doesNotContain("differs");
  }

  @Test
  void declarationIsTheLineOfTheHeader() {
    Typed typed = typed("# moved\n" + Typed.mark(SPEC, "name: §id"));
    assertThat(typed.assistant().declarations(typed.cursor()))
        .containsExactly(new Declaration(header, 3, "DEMO_A_DEV_ID"));
  }

  @Test
  void aBareEntryIsOfferedOnlyWhereItsValueIsImplied() {
    assertThat(typed(SPEC.replace("fast]", "fast, §]")).labels())
        .contains("hot")
        .doesNotContain("odd");
    assertThat(typed(SPEC.replace("fast]", "fast, {name: §}]")).accept("odd"))
        .contains("{name: odd, value: 5}");
  }

  @Test
  void completionOffersTheMembersThatASetLacks() {
    Typed block = typed(SPEC.replace("u32\n", "u32\n      - name: §\n"));
    assertThat(block.labels()).containsExactly("rx-mask", "mtu");
    assertThat(block.accept("rx-mask")).contains("- name: rx-mask\noperations");
    assertThat(block.accept("mtu")).contains("- name: mtu\n        value: 3\noperations");
    Typed flow = typed(SPEC.replace("u32\n", "u32\n      - name: rx-mask\n      - {name: m§}\n"));
    assertThat(flow.labels()).containsExactly("mtu");
    assertThat(flow.accept("mtu")).contains("{name: mtu}");
  }
}
