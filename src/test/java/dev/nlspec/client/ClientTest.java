package dev.nlspec.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nlspec.io.Json;
import dev.nlspec.model.Family;
import dev.nlspec.netlink.Frame;
import dev.nlspec.netlink.Request;
import dev.nlspec.netlink.Tlv;
import dev.nlspec.testing.Specs;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the client against prepared answers. */
class ClientTest {
  private static final int CONTROLLER = 16;
  private static final int FAMILY = 30;

  private static final Family GENERIC =
      Specs.family(
          """
          attribute-sets:
            - name: dev
              attributes:
                - {name: level, type: u32}
                - {name: peer, type: nest, nested-attributes: dev}
          operations:
            list:
              - {name: flash, doc: d, attribute-set: dev, do: {request: {attributes: [level]}}, dump: {}}
              - {name: flash-ntf, doc: d, attribute-set: dev, event: {attributes: [level]}}
              - {name: gone, doc: d, attribute-set: dev, do: {}}
          mcast-groups: {list: [{name: news}]}
          """);

  private static final Family CLASSIC =
      Specs.family(
          """
          protocol: netlink-raw
          protonum: 0
          attribute-sets:
            - name: top
              attributes:
                - {name: acts, type: indexed-array, sub-type: nest, nested-attributes: act}
                - {name: ports, type: indexed-array, sub-type: u16}
            - {name: act, attributes: [{name: kind, type: u8}]}
          operations:
            enum-model: directional
            list:
              - {name: add, doc: d, attribute-set: top, do: {request: {value: 44, attributes: [acts, ports]}}}
          """);

  private final List<String> warnings = new ArrayList<>();

  private static byte[] u32(int value) {
    return ByteBuffer.allocate(4).order(ByteOrder.nativeOrder()).putInt(value).array();
  }

  private static byte[] u64(long value) {
    return ByteBuffer.allocate(8).order(ByteOrder.nativeOrder()).putLong(value).array();
  }

  private static Request verdict(int errno) {
    return new Request(2, 0x300).append(u32(-errno)).append(new byte[16]);
  }

  private static Request fromController() {
    return Request.generic(CONTROLLER, 1, 1, 0).attribute(1, u32(FAMILY));
  }

  /** Adds nests within each other, and the content in the innermost. */
  private static Request within(Request message, List<Integer> ids, Consumer<Request> content) {
    if (ids.isEmpty()) {
      content.accept(message);
      return message;
    }
    return message.enclose(
        ids.get(0), true, () -> within(message, ids.subList(1, ids.size()), content));
  }

  /** Returns a socket that knows the generic family, with a do and a dump of 'flash'. */
  private static FakeSocket registered() {
    Request family =
        fromController()
            .attribute(2, "demo\0".getBytes(UTF_8))
            .attribute(3, u32(1))
            .attribute(4, u32(0))
            .attribute(5, u32(2));
    within(family, List.of(6, 1), op -> op.attribute(1, u32(1)).attribute(2, u32(0xe)));
    within(
        family,
        List.of(7, 1),
        group -> group.attribute(1, "news\0".getBytes(UTF_8)).attribute(2, u32(9)));
    return new FakeSocket().answers(family.bytes(1), verdict(0).bytes(1));
  }

  private static void oneToNine(Request policy) {
    policy.attribute(1, u32(4)).attribute(4, u64(1)).attribute(5, u64(9));
  }

  private static byte[] progress(int level, int sequence) {
    return Request.generic(FAMILY, 2, 1, 0).attribute(1, u32(level)).bytes(sequence);
  }

  private Client client(Family family, FakeSocket... sockets) {
    Iterator<FakeSocket> next = List.of(sockets).iterator();
    return new Client(family, false, warnings::add, protocol -> next.next());
  }

  private static Call call(Family family, String name, String input) {
    return Call.checked(family, name, false, SubMessageTest.json(input), 0);
  }

  private static List<String> heardAfterFlash(Client client) {
    List<JsonNode> replies = new ArrayList<>();
    assertThat(
            client.perform(
                List.of(call(GENERIC, "flash", "{}")), (index, reply) -> replies.add(reply)))
        .isEmpty();
    assertThat(replies).isEmpty();
    List<String> heard = new ArrayList<>();
    client.listen(0.05, one -> heard.add(one.get("name").asText() + " " + one.at("/msg/level")));
    return heard;
  }

  @Test
  void notificationsToTheRequesterAreHeardBeforeAndAfterTheAck() {
    FakeSocket socket =
        registered().answers(progress(1, 0), progress(2, 2), verdict(0).bytes(2), progress(3, 7));
    try (Client client = client(GENERIC, socket)) {
      client.expectNotifications();
      assertThat(heardAfterFlash(client))
          .containsExactly("flash-ntf 1", "flash-ntf 2", "flash-ntf 3");
    }
  }

  @Test
  void aSubscriberHearsBothSockets() {
    FakeSocket caller = registered().answers(verdict(0).bytes(2), progress(1, 0));
    FakeSocket subscriber = registered().answers(progress(2, 0));
    try (Client client = client(GENERIC, caller, subscriber)) {
      client.subscribe("news");
      subscriber.send(new byte[0]);
      assertThat(heardAfterFlash(client)).containsExactlyInAnyOrder("flash-ntf 1", "flash-ntf 2");
      assertThat(subscriber.groups).containsExactly(9);
    }
  }

  @Test
  void aRefusalShowsTheAllowedRange() {
    Request refusal = within(verdict(34).attribute(2, u32(20)), List.of(4), ClientTest::oneToNine);
    try (Client client = client(GENERIC, registered().answers(refusal.bytes(2)))) {
      assertThat(
              client
                  .perform(List.of(call(GENERIC, "flash", "{level: 10}")), (index, reply) -> {})
                  .orElseThrow())
          .contains("ERANGE (34")
          .endsWith("; bad attribute: level; allowed: u32, from 1 to 9");
    }
  }

  @ParameterizedTest
  @CsvSource({"53, EBADR", "85, ERESTART", "113, EHOSTUNREACH", "524, ENOTSUPP"})
  void aRefusalNamesRareErrors(int errno, String name) {
    try (Client client = client(CLASSIC, new FakeSocket().answers(verdict(errno).bytes(1)))) {
      assertThat(
              client
                  .perform(List.of(call(CLASSIC, "add", "{}")), (index, reply) -> {})
                  .orElseThrow())
          .contains(name + " (" + errno);
    }
  }

  private static FakeSocket withPolicy() {
    return registered()
        .answers(
            within(fromController(), List.of(9, 1), modes -> modes.attribute(1, u32(0))).bytes(2),
            within(fromController(), List.of(8, 0, 1), ClientTest::oneToNine).bytes(2),
            within(
                    fromController(),
                    List.of(8, 0, 2),
                    nest -> nest.attribute(1, u32(13)).attribute(8, u32(0)))
                .bytes(2),
            within(
                    fromController(),
                    List.of(8, 0, 5),
                    bits -> bits.attribute(1, u32(15)).attribute(10, u32(3)))
                .bytes(2),
            new Request(3, 0).append(u32(0)).bytes(2));
  }

  @Test
  void aPolicyIsShownUnderTheSpecsNamesAndTheCallIsNotMade() {
    FakeSocket socket = withPolicy();
    try (Client client = client(GENERIC, socket)) {
      assertThat(Json.compact(client.policy(call(GENERIC, "flash", "{}"))).replace("\"", ""))
          .isEqualTo(
              "{level:{type:u32,min-value:1,max-value:9},peer:{type:nested},attr-5:{type:bitfield32,bitfield32-mask:3}}");
    }
    assertThat(socket.sent).extracting(bytes -> frame(bytes).type()).containsOnly(CONTROLLER);
  }

  @Test
  void aMissingPolicyIsNullAndAMissingOperationAFailure() {
    try (Client client = client(GENERIC, withPolicy())) {
      assertThat(client.policy(Call.checked(GENERIC, "flash", true, Json.object(), 0)).isNull())
          .isTrue();
      assertThat(warnings).containsExactly("the kernel shows no policy for the dump of 'flash'");
    }
    try (Client client = client(GENERIC, withPolicy())) {
      assertThatThrownBy(() -> client.policy(call(GENERIC, "gone", "{}")))
          .hasMessage("the kernel has no do of 'gone'");
    }
  }

  private static Frame frame(byte[] bytes) {
    return Frame.split(ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder())).get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {acts: [{kind: 1}]}                      | [1]    | false
          {acts: [{kind: 1}, {kind: 2}]}           | [1, 2] | false
          {acts: [{2: {kind: 1}}, {1: {kind: 2}}]} | [2, 1] | false
          {acts: [{}, {kind: 1}]}                  | [0, 1] | false
          {acts: [{0: {kind: 1}}]}                 | [0]    | true
          {acts: [{3: {kind: 1}}, {kind: 2}]}      | [3, 4] | true
          {acts: [{kind: 1}, {1: {kind: 2}}]}      | [1, 1] | true
          {ports: [80, {2: 443}]}                  | [1, 2] | false
          """)
  void classicArraysCountFromOneAndOtherIndexesAreWarnedOf(
      String input, String indexes, boolean warned) {
    FakeSocket socket = new FakeSocket().answers(verdict(0).bytes(1));
    try (Client client = client(CLASSIC, socket)) {
      assertThat(client.perform(List.of(call(CLASSIC, "add", input)), (index, reply) -> {}))
          .isEmpty();
    }
    assertThat(
            Tlv.split(frame(socket.sent.get(0)).payload(), 0).get(0).nested().stream()
                .map(Tlv::id)
                .toList())
        .hasToString(indexes);
    assertThat(warnings).hasSize(warned ? 1 : 0).allMatch(warning -> warning.contains(indexes));
  }
}
