package dev.nlspec.site.view;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.nlspec.c.code.DemandFinder;
import dev.nlspec.c.code.HandlerTables;
import dev.nlspec.c.code.Requirements;
import dev.nlspec.c.link.Headers;
import dev.nlspec.c.source.SourceTree;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Family;
import dev.nlspec.model.Mode;
import dev.nlspec.model.Operation;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CallLineTest {
  private static final String SPEC =
"""
definitions:
  - {name: kind, type: enum, entries: [rx, tx]}
attribute-sets:
  - name: demo
    attributes:
      - {name: ifindex, type: u32}
      - {name: kind, type: u32, enum: kind}
      - {name: box, type: nest, nested-attributes: box}
  - {name: box, attributes: [{name: size, type: u32, checks: {min: 4}}]}
operations:
  list:
    - {name: get, doc: Get., attribute-set: demo, do: {request: {attributes: [ifindex, kind, box]}}}
""";
  private static final String HEADER =
"""
enum { DEMO_A_UNSPEC, DEMO_A_IFINDEX, DEMO_A_KIND, DEMO_A_BOX };
enum { DEMO_A_BOX_UNSPEC, DEMO_A_BOX_SIZE };
enum { DEMO_CMD_UNSPEC, DEMO_CMD_GET };
""";
  private static final String CODE =
"""
static int in_box(struct nlattr *box) {
  struct nlattr *tb[2];
  int err = nla_parse_nested(tb, 1, box, NULL, NULL);
  if (err) return err;
  if (!tb[DEMO_A_BOX_SIZE]) { err = -EINVAL; goto out; }
  return 0;
out:
  return err;
}
int get(struct sk_buff *skb, struct genl_info *info) {
  struct nlattr **tb = info->attrs;
  BODY
  return 0;
}
""";
  private static final String TABLE =
"""
/* SPDX */
/* YNL-GEN kernel source */
const struct nla_policy policy[] = {};
static const struct genl_split_ops ops[] = {{ .cmd = DEMO_CMD_GET, .doit = get }};
""";

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
"""
if (!tb[DEMO_A_IFINDEX] || GENL_REQ_ATTR_CHECK(info, DEMO_A_KIND)) return -EINVAL; # ifindex kind # {"ifindex":1,"kind":"rx"}
if (!tb[DEMO_A_IFINDEX] && !tb[DEMO_A_KIND]) return -EINVAL; # '' # {"ifindex":1}
if (busy() && !tb[DEMO_A_KIND]) return -EINVAL; # '' # {"kind":"<u32>"}
if (idle()) return 0; if (!tb[DEMO_A_KIND]) return -EINVAL; # '' # {"kind":"<u32>"}
if (!tb[DEMO_A_KIND]) return 0; # '' # ''
if (!tb[DEMO_A_BOX]) return -EINVAL; return in_box(tb[DEMO_A_BOX]); # box # {"box":{"size":4}}
if (tb[DEMO_A_BOX]) return in_box(tb[DEMO_A_BOX]); # '' # ''
if (tb[DEMO_A_KIND]) return 0; int p = -ENOENT; each(p, all) { return p; } return -EINVAL; # '' # ''
      return driver->get(info); # '' # {"ifindex":"<u32>"}
if (!tb[DEMO_A_KIND]) return -EINVAL; return driver->get(info); # kind # {"kind":"<u32>"}
""")
  void carriesWhatTheHandlerDemands(String body, String demanded, String json, @TempDir Path root) {
    Needs.program("cc");
    TestFiles.write(root.resolve("include/uapi/linux/types.h"), "");
    TestFiles.write(root.resolve("include/uapi/linux/demo.h"), HEADER);
    TestFiles.write(root.resolve("net/demo.c"), CODE.replace("BODY", body));
    TestFiles.write(root.resolve("net/demo-gen.c"), TABLE);
    Family family = Specs.family(SPEC);
    SourceTree tree = new SourceTree(root, List.of(), List.of());
    try (Headers headers = new Headers("cc", root, List.of(), List.of())) {
      Requirements found =
          new DemandFinder(family, headers.link(family), tree).find(new HandlerTables(tree));
      Operation get = family.operations().list().get(0);
      Mode mode = get.modes().get(0);
      CallLine calls = new CallLine(family, "s", found);
      assertEquals(
          demanded,
          Objects.requireNonNull(family.setOf(get)).attributes().stream()
              .filter(each -> found.of(get, mode, each).isPresent())
              .map(Attribute::name)
              .collect(Collectors.joining(" ")));
      assertEquals(
          "nlspec-doc call --spec s --do get" + (json.isEmpty() ? "" : " --json '" + json + "'"),
          calls.of(get, mode));
      assertEquals(
          json.contains("<") ? List.of(json.split("\"")[1]) : List.of(),
          calls.placeholders(get, mode));
    }
  }
}
