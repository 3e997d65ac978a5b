package dev.nlspec.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.engine.Loaded;
import dev.nlspec.engine.Setup;
import dev.nlspec.engine.Workspace;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompletionTest {
  @Test
  void keysAreThoseOfThePlaceThatAreNotThereYet() {
    Typed typed = Demo.edited("name: mtu\n", "name: mtu\n        mul§\n");
    assertThat(typed.labels())
        .contains("doc", "selector")
        .doesNotContain("name", "type", "value", "do");
    assertThat(typed.accept("multi-attr")).contains("\n        multi-attr: \n");
    assertThat(Demo.edited("value: 7}", "value: 7, §}").labels()).containsExactly("doc");
    assertThat(Demo.edited("    dump:\n", "    dump:\n        §\n").labels())
        .containsExactly("request", "pre", "post");
    assertThat(Demo.at("en§um: kind").accept("struct")).contains("  struct: kind");
    assertThat(Demo.edited("  - name: brief", "  - §\n  - name: brief").labels())
        .startsWith("name", "attributes");
  }

  @Test
  void theLevelLimitsKeysAndValues() {
    String text = "name: demo\nattribute-sets:\n- name: a\n  attributes:\n  - name: b\n    ";
    assertThat(Typed.of(text + "§").labels())
        .contains("checks")
        .doesNotContain("struct", "selector");
    assertThat(Typed.of(text + "type: §").labels()).contains("u32").doesNotContain("bitfield32");
    assertThat(Typed.of("protocol: genetlink-legacy\n" + text + "type: b§").labels())
        .contains("bitfield32")
        .doesNotContain("sub-message");
    assertThat(Typed.of(text + "multi-attr: §").labels()).containsExactly("true", "false");
    assertThat(Demo.at("protocol: §").labels()).hasSize(4);
    assertThat(Demo.edited("doc: Gets.", "flags: [§").labels()).containsExactly("admin-perm");
    assertThat(Typed.of("§").labels()).startsWith("name", "doc");
  }

  @Test
  void aKernelsOwnSchemaDecides(@TempDir Path folder) {
    TestFiles.write(
        folder.resolve("genetlink.yaml"),
        "$defs: {c: {description: A hue., enum: [red]}}\nproperties: {hue: {$ref: '#/$defs/c'}}\n");
    Path file = TestFiles.write(folder.resolve("specs/demo.yaml"), "name: demo\n");
    Loaded spec = new Workspace(Setup.USUAL).load(file);
    assertThat(Typed.after(spec, "name: demo\n§", null).labels()).containsExactly("hue");
    assertThat(Typed.after(spec, "name: demo\nhue: §", null).labels()).containsExactly("red");
    assertThat(Typed.after(spec, "name: demo\nh§ue:", null).hover()).endsWith("A hue.");
  }

  @Test
  void namesAreOfTheRightKind() {
    assertThat(Demo.at("enum: §kind").labels()).containsExactly("kind", "state");
    assertThat(Demo.at("fixed-header: §").labels()).containsExactly("head");
    assertThat(Demo.at("subset-of: §").labels()).containsExactly("link", "inner");
    assertThat(Demo.at("notify: §").labels()).containsExactly("get");
    assertThat(Demo.at("mcgrp: §").labels()).containsExactly("news");
    assertThat(Demo.at("{max: §").labels()).startsWith("name-size", "u8-max");
    assertThat(Demo.at("selector: §").labels()).containsExactly("label", "sort");
    assertThat(Demo.at("NAME§_SIZE").accept("name-size")).contains("max-len: name-size - 1");
    assertThat(Demo.edited("- name: 'mtu'", "- name: 'mtu'\n      - name: '§").labels())
        .containsExactly("label", "sort", "info");
    assertThat(Demo.edited("formats:\n", "formats:\n      - value: §\n").labels())
        .containsExactly("bond", "vlan");
  }

  @Test
  void aMessageGetsTheAttributesThatItDoesNotListYet() {
    for (String list :
        List.of("[label, §", "[§, label]", "[label,\n            s§]", "[ 'label', \"§\" ]")) {
      assertThat(Demo.edited("[label]", list).labels())
          .as(list)
          .containsExactly("sort", "mtu", "info");
    }
    Typed typed = Demo.edited("- mtu\n", "- mtu\n            - so§\n");
    assertThat(typed.labels()).containsExactly("label", "sort");
    assertThat(typed.accept("sort")).contains("- mtu\n            - sort\n");
    assertThat(Typed.of(Demo.TEXT.replace("[label]", "[label, §").replace("\n", "\r\n")).labels())
        .containsExactly("sort", "mtu", "info");
  }

  @Test
  void anItemBringsTheDashOrBracketsThatItLacks() {
    assertThat(Demo.edited("[label]", "§").accept("mtu")).contains("attributes: [mtu]\n");
    Typed typed = Demo.edited("- mtu\n", "- mtu\n            so§\n");
    assertThat(typed.labels()).containsExactly("label", "sort");
    assertThat(typed.accept("sort")).contains("- mtu\n            - sort\n");
    assertThat(Typed.of("attribute-sets:\n  §").accept("name")).endsWith("\n  - name: ");
    assertThat(Typed.of("attribute-sets: §").labels()).isEmpty();
  }

  @Test
  void proseAndCommentsGetNothing() {
    assertThat(Demo.at("Shown §").labels()).isEmpty();
    assertThat(Demo.at("§type: [").labels()).isEmpty();
    assertThat(Demo.at("doc: §Gets").labels()).isEmpty();
    assertThat(Demo.edited("enum: kind", "# enum: §").labels()).isEmpty();
    assertThat(Demo.edited("enum: kind", "enum:§").labels()).isEmpty();
  }
}
