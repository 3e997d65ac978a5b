package dev.nlspec.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.nlspec.model.Family;
import dev.nlspec.netlink.Request;
import dev.nlspec.testing.Specs;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SubMessageTest {
  private static final Family FAMILY =
      Specs.family(
          """
          protocol: netlink-raw
          protonum: 0
          attribute-sets:
            - name: top
              attributes:
                - {name: kind, type: string}
                - {name: data, type: sub-message, sub-message: data-msg, selector: kind}
                - {name: inner, type: nest, nested-attributes: top}
                - {name: stats, type: nest, nested-attributes: stats}
            - {name: stats, attributes: [{name: data, type: sub-message, sub-message: data-msg, selector: kind}]}
            - {name: red, attributes: [{name: limit, type: u8}]}
          sub-messages: [{name: data-msg, formats: [{value: red, attribute-set: red}]}]
          operations:
            enum-model: directional
            list:
              - name: get
                doc: d
                attribute-set: top
                dump: {request: {value: 18}, reply: {value: 16, attributes: [kind, data, inner, stats]}}
          """);

  /** Reads JSON whose keys have no quotes. */
  static JsonNode json(String text) {
    try {
      return new ObjectMapper().readTree(text.replaceAll("(\\w+):", "\"$1\":"));
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  private static Request encode(String input) {
    Request request = new Request(16, 0);
    new MessageEncoder(FAMILY, request).encode(null, FAMILY.sets().get("top"), json(input));
    return request;
  }

  private static List<String> findings(Request... replies) {
    ReplyCheck check = new ReplyCheck(FAMILY);
    Stream.of(replies)
        .forEach(reply -> check.reply(FAMILY.operations().get("get"), 16, CodecTest.body(reply)));
    return check.findings().stream().map(f -> f.severity().word() + ": " + f.message()).toList();
  }

  private static Request ofKind(String kind) {
    return new Request(16, 0).attribute(1, (kind + "\0").getBytes(UTF_8));
  }

  @Test
  void aSelectorComesFromTheNearestLevelThatDefinesIt() {
    assertThat(findings(encode("{kind: \"red\", stats: {data: {limit: 1}}}"))).isEmpty();
    assertThatThrownBy(() -> encode("{kind: \"red\", inner: {data: {limit: 1}}}"))
        .hasMessage("input 'inner/data' needs its selector 'kind' too");
    Request reply = ofKind("red");
    reply.enclose(3, true, () -> reply.enclose(2, true, () -> reply.attribute(1, new byte[1])));
    assertThat(findings(reply))
        .containsExactly("warning: 'data' comes without its selector 'kind' before it");
  }

  @Test
  void eachMissingFormatIsAWarning() {
    assertThat(
            findings(
                ofKind("blue").attribute(2, new byte[4]),
                ofKind("green").attribute(2, new byte[0]),
                ofKind("blue").attribute(2, new byte[8]),
                ofKind("bare")))
        .containsExactlyInAnyOrder(
            "warning: 'data' has no format for 'blue'",
            "warning: 'data' has no format for 'green'");
  }
}
