package dev.nlspec.client;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nlspec.cli.Tool;
import dev.nlspec.io.Json;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Family;
import dev.nlspec.model.Operation;
import dev.nlspec.netlink.Frame;
import dev.nlspec.netlink.Request;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import dev.nlspec.yaml.Mapping;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodecTest {
  private static final String SPEC =
      """
      protocol: genetlink-legacy
      definitions:
        - {name: state, type: enum, entries: [up, {name: down, value: 2}]}
        - {name: pair, type: struct, members: [{name: a, type: u16}, {name: b, type: u16}]}
      attribute-sets:
        - name: dev
          attributes:
            - {name: port, type: u16, byte-order: big-endian}
            - {name: peer, type: nest, nested-attributes: dev}
            - {name: state, type: u8, enum: state}
            - {name: up, type: flag}
            - {name: label, type: string}
            - {name: pair, type: binary, struct: pair}
            - {name: pad, type: pad}
            - {name: address, type: binary, display-hint: ipv4-or-v6}
            - {name: extra, type: u8, value: 10}
      operations:
        list:
          - {name: get, doc: d, attribute-set: dev, do: {}, dump: {reply: {attributes: [port, peer, state, up, label, pair]}}}
      """;

  private static ByteBuffer encode(Family family, AttributeSet set, JsonNode input) {
    Request request = new Request(20, 0);
    new MessageEncoder(family, request).encode(null, set, input);
    return body(request);
  }

  static ByteBuffer body(Request request) {
    return Frame.split(ByteBuffer.wrap(request.bytes(1)).order(ByteOrder.nativeOrder()))
        .get(0)
        .payload();
  }

  private static JsonNode decode(Family family, AttributeSet set, ByteBuffer bytes) {
    Mapping source = (Mapping) Specs.document("attribute-set: " + set.name()).requireRoot();
    return new MessageDecoder(family, true, oddity -> {}, attribute -> {})
        .message(new Operation("any", source, 1L, 1L, List.of(), null, null), bytes);
  }

  @Test
  void encodeThenDecodeIsTheIdentityForEverySetAndDamageNeverCrashes() {
    Random random = new Random(8);
    for (Family family : Specs.corpus("7.3")) {
      for (AttributeSet set : family.sets()) {
        for (int round = 0; round < 6; round++) {
          ObjectNode input = new RandomValues(family, random).payload(null, set, 0);
          ByteBuffer bytes = encode(family, set, input);
          assertThat(decode(family, set, bytes))
              .as("%s %s", family.name(), set.name())
              .isEqualTo(input);
          for (int damage = 0; damage < 8 && bytes.limit() > 0; damage++) {
            bytes.put(
                random.nextInt(bytes.limit()),
                (byte) (random.nextBoolean() ? random.nextInt(24) : random.nextInt()));
            assertThat(decode(family, set, bytes).isObject()).isTrue();
          }
          byte[] noise = new byte[random.nextInt(64)];
          random.nextBytes(noise);
          assertThat(decode(family, set, ByteBuffer.wrap(noise)).isObject()).isTrue();
        }
      }
    }
  }

  @Test
  void aRepeatedUnknownAttributeKeepsEveryValue() {
    Family family = Specs.family(SPEC);
    Request reply = new Request(20, 0);
    IntStream.of(1, 2, 3).forEach(value -> reply.attribute(40, new byte[] {(byte) value}));
    assertThat(Json.compact(decode(family, family.sets().get("dev"), body(reply))))
        .isEqualTo("{\"UnknownAttr(40)\":[\"01\",\"02\",\"03\"]}");
  }

  @ParameterizedTest
  @CsvSource({"ff, 0xff", "0XFF, 0xff", "0x10, 0x10", "10, 0xa"})
  void aNumberWithAHexHintTakesHexText(String text, String shown) {
    Family family =
        Specs.family(
            """
            attribute-sets: [{name: dev, attributes: [{name: mark, type: u32, display-hint: hex}]}]
            """);
    AttributeSet set = family.sets().get("dev");
    assertThat(
            decode(family, set, encode(family, set, Json.object().put("mark", text)))
                .get("mark")
                .asText())
        .isEqualTo(shown);
  }

  @Test
  void nestsAsDeepAsBytesAllowAreCutOff() {
    ByteBuffer bytes = ByteBuffer.allocate(65_532).order(ByteOrder.nativeOrder());
    IntStream.range(0, bytes.capacity() / 4)
        .forEach(
            i ->
                bytes
                    .putShort(4 * i, (short) (bytes.capacity() - 4 * i))
                    .putShort(4 * i + 2, (short) 2));
    Family family = Specs.family(SPEC);
    assertThat(decode(family, family.sets().get("dev"), bytes).at("/peer".repeat(65)).isTextual())
        .isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "::",
        "::1",
        "1::",
        "fd00:0:0:1::2",
        "1::2:0:0:3:4",
        "1:0:2:3:4:5:6:7",
        "::ffff:102:304",
        "10.0.0.255"
      })
  void addressesAreWrittenInTheirShortestForm(String address) {
    assertThat(Hints.format("ipv4-or-v6", Hints.parse("ipv4-or-v6", address).orElseThrow()))
        .isEqualTo(address);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"peer": {"prot": 1}}     | input 'peer' is wrong: 'prot' is not in attribute set 'dev'; did you mean 'port'?
          {"port": 65536}           | input 'port' is a u16, from 0 to 65535, and cannot be 65536
          {"state": "dwon"}         | did you mean 'down'?
          {"pair": {"c": 1}}        | 'c' is not in struct 'pair'
          {"address": "localhost"}  | needs an address (ipv4-or-v6)
          {"up": "no"}              | is a flag
          [1]                       | needs an object
          {"port": }                | --json:1:10: not valid JSON
          """)
  void badInputIsRefusedBeforeAnythingIsSent(String input, String cause, @TempDir Path folder) {
    assertThat(
            Tool.run(
                    "call",
                    "--spec",
                    TestFiles.write(folder.resolve("demo.yaml"), Specs.complete(SPEC)),
                    "--do",
                    "get",
                    "--json",
                    input)
                .exits(2)
                .err())
        .contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1=0001 4= 5=6100 6=010002000300 7=00000000 | ''
          1=00000001      | error reply/payload port
          4=01            | error reply/payload up
          5=61            | error reply/payload label
          6=010002        | error reply/payload pair
          6=0100          | note reply/payload pair
          2=01            | error reply/payload peer
          3=01            | warning reply/unknown-value state
          3=09            | note reply/unknown-value state
          9=              | warning reply/unknown-attribute dev
          11=             | note reply/unknown-attribute dev
          10=01           | warning reply/unlisted extra
          1=0001 1=0002   | error reply/repeated port
          """)
  void eachOddityOfAReplyIsReportedOnce(String attributes, String expected) {
    Family family = Specs.family(SPEC);
    Request reply = new Request(20, 0);
    Stream.of(attributes.split(" "))
        .map(item -> item.split("=", -1))
        .forEach(
            item -> reply.attribute(Integer.parseInt(item[0]), HexFormat.of().parseHex(item[1])));
    ReplyCheck check = new ReplyCheck(family);
    check.reply(family.operations().get("get"), 1, body(reply));
    check.reply(family.operations().get("get"), 1, body(reply));
    assertThat(
            check.findings().stream()
                .map(f -> f.severity().word() + " " + f.rule() + " " + f.span().text())
                .collect(joining(", ")))
        .isEqualTo(expected);
    check.reply(family.operations().get("get"), 2, body(reply));
    assertThat(check.findings()).anyMatch(f -> f.rule().equals("reply/id"));
  }

  @Test
  void aRepeatedListStaysApartAndWhatDoesNotFitIsRefused() {
    Family family =
        Specs.family(
            """
            definitions: [{name: bits, type: flags, entries: [y, x]}]
            attribute-sets:
              - name: dev
                attributes:
                  - {name: bits, type: u8, enum: bits}
                  - {name: v4, type: u32, byte-order: big-endian, display-hint: ipv4}
                  - {name: v6, type: binary, display-hint: ipv6}
            """);
    AttributeSet set = family.sets().get("dev");
    Request reply = new Request(20, 0);
    IntStream.of(3, 1, 2).forEach(bits -> reply.attribute(1, new byte[] {(byte) bits}));
    assertThat(Json.compact(decode(family, set, body(reply))))
        .isEqualTo("{\"bits\":[[\"x\",\"y\"],[\"y\"],[\"x\"]]}");
    for (String[] input :
        List.of(
            new String[] {"bits", "Unknown(-3)"},
            new String[] {"v4", "::1"},
            new String[] {"v6", "10.0.0.1"})) {
      assertThatThrownBy(() -> encode(family, set, Json.object().put(input[0], input[1])))
          .hasMessageStartingWith("input '" + input[0]);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--list-ops --json {\"a\":1}",
        "--dump dumphmac --create",
        "--list-ops --subscribe g"
      })
  void anOptionThatWouldBeIgnoredIsRefused(String options) {
    assertThat(Tool.run((Object[]) ("call --spec gone.yaml " + options).split(" ")).exits(2).err())
        .containsPattern("needs? --do|cannot go with");
  }

  @Test
  void theListsNeedNoKernel() {
    assertThat(Tool.run("call", "--family", "seg6", "--list-ops").exits(0).out())
        .contains("  [ dump ]\n");
    assertThat(
            Tool.run(
                    "call",
                    "--spec",
                    Needs.corpus("7.3").resolve("ethtool.yaml"),
                    "--list-attrs",
                    "rings-get")
                .exits(0)
                .out())
        .contains(
            "  do request:\n    header: nest, nested-attributes header\n      dev-index: u32");
  }
}
