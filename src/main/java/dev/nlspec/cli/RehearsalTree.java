package dev.nlspec.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nlspec.io.InputFiles;
import dev.nlspec.io.Scratch;
import dev.nlspec.model.Family;
import dev.nlspec.model.Spec;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A made-up kernel tree for the {@link Rehearsal}. Its headers and code disagree with the bundled
 * specs in many ways, so that the checks load the code that reports each.
 */
final class RehearsalTree {
  private static final String TYPES =
      """
      typedef unsigned char __u8;
      typedef unsigned short __u16, __be16;
      typedef unsigned int __u32;
      """;

  private static final String RAW_HEADER =
      """
      #include <linux/types.h>
      /**
       * enum sink_level - How bad it is.
       * @SINK_SEVERITY_INFO: Not %bad.
       */
      enum sink_level { SINK_SEVERITY_INFO, SINK_SEVERITY_MORE, SINK_SEVERITY_ERROR };
      struct sinkmsg { __u16 sm_index; /* Which sink. */ __u8 sm_severity; __u8 sm_pad; };
      struct sink_ring_params { __u32 slots, slot_size; };
      enum { RAW_SINK_UNSPEC, RAW_SINK_KIND, /* What it is. */ RAW_SINK_CONFIG, RAW_SINK_MORE };
      enum { RAW_UDP_ADDRESS, RAW_UDP_PORT, __RAW_UDP_MAX };
      enum { RAW_NEWSINK = 16, RAW_DELSINK, RAW_GETSINK };
      #define RAW_GRP_SINKS 1
      """;

  /** Each attribute gets one of these, with its symbol in place of the '@'. */
  private static final List<String> USES =
      List.of(
          "nla_put_u16(skb, @, 1);",
          "put(skb, @, port);",
          "if (GENL_REQ_ATTR_CHECK(info, @)) return -EINVAL; nla_get_s32(info->attrs[@]);",
          "nla_put_string(skb, @, name);",
          "nest = nla_nest_start(skb, @); nla_put_flag(skb, @); nla_nest_end(skb, nest);",
          "if (!info->attrs[@]) return -EINVAL; nla_put_in_addr(skb, @, 0);",
          "nla_put_u32(skb, @, 1); nla_get_u8(info->attrs[@]);",
          "nla_put(skb, @, sizeof(struct sinkmsg), name);");

  private static final String HANDLER =
      """
      #include <linux/example_raw.h>
      static int put(struct sk_buff *skb, int id, __be16 port) { return nla_put_be16(skb, id, port); }
      static const struct genl_ops ops[] = { { .cmd = %s, .doit = get } };
      static int get(struct sk_buff *skb, struct genl_info *info) {
        struct nlattr *nest;
        %s
        return 0;
      }
      """;

  private static final Pattern ATTRIBUTE = Pattern.compile("\\b[A-Z]\\w*_(A|ATTR|SINK|UDP)_\\w+");
  private static final Pattern COMMAND = Pattern.compile("\\b[A-Z]\\w*_CMD_\\w+");

  private RehearsalTree() {}

  /**
   * Writes the tree, and returns the folder of its specs.
   *
   * @param specs the text of each, by its name
   * @param tool runs a command line
   */
  static Path write(Scratch scratch, Map<String, String> specs, Consumer<List<String>> tool) {

    put(scratch, "MAINTAINERS", "");
    put(scratch, "Kconfig", "config NET\n");
    put(scratch, "include/uapi/linux/types.h", TYPES);
    specs.forEach(
        (name, text) -> {
          String place = "Documentation/netlink/specs/" + name + ".yaml";
          String spec = put(scratch, place, text).toString();
          String policy = put(scratch, "net/" + name + "-gen.c", "").toString();
          Path generated = put(scratch, "net/" + name + ".h", "");
          tool.accept(List.of("gen", "--spec", spec, "--mode", "kernel", "--source", "-o", policy));
          tool.accept(
              List.of(
                  "gen", "--spec", spec, "--mode", "uapi", "--header", "-o", generated.toString()));
          boolean raw = text.contains("protocol: netlink-raw");
          String header = raw ? RAW_HEADER : read(generated).replace("YNL-GEN", "");
          Family family = Objects.requireNonNull(Spec.load(Path.of(spec)).resolved());
          put(
              scratch,
              "include/uapi/" + family.uapiHeader(),
              header.replaceFirst("(_A_\\w+,)", "_NEW, OLD$1"));
          put(
              scratch,
              "net/" + name + ".c",
              read(Path.of(policy)).replace("YNL-GEN", "") + handler(header));
          put(scratch, place, spoilt(text));
        });
    return scratch.resolve("linux/Documentation/netlink/specs");
  }

  private static Path put(Scratch scratch, String name, String text) {
    return scratch.write("linux/" + name, text.getBytes(UTF_8));
  }

  private static String read(Path file) {
    return new String(InputFiles.readWhole(file, 1), UTF_8);
  }

  private static String spoilt(String spec) {
    return spec.replaceFirst("type: u8\n", "type: binary\n")
        .replaceFirst("type: string\n", "type: u64\n")
        .replaceFirst("(max|max-len): \\d+", "$1: 7");
  }

  private static String handler(String header) {
    List<String> symbols =
        ATTRIBUTE.matcher(header).results().map(found -> found.group()).distinct().toList();
    StringBuilder body = new StringBuilder();
    for (int i = 0; i < symbols.size(); i++) {
      body.append(USES.get(i % USES.size()).replace("@", symbols.get(i))).append('\n');
    }
    Matcher command = COMMAND.matcher(header);
    return HANDLER.formatted(command.find() ? command.group() : "0", body);
  }
}
