package dev.nlspec.client;

import static dev.nlspec.testing.Wire.attribute;
import static dev.nlspec.testing.Wire.join;
import static dev.nlspec.testing.Wire.number;
import static dev.nlspec.testing.Wire.text;
import static dev.nlspec.testing.Wire.u32;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nlspec.io.Json;
import dev.nlspec.model.Family;
import dev.nlspec.testing.Seeds;
import dev.nlspec.testing.Specs;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** Fuzzes the decoding of a reply, which has to make JSON of any bytes. */
public final class ReplyFuzzer {
  private static final Family FAMILY =
      Specs.family(
          """
          protocol: netlink-raw
          protonum: 0
          definitions:
            - {name: mode, type: enum, entries: [idle, busy]}
            - {name: bits, type: flags, entries: [red, green]}
            - {name: pair, type: struct, members: [{name: a, type: u16, enum: mode}, {name: b, type: s16}]}
            - name: head
              type: struct
              members:
                - {name: kind, type: string, len: 2}
                - {name: pad, type: pad, len: 2}
                - {name: inner, type: binary, struct: pair}
          attribute-sets:
            - name: all
              attributes:
                - {name: kind, type: string}
                - {name: body, type: sub-message, sub-message: body, selector: kind}
                - {name: nest, type: nest, nested-attributes: some, multi-attr: true}
                - {name: array, type: indexed-array, sub-type: nest, nested-attributes: all}
                - {name: levels, type: nest-type-value, type-value: [x, y], nested-attributes: all}
                - {name: mode, type: sint, enum: mode}
                - {name: bits, type: uint, enum: bits}
                - {name: field, type: bitfield32, enum: bits}
                - {name: address, type: u32, byte-order: big-endian, display-hint: ipv4}
                - {name: either, type: binary, display-hint: ipv4-or-v6}
                - {name: mac, type: binary, display-hint: mac}
                - {name: uuid, type: binary, display-hint: uuid}
                - {name: numbers, type: binary, sub-type: u16}
                - {name: pair, type: binary, struct: pair}
                - {name: flag, type: flag}
                - {name: items, type: indexed-array, sub-type: s64, enum: mode, enum-as-flags: true}
                - {name: six, type: binary, display-hint: ipv6}
                - {name: by-mode, type: sub-message, sub-message: body, selector: mode}
            - {name: some, subset-of: all, attributes: [{name: body}, {name: nest}]}
          sub-messages:
            - name: body
              formats: [{value: a, attribute-set: all}, {value: busy, fixed-header: pair}]
          operations:
            list: [{name: get, doc: Get., attribute-set: all, fixed-header: head, do: {reply: {attributes: []}}}]
          """);

  private ReplyFuzzer() {}

  public static void fuzzerInitialize() {
    byte[] head = join(u32('a'), u32(1));
    List<byte[]> seeds = new ArrayList<>();
    for (int id = 1; id < 20; id++) {
      seeds.add(join(head, text(1, "a"), number(6, 1), number(id, 1)));
      seeds.add(join(head, attribute(id, attribute(1, attribute(2, number(7, 3))))));
    }
    Seeds.plant(ReplyFuzzer.class, seeds);
  }

  public static void fuzzerTestOneInput(byte[] input) {
    JsonNode reply =
        new MessageDecoder(FAMILY, input.length % 8 == 0, oddity -> {}, attribute -> {})
            .message(
                FAMILY.operations().list().get(0),
                ByteBuffer.wrap(input).order(ByteOrder.LITTLE_ENDIAN));
    assertThat(Json.parse("reply", Json.pretty(reply).getBytes(UTF_8))).hasSize(reply.size());
  }
}
