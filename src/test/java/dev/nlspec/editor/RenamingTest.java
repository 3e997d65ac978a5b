package dev.nlspec.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RenamingTest {
  @Test
  void changesEveryUseAndQuotesOnlyWhereYamlNeedsIt() {
    assertThat(Demo.at("- §mtu").rename("size")).isEqualTo(Demo.TEXT.replace("mtu", "size"));
    assertThat(Demo.at("- §mtu").rename("10g")).isEqualTo(Demo.TEXT.replace("mtu", "10g"));
    for (String name : List.of("on", "null", "10", "0x10", "1e3", "2020-01-01")) {
      assertThat(Demo.at("- §mtu").rename(name))
          .isEqualTo(Demo.TEXT.replaceAll("'?mtu'?", "'" + name + "'"));
    }
    assertThat(Demo.at("value: §veth").rename("pair")).isEqualTo(Demo.TEXT.replace("veth", "pair"));
    assertThat(Demo.at("name: §sort").rename("way")).isEqualTo(Demo.TEXT.replace("sort", "way"));
  }

  @Test
  void aLimitKeepsItsSpelling() {
    assertThat(Demo.at("§name-size").rename("most"))
        .isEqualTo(Demo.TEXT.replace("name-size", "most").replace("NAME_SIZE", "MOST"));
  }

  @Test
  void keepsLineEndsAndAByteOrderMark() {
    String text = "\uFEFF" + Demo.TEXT.replace("\n", "\r\n");
    assertThat(Typed.of(Typed.mark(text, "- §mtu")).rename("size"))
        .isEqualTo(text.replace("mtu", "size"));
  }

  @Test
  void refusesClashes() {
    assertThat(Demo.at("'§mtu'").rename("label"))
        .isEqualTo("attribute 'label' exists already, on line 25");
    assertThat(Demo.at("name: §state").rename("head")).startsWith("struct 'head' exists already");
    assertThat(Demo.at("- §mtu").rename("max")).contains("are both DEMO_A_LINK_MAX in C");
    assertThat(Demo.at("- §up").rename("RUNNING")).contains("c/duplicate-name");
    assertThat(Demo.at("- §mtu").rename("index")).contains("message/header-clash");
    assertThat(Demo.at("name: §weight").rename("sort")).contains("selector");
    assertThat(Demo.at("§name-size").rename("u32-max"))
        .contains("'max' on line 44 would stand for");
  }

  @Test
  void refusesWhatIsNoName() {
    for (String name : List.of("", "a b", "a: b", "a\nb", "a'", "-a", "é")) {
      assertThat(Demo.at("- §mtu").rename(name)).contains("is no name");
    }
    assertThat(Demo.at("- §mtu").rename("Big")).contains("[schema/");
    assertThat(Demo.at("name: §index").rename("int")).contains("reserved word");
    assertThat(Demo.at("Ge§ts").rename("a")).isEqualTo("there is no name of an element here");
  }

  @Test
  void followsAnAliasOfANameButNotIntoOtherValues() {
    String text =
        """
        name: demo
        attribute-sets:
          - {name: &n §dev, attributes: [{name: peer, type: nest, nested-attributes: *n}]}
        """;
    assertThat(Typed.of(text).rename("port")).isEqualTo(text.replace("§dev", "port"));
    assertThat(Typed.of(text + "uapi-header: *n\n").rename("port")).contains("value on line 4");

    Typed atAlias = Typed.of(text.replace("§", "").replace("*n", "*§n"));
    assertThat(atAlias.rename("port")).isEqualTo(text.replace("§dev", "port"));
    assertThat(atAlias.assistant().prepareRename(atAlias.cursor()))
        .isEqualTo(
            new Answer.Given<>(
                new OldName(
                    atAlias.text().span(atAlias.cursor() - 1, atAlias.cursor() + 1), "dev")));
  }

  @Test
  void preparingGivesTheNameWithoutQuotes() {
    Typed typed = Demo.at("'m§tu'");
    assertThat(typed.assistant().prepareRename(typed.cursor()))
        .isEqualTo(
            new Answer.Given<>(
                new OldName(typed.text().span(typed.cursor() - 1, typed.cursor() + 2), "mtu")));
  }
}
