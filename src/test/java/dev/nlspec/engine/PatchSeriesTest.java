package dev.nlspec.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.cli.Tool;
import dev.nlspec.io.AtomicFile;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.Repository;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Series of corrections, applied by git and judged by the gate. */
class PatchSeriesTest {
  private static final String SPEC = "Documentation/netlink/specs/demo.yaml";
  private static final String RIGHT =
      Specs.SPDX
          + """
          name: demo
          protocol: genetlink-legacy
          version: 2
          doc: A demo.
          definitions:
            - {name: inner, type: struct, members: [{name: x, type: u32}]}
            - name: pair
              type: struct
              members:
                - {name: a, type: u16, byte-order: big-endian}
                - {name: b, type: s16}
                - {name: c, type: u32, byte-order: big-endian}
                - {name: d, type: binary, struct: inner}
                - {name: e, type: u32}
            - {name: mode, type: flags, entries: [red, green, blue]}
            - {name: state, type: enum, entries: [idle, busy, gone]}
            - {name: limit, type: const, value: 8}
          attribute-sets:
            - name: demo
              attributes:
                - {name: mtu, type: u32}
                - {name: port, type: u16, byte-order: big-endian}
                - {name: vni, type: u32, byte-order: big-endian}
                - {name: pair, type: binary, struct: pair}
                - {name: mode, type: u32, enum: mode}
                - {name: state, type: u32, enum: state}
                - {name: blob, type: binary}
                - {name: delta, type: s32}
                - {name: last, type: u32, value: 10}
            - name: few
              subset-of: demo
              attributes: [{name: port}, {name: mtu}]
          operations:
            list:
              - name: get
                doc: Get.
                attribute-set: demo
                do:
                  reply: {attributes: [mtu, port, vni, pair, mode, state, blob, delta, last]}
              - name: set
                doc: Set.
                value: 3
                attribute-set: few
                flags: [admin-perm]
                do: {reply: {attributes: [port, mtu]}}
          mcast-groups:
            list:
              - name: one
              - name: two
          """;

  private Repository repository;
  private Path out;
  private Path snapshot;

  @BeforeEach
  void tree(@TempDir Path folder) {
    Needs.program("cc");
    out = folder.resolve("out");
    snapshot =
        TestFiles.write(
            folder.resolve("kernel.json"),
            """
            {"version": 1, "release": "1", "config": {"complete": false, "options": {}}, "families": {"demo": {
              "version": 2, "headerSize": 0, "maxAttribute": 0, "groups": ["one", "two"], "policies": {},
              "operations": {"1": {"flags": ["cmd-cap-do"]}, "3": {"flags": ["admin-perm", "cmd-cap-do"]}}}}}
            """);
    repository = Repository.create(folder.resolve("linux"));
    git("config", "user.name", "Zoë O. Müller");
    git("config", "user.email", "zoe@example.org");
    repository.stage("MAINTAINERS", "");
    repository.stage(
        "include/uapi/linux/demo.h",
        """
        typedef unsigned short __be16;
        typedef unsigned __be32;
        #define DEMO_FAMILY_NAME "demo"
        #define DEMO_FAMILY_VERSION 2
        #define DEMO_LIMIT 8
        struct inner { unsigned x; };
        struct pair { __be16 a; short b; __be32 c; struct inner d; unsigned e; };
        enum demo_mode { DEMO_MODE_RED = 1, DEMO_MODE_GREEN = 2, DEMO_MODE_BLUE = 4 };
        enum demo_state { DEMO_STATE_IDLE, DEMO_STATE_BUSY, DEMO_STATE_GONE };
        enum { DEMO_A_UNSPEC, DEMO_A_MTU, DEMO_A_PORT, DEMO_A_VNI, DEMO_A_PAIR, DEMO_A_MODE,
          DEMO_A_STATE, DEMO_A_BLOB, DEMO_A_DELTA, DEMO_A_PAD, DEMO_A_LAST, __DEMO_A_MAX };
        enum { DEMO_CMD_GET = 1, DEMO_CMD_SET = 3 };
        """);
    repository.stage(
        "net/demo/demo.c",
        """
        int fill(struct sk_buff *skb) {
          nla_put_u32(skb, DEMO_A_MTU, 1);
          nla_put_be16(skb, DEMO_A_PORT, 2);
          nla_put_be32(skb, DEMO_A_VNI, 2);
          nla_put_s32(skb, DEMO_A_DELTA, -2);
          nla_nest_start(skb, DEMO_A_BLOB);
          return 0;
        }
        """);
  }

  private String git(Object... arguments) {
    return repository
        .run(Stream.concat(Stream.of("git"), Stream.of(arguments)).toArray())
        .exits(0)
        .out();
  }

  private void commit(String name, byte[] spec) {
    AtomicFile.write(repository.stage(name, ""), spec);
    git("add", "-A");
    repository.commit().exits(0);
  }

  private static String spoiled(String right, String wrong) {
    assertThat(RIGHT).contains(right);
    return RIGHT.replace(right, wrong);
  }

  private static String inHostOrder() {
    return RIGHT.replaceAll("(port|vni)(, type: u\\d+), byte-order: big-endian", "$1$2");
  }

  private Outcome check(Object... options) {
    return Tool.run(
        Stream.concat(
                Stream.of("check", repository.folder().resolve(SPEC).getParent()),
                Stream.of(options))
            .toArray());
  }

  private List<Path> patches() throws IOException {
    try (Stream<Path> files = Files.list(out)) {
      return files.sorted().toList();
    }
  }

  /** Applies the series, which must give the tree that a correction in place gives. */
  private void apply(Object... options) throws IOException {
    check(Stream.concat(Stream.of("--correct"), Stream.of(options)).toArray());
    git("add", "-A");
    String corrected = git("write-tree");
    git("reset", "--hard");
    Outcome outcome =
        check(Stream.concat(Stream.of("--patches", out), Stream.of(options)).toArray());
    assertThat(outcome.err()).containsPattern("wrote [1-9]");
    assertThat(git("status", "--porcelain")).isEmpty();
    git("tag", "base");
    git(Stream.concat(Stream.of("am"), patches().stream()).toArray());
    assertThat(git("write-tree")).isEqualTo(corrected);
  }

  @Test
  void aPatchSaysWhatIsWrongAndCitesTheCode() throws IOException {
    commit(SPEC, inHostOrder().replace("version: 2", "version: 1").getBytes(UTF_8));
    apply();
    assertThat(patches())
        .extracting(file -> file.getFileName().toString())
        .containsExactly(
            "0001-netlink-specs-demo-correct-the-version.patch",
            "0002-netlink-specs-demo-make-port-and-vni-big-endian.patch");
    assertThat(TestFiles.read(patches().get(1)))
        .contains(
            "From: =?UTF-8?q?Zo=C3=AB",
            "Subject: [PATCH 2/2] netlink",
            " 1 file changed, 2 insertions(+), 2 deletions(-)\n",
            "diff --git a/" + SPEC + " b/" + SPEC)
        .doesNotContain("Date:", "Signed-off-by", repository.folder().toString());
    assertThat(git("log", "-1", "--format=%an <%ae> %s"))
        .isEqualTo(
            "Zoë O. Müller <zoe@example.org> netlink: specs: demo: make port and vni big-endian\n");
    String body = git("log", "-1", "--format=%b");
    assertThat(body).contains("swapped", " net/demo/demo.c:3", " net/demo/demo.c:4");
    assertThat(body.lines()).allMatch(line -> line.length() <= 72);
  }

  /** Without evidence, a correction is a break of the wire, or what the last column says. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          , value: 10}                          | }                         | header/value        | wire/
          value: 3                              | value: 2                  | header/value        | wire/
          idle, busy, gone                      | idle, gone, busy          | header/value        | wire/
          mode, type: flags                     | mode, type: enum          | header/value        | wire/
          state, type: enum                     | state, type: flags        | header/value        | source/
          const, value: 8                       | const, value: 9           | header/value        | wire/
          version: 2                            | version: 1                | header/value        | compatible/
          x, type: u32                          | x, type: u16              | header/layout       | wire/
          b, type: s16                          | b, type: u8               | header/layout       | wire/
          c, type: u32, byte-order: big-endian  | c, type: u16              | header/layout       | wire/
          a, type: u16, byte-order: big-endian  | a, type: u16              | header/byte-order   | wire/
          b, type: s16                          | b, type: u16              | header/sign         | source/
          mtu, type: u32                        | mtu, type: u16            | code/width          | wire/
          mtu, type: u32                        | mtu, type: string         | code/kind           | wire/
          mtu, type: u32                        | mtu, type: flag           | code/kind           | wire/
          blob, type: binary                    | blob, type: flag          | code/kind           | wire/
          port, type: u16, byte-order: big-endian | port, type: u16         | code/byte-order     | wire/
          delta, type: s32                      | delta, type: u32          | code/sign           | source/
          version: 2                            | version: 1                | kernel/version      | compatible/
          flags: [admin-perm]                   | dont-validate: [strict]   | kernel/permission   | wire/
          [admin-perm]                          | [uns-admin-perm]          | kernel/permission   | wire/
          - name: two                           | # another                 | kernel/group        | compatible/
          idle, busy, gone                      | idle, bussy, gone         | header/unknown-name | source/
          delta                                 | deltta                    | header/unknown-name | source/
          """)
  void eachKindOfCorrectionPassesTheGate(String right, String wrong, String rule, String bare)
      throws IOException {
    commit(SPEC, spoiled(right, wrong).getBytes(UTF_8));
    String kernel = rule.startsWith("kernel/") ? "--snapshot=" + snapshot : "--skip=kernel";
    apply("--rule", rule, kernel);
    Outcome gate = check("--changed", "--against", "base", kernel, "--format", "json");
    assertThat(gate.rulesAndPaths()).noneMatch(finding -> finding.startsWith("wire/"));
    gate.exits(0);
    assertThat(gate.out().contains("compatible/corrected")).isEqualTo(bare.equals("wire/"));
    Outcome unproven = check("--only", "diff", "--against", "base", "--format", "json");
    unproven.exits(bare.equals("wire/") ? 1 : 0);
    if (!bare.equals("compatible/")) {
      assertThat(unproven.rulesAndPaths()).anyMatch(finding -> finding.startsWith(bare));
    }
    // The same edit the other way round contradicts the evidence.
    git("tag", "right");
    git("checkout", "base", "--", SPEC);
    if (bare.equals("wire/") && !rule.equals("kernel/permission")) {
      assertThat(check("--against", "right", "--format", "json").exits(1).out())
          .contains("wire/")
          .doesNotContain("compatible/corrected");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"crlf", "unended", "name"})
  void anyFileApplies(String form) throws IOException {
    String text = inHostOrder().replace("version: 2\n", "") + "version: 1";
    text = form.equals("crlf") ? (text + "\n").replace("\n", "\r\n") : text;
    commit(form.equals("name") ? SPEC.replace("demo", "a \"b\" =?c") : SPEC, text.getBytes(UTF_8));
    apply();
    assertThat(git("log", "-1", "--format=%s")).endsWith(": make port and vni big-endian\n");
  }

  @Test
  void aNewSeriesReplacesOursAndNothingElse() throws IOException {
    commit(SPEC, inHostOrder().replace("version: 2", "version: 1").getBytes(UTF_8));
    Path foreign = TestFiles.write(out.resolve("0009-netlink-mine.patch"), "mine\n");
    check("--patches", out);
    String first = TestFiles.read(patches().get(0));
    assertThat(check("--patches", out).err()).contains("wrote 2 patches");
    assertThat(patches().get(0)).hasContent(first);
    check("--patches", out, "--rule", "code/byte-order");
    assertThat(patches()).hasSize(2).contains(foreign);

    Path taken = TestFiles.write(patches().get(0), "mine\n");
    assertThat(check("--patches", out, "--rule", "code/byte-order").exits(2).err())
        .contains("no patch of this program");
    check("--patches", out);
    assertThat(check("--patches", out, "--rule", "code/width").err()).contains("wrote 0 patches");
    assertThat(patches()).containsExactly(taken, foreign);
  }

  @Test
  void withoutAnAuthorNothingIsWritten() {
    commit(SPEC, inHostOrder().getBytes(UTF_8));
    git("config", "user.name", "");
    assertThat(check("--patches", out).exits(2).err()).contains("git config --global user.name");
    assertThat(out).doesNotExist();
  }
}
