package dev.nlspec.draft;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.cli.Tool;
import dev.nlspec.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a draft learns by following handlers and senders. */
class TraceTest extends LampDrafts {
  @Test
  void operationsListWhatTheirOwnHandlersShow() {
    String reply = "reply: attributes: - id - stats - bulbs - tag";
    assertThat(flat(draft(Lamp.HEADER, Lamp.CODE)))
        .contains(
            "name: get doc: Read a lamp. attribute-set: lamp dont-validate: [dump]"
                + (" do: request: attributes: - id " + reply + " dump: " + reply),
            "flags: [admin-perm] do: request: attributes: - name - level - 'on' -",
            "event: attributes: - id - peer mcgrp: faults",
            "mcast-groups: list: - name: faults");
  }

  @Test
  void aNestOfUnknownContentGivesBytes() {
    assertThat(
            withCode(
                "nla_put_u64_64bit(skb, LAMP_STATS_HOURS, 1, LAMP_STATS_PAD)", "ops->put(skb)"))
        .contains(
            "name: stats # TODO: this is a nest, but what it holds is unknown; see lamp.c:31. type:"
                + " binary");
  }

  @Test
  void aCallThroughAPointerIsMarked() {
    assertThat(withCode("return set(", "ops->set(info); return set("))
        .contains("TODO: the request may have more attributes: lamp.c:58 was not followed.");
  }

  @Test
  void aReplyThatTheTraceMayMissIsMarked() {
    String doubt = "TODO: what it replies, if anything, is unknown; see lamp_set().";
    assertThat(flat(draft(Lamp.HEADER, Lamp.CODE))).doesNotContain(doubt);
    assertThat(withCode("return set(", "ops->set(info); return set(")).contains(doubt);
    assertThat(withCode("return set(", "genlmsg_unicast(net, by_hand(), port); return set("))
        .contains(doubt);
  }

  @Test
  void aReplyThatIsAlsoSentUnaskedIsMarked() {
    String tell = "fill(msg, LAMP_CMD_GET); genlmsg_unicast(net, msg, owner);";
    assertThat(
            withCode(
                "void lamp_blown(",
                "void tell(struct sk_buff *msg) {" + tell + "} void lamp_blown("))
        .contains("TODO: the kernel sends LAMP_CMD_GET to a single socket");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "idr_for_each(&lamps, &put_one, skb);",
        "for_each_lamp(put_one, skb);",
        "LAMP_FOR_EACH(lamp) { put_one(skb); }",
        "put_one(skb); while (more()) put_one(skb);"
      })
  void everyKindOfLoopRepeatsAnAttribute(String loop) {
    String one = "void put_one(struct sk_buff *skb) { nla_put_u8(skb, LAMP_STATS_HOURS, 1); }\n";
    String code =
        one
            + Lamp.CODE.replace(
                "nla_put_u64_64bit(skb, LAMP_STATS_HOURS, 1, LAMP_STATS_PAD);", loop);
    assertThat(flat(draft(Lamp.HEADER, "#include <linux/lamp.h>\n" + code)))
        .containsPattern("name: hours type: u8 # TODO: confirm that it can repeat[^#]* multi-attr");
  }

  @Test
  void aCounterIsNotTheIdThatItStartsAt() {
    assertThat(
            withCode(
                "nla_put_in_addr(",
                "for (i = LAMP_ATTR_LEVEL; i < 9; i++) nla_put_u8(skb, i, 0); nla_put_in_addr("))
        .contains("TODO: the kernel may send more attributes", "event: attributes: - id - peer")
        .doesNotContain("lamp.c:28 suggests");
  }

  @Test
  void anAttributeThatIsBuiltByHandIsListed() {
    assertThat(
            withCode(
                "nla_put_in_addr(",
                "one = skb_put(skb, 8); one->nla_type = LAMP_ATTR_LEVEL_MAX; nla_put_in_addr("))
        .contains(
            "name: level-max # TODO: the type is unknown; see lamp.c:28. type: binary",
            "event: attributes: - id - peer - level-max");
  }

  @Test
  void anArrayOfIntegersIsMarked() {
    assertThat(
            withCode(
                "nla_put_u64_64bit(skb, LAMP_STATS_HOURS, 1, LAMP_STATS_PAD)",
                "for (i = 0; i < 3; i++) nla_put_u32(skb, i + 1, 0)"))
        .containsPattern(
            "name: stats # TODO: confirm that the ids inside only count the elements[^#]* type:"
                + " indexed-array sub-type: u32");
  }

  @Test
  void aHandlerIsFoundInAFileWithoutNetlinkCalls() {
    TestFiles.write(folder.resolve("include/uapi/linux/lamp.h"), Lamp.HEADER);
    TestFiles.write(
        folder.resolve("net/lamp.c"), Lamp.CODE.replace("SET, lamp_set)", "SET, other_set)"));
    TestFiles.write(
        folder.resolve("net/other.c"),
        "int other_set(struct sk_buff *skb, void *info) {\n  return lamp_id(info);\n}\n");
    TestFiles.write(
        folder.resolve("net/id.c"),
        "#include <linux/lamp.h>\n"
            + "int lamp_id(struct genl_info *info) {\n"
            + "  return nla_get_u32(info->attrs[LAMP_ATTR_ID]);\n}\n");
    assertThat(
            flat(Tool.run("draft", "lamp", "--kernel-tree", folder, "--no-cache").exits(0).out()))
        .contains("flags: [admin-perm] do: request: attributes: - id -");
  }

  @Test
  void aTableOfFunctionsIsFollowed() {
    String table = "static const cb_t cbs[] = { [LAMP_CMD_SET] = lamp_get };\n";
    assertThat(
            withCode(
                "static int lamp_set(struct sk_buff *skb, struct genl_info *info) {",
                table
                    + "static int lamp_set(struct sk_buff *skb, struct genl_info *info) {"
                    + " cbs[info->genlhdr->cmd](skb, info);"))
        .contains("request: value: 2 attributes: - id - name - level - 'on' reply: value: 1");
  }

  @Test
  void aReplyWithAnotherCommandMakesTheModelDirectional() {
    String draft = draft(Lamp.HEADER, Lamp.CODE.replace(", LAMP_CMD_GET);", ", LAMP_CMD_SPARE);"));
    assertThat(flat(draft))
        .contains("enum-model: directional", "request: value: 1 attributes: - id reply: value: 4")
        .doesNotContain("name: spare");
    check(draft).exits(0);
  }
}
