package dev.nlspec.c.code;

import dev.nlspec.finding.RuleInfo;
import java.util.List;

/** The findings of the code check. Internal. */
public final class CodeFaults {
  static final RuleInfo WIDTH =
      RuleInfo.error("code/width", "The code gives an attribute another width")
          .because(
              "A client that follows the spec reads a part of the value or fails, and its requests"
                  + " are refused or misread. "
                  + assuming("`nla_put_u32(skb, DEMO_A_MTU, mtu)`"))
          .examples(demo("name: «mtu», type: u16"), demo("name: mtu, type: u32"));
  static final RuleInfo BYTE_ORDER =
      RuleInfo.error("code/byte-order", "The code gives an attribute another byte order")
          .because(
              "A client that follows the spec swaps the bytes: port 4000 reads as 40975."
                  + " Little-endian against host order is a warning, since most machines do not"
                  + " tell them apart. "
                  + assuming("`nla_put_be16(skb, DEMO_A_PORT, port)`"))
          .examples(
              demo("name: «port», type: u16, value: 2"),
              demo("name: port, type: u16, value: 2, byte-order: big-endian"));
  static final RuleInfo KIND =
      RuleInfo.error("code/kind", "The code gives an attribute another kind of payload")
          .because(
              "Integers, flags, strings, bitfields and nests cannot be read as each other. "
                  + assuming("`nla_put_u32(skb, DEMO_A_MTU, mtu)`"))
          .examples(demo("name: «mtu», type: string"), demo("name: mtu, type: u32"));
  static final RuleInfo SIGN =
      RuleInfo.warning("code/sign", "The code gives an integer another sign")
          .because(
              "A client shows -1 as 4294967295, or the reverse. An unsigned helper that is given a"
                  + " signed variable counts for neither. "
                  + assuming("`nla_put_s32(skb, DEMO_A_OFFSET, offset)`"))
          .examples(
              demo("name: «offset», type: u32, value: 3"),
              demo("name: offset, type: s32, value: 3"));
  static final RuleInfo ADDRESS =
      RuleInfo.warning("code/address", "An attribute carries IP addresses of the other version")
          .because(
              "A client that expects 4 bytes fails on 16, or the reverse. "
                  + assuming(
                      "`DEMO_A_PEER` is sent with both `nla_put_in_addr` and `nla_put_in6_addr`"))
          .examples(
              demo("name: «peer», type: binary, value: 4, display-hint: ipv4"),
              demo("name: peer, type: binary, value: 4, display-hint: ipv4-or-v6"));
  static final RuleInfo NEST_SET =
      RuleInfo.warning("code/nest-set", "A nest holds the attributes of another set")
          .because(
              "The nest's policy, or what the code puts into it, has no symbol of the set that the"
                  + " spec names. A client gives its content wrong names and types. "
                  + assuming("`DEMO_A_LIMITS_LOW` is put into `DEMO_A_LIMITS`"))
          .examples(
              demo("name: «limits», type: nest, value: 5, nested-attributes: demo")
                  + "  - {name: limits, attributes: [{name: low, type: u32}]}\n",
              demo("name: limits, type: nest, value: 5, nested-attributes: limits")
                  + "  - {name: limits, attributes: [{name: low, type: u32}]}\n");
  static final RuleInfo UNLISTED =
      RuleInfo.warning("code/unlisted", "The code uses an attribute that no message lists")
          .because(
              "Generated clients can neither send nor receive it. A generic family is not reported"
                  + " while its header has commands that the spec lacks. "
                  + assuming("both attributes are sent"))
          .examples(
              demo("name: mtu, type: u32}, {name: «offset», type: s32, value: 3") + replying("mtu"),
              demo("name: mtu, type: u32}, {name: offset, type: s32, value: 3")
                  + replying("mtu, offset"));
  static final RuleInfo LIMIT =
      RuleInfo.warning("code/limit", "A hand-written policy has another limit")
          .because(
              "Both state the limit, and no policy table has the spec's number. A limit that only"
                  + " one side states is no contradiction. "
                  + assuming("`[DEMO_A_MTU] = NLA_POLICY_MIN(NLA_U32, 68)`"))
          .examples(
              demo("name: mtu, type: u32, checks: {«min»: 64}"),
              demo("name: mtu, type: u32, checks: {min: 68}"));
  static final RuleInfo INCONSISTENT =
      RuleInfo.warning("code/inconsistent", "The code disagrees with itself about an attribute")
          .because(
              "Two places give it different widths, byte orders or kinds, and the spec fits only"
                  + " one. That is often a bug in the kernel. If each is right for some messages,"
                  + " give those a subset with its own type.");
  static final RuleInfo BINARY =
      RuleInfo.note("code/binary", "The code has a plain type for a binary attribute")
          .because(
              "Clients show bytes where they could show a number, a string or a nest. "
                  + assuming("`nla_put_u32(skb, DEMO_A_MTU, mtu)`"))
          .examples(demo("name: «mtu», type: binary"), demo("name: mtu, type: u32"));
  static final RuleInfo UNREAD =
      RuleInfo.note("code/unread", "A C file was passed over")
          .because(
              "It is unreadable, too large, not text, a loop of links, or its brackets do not pair."
                  + " What it does with attributes is unknown.");

  private CodeFaults() {}

  private static String assuming(String code) {
    return "The examples assume "
        + (code.endsWith("`") && code.indexOf('`', 1) == code.length() - 1 ? code : "that " + code)
        + ".";
  }

  private static String demo(String attribute) {
    return "attribute-sets:\n  - {name: demo, attributes: [{" + attribute + "}]}\n";
  }

  private static String replying(String attributes) {
    return "operations:\n"
        + "  list:\n"
        + "    - {name: get, doc: Get., attribute-set: demo, do: {reply: {attributes: ["
        + attributes
        + "]}}}\n";
  }

  public static List<RuleInfo> all() {
    return List.of(
        WIDTH,
        BYTE_ORDER,
        KIND,
        SIGN,
        ADDRESS,
        NEST_SET,
        UNLISTED,
        LIMIT,
        INCONSISTENT,
        BINARY,
        UNREAD);
  }
}
