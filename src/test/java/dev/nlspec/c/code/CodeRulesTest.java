package dev.nlspec.c.code;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nlspec.cli.Tool;
import dev.nlspec.testing.Outcome;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Runs each rule of check-code on a small tree. In the tables, X is DEMO_A_X and "~" ends a line of
 * C.
 */
class CodeRulesTest {
  private static final String REPLY =
      "operations: {list: [{name: get, doc: d, attribute-set: demo, do: {reply: {attributes:"
          + " [%s]}}}]}\n";

  private DemoTree tree;

  @BeforeEach
  void plant(@TempDir Path root) {
    tree = new DemoTree(root);
  }

  private void code(String lines) {
    tree.code(lines.replaceAll("\\bX\\b", "DEMO_A_X").replaceAll(" *~ *", "\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          type: u16 | nla_put_u32(skb, X, v); | code/width error: write 'type: u32'
          type: s16 | [X] = { .type = NLA_U32 } | code/width error: write 'type: s32'
          type: u32 | nla_get_u8(tb[X]); | code/width error: write 'type: u8'
          type: u16 | nla_put_uint(skb, X, v); | code/width error: write 'type: uint'
          type: uint | nla_put_u16(skb, X, v); | code/width error: write 'type: u16'
          type: u64 | nla_put_uint(skb, X, v); nla_put_u64_64bit(skb, X, v, 0); | code/width error: write 'type: uint'
          type: uint | [X] = { .type = NLA_U64 } | code/width error: write 'type: u64'
          type: u32 | nla_put(skb, X, 8, p); | code/width error: write 'type: u64'
          type: u32 | nla_put(skb, X, 6, p); | code/width error: write 'type: binary'
          type: u32 | nla_put_be16(skb, X, v); | code/width error: write 'type: u16' and 'byte-order: big-endian'
          type: u16; byte-order: big-endian | nla_put_u8(skb, X, v); | code/width error: write 'type: u8', and remove 'byte-order'
          type: u16 | nla_put_be16(skb, X, v); | code/byte-order error: write 'byte-order: big-endian'
          type: u16 | nla_put_u16(skb, X, port); | code/byte-order error: write 'byte-order: big-endian'
          type: u32 | nla_get_in_addr(tb[X]); | code/byte-order error: write 'byte-order: big-endian'
          type: u16 | [X] = { .type = NLA_BE16 } | code/byte-order error: write 'byte-order: big-endian'
          type: u32; byte-order: big-endian | nla_get_u32(tb[X]); | code/byte-order error: remove 'byte-order'
          type: u32 | nla_put_le32(skb, X, v); | code/byte-order warning: write 'byte-order: little-endian'
          type: u8 | nla_put_flag(skb, X); | code/kind error: write 'type: flag'
          type: flag | nla_get_u8(tb[X]); | code/kind error: write 'type: u8'
          type: u32; checks: {min: 1} | nla_put_string(skb, X, s); | code/kind error: write 'type: string', and remove 'checks'
          type: u64 | nla_put_bitfield32(skb, X, v, m); | code/kind error: write 'type: bitfield32'
          type: nest; nested-attributes: limits | nla_put_u32(skb, X, v); | code/kind error: write 'type: u32', and remove 'nested-attributes'
          type: u32 | n = nla_nest_start(skb, X); nla_put_u32(skb, DEMO_A_LIMITS_LOW, v); | code/kind error: write 'type: nest' and 'nested-attributes: limits'
          type: u32 | nla_put_s32(skb, X, v); | code/sign warning: write 'type: s32'
          type: sint | nla_put_uint(skb, X, v); | code/sign warning: write 'type: uint'
          type: binary; display-hint: ipv4 | nla_put_in6_addr(skb, X, p); | code/address warning: write 'display-hint: ipv6'
          type: binary; display-hint: ipv6 | nla_put_in_addr(skb, X, v); | code/address warning: write 'display-hint: ipv4'
          type: u32; byte-order: big-endian | nla_put_in_addr(skb, X, v); nla_put_in6_addr(skb, X, p); | code/address warning: write 'type: binary' and 'display-hint: ipv4-or-v6', and remove 'byte-order'; with a schema that lacks this hint, give none
          type: nest; nested-attributes: rates | n = nla_nest_start(skb, X); nla_put_u32(skb, DEMO_A_LIMITS_LOW, v); | code/nest-set warning: write 'nested-attributes: limits'
          type: binary | nla_put_be32(skb, X, v); | code/binary note: write 'type: u32' and 'byte-order: big-endian'
          type: binary | [X] = { .type = NLA_NUL_STRING } | code/binary note: write 'type: string'
          """)
  void writingTheKeysOfTheHelpEndsTheFinding(String keys, String code, String finding) {
    code(code);
    Map<String, String> pairs = new LinkedHashMap<>();
    Stream.of(keys.split("; ")).forEach(pair -> pairs.put(pair.split(":")[0], pair));
    assertThat(tree.findings(DemoTree.specWith(String.join(", ", pairs.values()))))
        .containsExactly(finding);

    follow(finding, pairs);
    assertThat(tree.findings(DemoTree.specWith(String.join(", ", pairs.values())))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          u32 | min: 64 | NLA_POLICY_MIN(NLA_U32, 68) | write 'min: 68'
          u8 | max: 7 | NLA_POLICY_RANGE(NLA_U8, 1, 15) | write 'max: 15'
          string | max-len: 16 | { .type = NLA_NUL_STRING, .len = 15 } | write 'max-len: 15'
          binary | exact-len: 4 | NLA_POLICY_ETH_ADDR | write 'exact-len: 6'
          binary | min-len: 4 | NLA_POLICY_MIN_LEN(8) | write 'min-len: 8'
          binary | exact-len: 4 | NLA_POLICY_MIN_LEN(8) | write 'min-len: 8', and remove 'exact-len'
          """)
  void writingTheLimitOfTheHelpEndsTheFinding(
      String type, String check, String policy, String help) {
    code("[X] = " + policy);
    String keys = "type: " + type + ", checks: {%s}";
    assertThat(tree.findings(DemoTree.specWith(keys.formatted(check))))
        .containsExactly("code/limit warning: " + help);

    Map<String, String> pairs = new LinkedHashMap<>(Map.of(check.split(":")[0], check));
    follow(help, pairs);
    assertThat(tree.findings(DemoTree.specWith(keys.formatted(String.join(", ", pairs.values())))))
        .isEmpty();
  }

  /** Writes each quoted pair of a help line, and removes each quoted key. */
  private static void follow(String help, Map<String, String> pairs) {
    for (Matcher quoted = Pattern.compile("'([a-z-]+)(: [^']+)?'").matcher(help); quoted.find(); ) {
      if (quoted.group(2) == null) {
        pairs.remove(quoted.group(1));
      } else {
        pairs.put(quoted.group(1), quoted.group(1) + quoted.group(2));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          type: u32, byte-order: big-endian | [X] = { .type = NLA_U32 }
          type: s32 | [X] = { .type = NLA_U32 }
          type: u16, byte-order: big-endian | nla_put_u16(skb, X, htons(v));
          type: u16 | nla_put_u16(skb, X, htons(v));
          type: u16, byte-order: big-endian | v = ntohs(nla_get_u16(tb[X]));
          type: s32, byte-order: big-endian | nla_put_be32(skb, X, v);
          type: s32 | nla_put_u32(skb, X, delta);
          type: u32 | nla_put_u32(skb, X, delta);
          type: s32 | nla_put_s32(skb, X, v); v = nla_get_u32(tb[X]);
          type: u8, byte-order: big-endian | nla_put_u8(skb, X, v);
          type: uint | nla_put_u32(skb, X, v);
          type: u64 | v = nla_get_uint(tb[X]);
          type: u32 | nla_put_uint(skb, X, v);
          type: uint | nla_put_u32(skb, X, v); nla_put_u64_64bit(skb, X, v, 0);
          type: u32 | nla_put(skb, X, 4, p);
          type: string | nla_put(skb, X, 16, p);
          type: flag | nla_put(skb, X, 0, NULL);
          type: nest, nested-attributes: limits | nla_put(skb, X, n, p);
          type: binary | nla_put(skb, X, 4, p);
          type: binary | nla_put(skb, X, n, p); nla_put_u32(skb, X, v);
          type: binary, display-hint: ipv4 | nla_put_in_addr(skb, X, v);
          type: u32 | nla_put_u32(skb, X, v); on = nla_get_flag(tb[X]);
          type: u32 | nla_get_u32(tb[X]); nla_put_flag(skb, X);
          type: u32 | nla_put_u32(skb, X, v); nla_strdup(tb[X], 0);
          type: u32 | nla_put_u32(skb, X, v); ~ [X] = { .type = NLA_REJECT }
          type: pad | nla_put_u64_64bit(skb, OTHER, v, X);
          type: indexed-array, sub-type: nest, nested-attributes: limits | n = nla_nest_start(skb, X); e = nla_nest_start(skb, i); nla_put_u32(skb, DEMO_A_LIMITS_LOW, v);
          type: indexed-array, sub-type: u32 | n = nla_nest_start(skb, X); nla_put_u32(skb, i, v);
          type: nest-type-value, type-value: [id], nested-attributes: limits | n = nla_nest_start(skb, X); e = nla_nest_start(skb, DEMO_A_RATES_PEAK);
          type: u32, checks: {min: 1} | [X] = NLA_POLICY_MAX(NLA_U32, 9)
          type: u32, checks: {min: 1} | [X] = NLA_POLICY_MIN(NLA_U32, NOWHERE)
          type: u32, checks: {min: 1} | [X] = NLA_POLICY_MIN(NLA_U32, 2), ~ [X] = NLA_POLICY_MIN(NLA_U32, 1)
          """)
  void rightSpecsAreQuietThoughTheCodeIsRead(String keys, String code) {
    code(code);
    assertThat(tree.check(DemoTree.specWith(keys)).exits(0).findings()).isEmpty();
    assertThat(
            Tool.run("show", "--evidence", "--format", "tsv", tree.spec(DemoTree.specWith(keys)))
                .out())
        .contains("\tDEMO_A_X\t");
  }

  @Test
  void aFindingIsAtTheSpecAndPointsToTheCode() {
    code("log(); ~ nla_put_be16(skb, X, v);");
    JsonNode finding = tree.check(DemoTree.specWith("type: u16")).exits(1).findings().get(0);
    assertThat(finding.path("line").asInt()).isEqualTo(3);
    assertThat(finding.at("/related/0/file").asText()).endsWith("net/demo.c");
    assertThat(finding.at("/related/0/line").asInt()).isEqualTo(3);
  }

  @Test
  void doubtfulEvidenceDoesNotVerify() {
    code(
        "nla_put_u32(skb, DEMO_A_Y, v); ~ id = c ? X : 0; nla_put_u8(skb, id, v); nla_put_u16(skb,"
            + " id, v);");
    assertThat(Tool.run("check-code", tree.spec(DemoTree.specWith("type: u64"))).exits(0).err())
        .contains("verified 1 of 4 attributes (25%)");
  }

  @Test
  void codeThatDisagreesWithItselfIsShownInBothPlacesUntilASubsetHasTheSecondType() {
    code("nla_put_u32(skb, X, v); ~ v = nla_get_u16(tb[X]);");
    String spec = DemoTree.specWith("type: u32");
    Outcome outcome = tree.check(spec);
    assertThat(outcome.findings())
        .extracting(finding -> finding.path("rule").asText())
        .containsExactly("code/inconsistent");
    assertThat(outcome.findings().get(0).path("related"))
        .extracting(place -> place.path("line").asInt())
        .containsExactly(2, 3);
    assertThat(
            tree.findings(
                spec
                    + "  - {name: request, subset-of: demo, attributes: [{name: x, type: u16}]}\n"))
        .isEmpty();
  }

  @Test
  void noKeysAreAdvisedIfTheSpecFitsNeitherOfTwoTypes() {
    code("nla_put_u32(skb, X, v); ~ v = nla_get_u16(tb[X]);");
    assertThat(tree.findings(DemoTree.specWith("type: u8")))
        .containsExactly(
            "code/width error: the code also reads it as a u16, so find out which is meant");
  }

  @Test
  void oneEnumServesSeveralSets() {
    code("nla_put_u32(skb, X, v); ~ nla_put_string(skb, X, s);");
    String second =
        "  - {name: second, name-prefix: demo-a-, attributes: [{name: x, type: string}]}\n";
    assertThat(tree.findings(DemoTree.specWith("type: u32") + second)).isEmpty();
  }

  @Test
  void aNestWithThePolicyOfAnUndescribedEnumNeedsANewSet() {
    tree.write(
        "net/demo.c",
        """
        static const struct nla_policy inner[] = { [STRANGE_ONE] = { .type = NLA_U8 } };
        const struct nla_policy outer[] = { [DEMO_A_X] = NLA_POLICY_NESTED(inner) };
        """);
    assertThat(tree.findings(DemoTree.specWith("type: nest, nested-attributes: limits")))
        .containsExactly(
            "code/nest-set warning: describe the enum that has STRANGE_ONE as a set, and name that"
                + " in 'nested-attributes'");
    assertThat(tree.findings(DemoTree.specWith("type: binary")))
        .containsExactly(
            "code/binary note: describe its content as a set, and name that in 'nested-attributes'"
                + " of a 'type: nest'");
    assertThat(
            tree.findings(
                DemoTree.specWith("type: nest, nested-attributes: strange")
                    + "  - {name: strange, name-prefix: strange-, attributes: [{name: one, type:"
                    + " u8}]}\n"))
        .isEmpty();
  }

  @Test
  void aMaskIsComparedWithTheBitsOfItsDefinition() {
    code("[X] = NLA_POLICY_MASK(NLA_U32, 0x7)");
    String spec =
        DemoTree.specWith("type: u32, checks: {flags-mask: bits}")
            + "definitions: [{name: bits, type: flags, entries: [%s]}]\n";
    assertThat(tree.findings(spec.formatted("a, b")))
        .containsExactly(
            "code/limit warning: name a definition that has the policy's bits, and no others");
    assertThat(tree.findings(spec.formatted("a, b, c"))).isEmpty();
  }

  @Test
  void anAttributeThatIsSentMustBeListed() {
    code("nla_put_u32(skb, X, v);");
    String spec = DemoTree.specWith("type: u32") + REPLY;
    assertThat(tree.findings(spec.formatted("y")))
        .containsExactly(
            "code/unlisted warning: add 'x' to the 'attributes' of the reply or event that fill()"
                + " writes");
    assertThat(tree.findings(spec.formatted("x, y"))).isEmpty();
  }

  @Test
  void anAttributeThatIsOnlyRefusedNeedNotBeListed() {
    code("if (tb[X]) return -EINVAL; ~ [X] = { .type = NLA_U32 }");
    assertThat(tree.findings(DemoTree.specWith("type: u32") + REPLY.formatted("y"))).isEmpty();
  }

  @Test
  void aSpecThatLacksCommandsNeedNotListTheirAttributes() {
    code("nla_put_u32(skb, X, v);");
    tree.header(DemoTree.HEADER.replace("DEMO_CMD_GET", "DEMO_CMD_GET, DEMO_CMD_SET"));
    assertThat(tree.findings(DemoTree.specWith("type: u32") + REPLY.formatted("y"))).isEmpty();
  }
}
