package dev.nlspec.site;

import dev.nlspec.cli.Tool;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A kernel tree whose header and code say more than its one spec, and an older release of that. */
final class DemoKernel {
  static final String MARKUP =
      "<script>alert(1)</script> *stars* `tick :ref:`gone` |sub| link_ .. raw:: html";

  private static final String SPEC =
      """
      protocol: genetlink-legacy
      uapi-header: linux/demo.h
      attribute-sets:
        - name: link-attrs
          attributes:
            - {name: index, type: u32, doc: The spec's own words.}
            - {name: port, type: u16}
            - {name: label, type: string}
            - {name: speed, type: u32}
            - {name: ghost, type: u32}
      operations:
        list:
          - name: get
            doc: Get.
            attribute-set: link-attrs
            do: {request: {attributes: [index]}, reply: {attributes: [index, port, label]}}
          - {name: set, doc: Set., attribute-set: link-attrs, do: {request: {attributes: [port]}}}
      """;

  private static final String HEADER =
      """
      #define DEMO_FAMILY_NAME "demo"
      #define DEMO_FAMILY_VERSION 1
      /**
       * enum demo_link_attrs - attributes of a link
       * @DLA_LINK_INDEX: the header's words, which give way
       * @DLA_LINK_LABEL: shown as MARKUP
       */
      enum demo_link_attrs {
        DLA_LINK_UNSPEC,
        DLA_LINK_INDEX,
        DLA_LINK_PORT,
        DLA_LINK_LABEL,
        DLA_LINK_SPEED, /* furlongs per fortnight, rounded down */
      };
      enum { DEMO_CMD_UNSPEC, DEMO_CMD_GET, DEMO_CMD_SET };
      """;

  private static final String CODE =
      """
      #include <linux/demo.h>
      int demo_get(struct sk_buff *skb, struct genl_info *info) {
        if (GENL_REQ_ATTR_CHECK(info, DLA_LINK_INDEX)) return -EINVAL;
        nla_put_u32(skb, DLA_LINK_INDEX, nla_get_u32(info->attrs[DLA_LINK_INDEX]));
        nla_put_be16(skb, DLA_LINK_PORT, port);
        nla_put_string(skb, DLA_LINK_LABEL, label);
        return 0;
      }
      int demo_set(struct sk_buff *skb, struct genl_info *info) {
        if (busy() && !info->attrs[DLA_LINK_PORT]) return -EINVAL;
        return 0;
      }
      """;

  private static final String TABLE =
      """
      /* SPDX */
      /* YNL-GEN kernel source */
      const struct nla_policy policy[] = {};
      static const struct genl_split_ops ops[] = {
        { .cmd = DEMO_CMD_GET, .doit = demo_get },
        { .cmd = DEMO_CMD_SET, .doit = demo_set },
      };
      """;

  final Path spec;
  private final Path old;

  DemoKernel(Path folder) {
    Needs.program("cc");
    Path root = folder.resolve("linux");
    TestFiles.write(root.resolve("MAINTAINERS"), "");
    TestFiles.write(root.resolve("include/uapi/linux/types.h"), "");
    TestFiles.write(root.resolve("include/uapi/linux/demo.h"), HEADER.replace("MARKUP", MARKUP));
    TestFiles.write(root.resolve("net/demo.c"), CODE);
    TestFiles.write(root.resolve("net/demo-gen.c"), TABLE);
    spec =
        TestFiles.write(
            root.resolve("Documentation/netlink/specs/demo.yaml"), Specs.complete(SPEC));
    old =
        TestFiles.write(
            folder.resolve("old/demo.yaml"),
            Specs.complete(SPEC.replaceAll(".*name: (speed|ghost).*\n", "")));
  }

  /** Builds with evidence, and with the history since release 1.0. */
  Outcome build(Path site, Object... options) {
    return Tool.run(
        Stream.concat(
                Stream.of("build", spec, "-o", site, "--release", "1.0=" + old), Stream.of(options))
            .toArray());
  }
}
