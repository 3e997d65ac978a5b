package dev.nlspec.compat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.finding.Finding;
import dev.nlspec.testing.Specs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A field that keeps its name and id, and comes to mean something else. */
class SubstitutionTest {
  private static final String BASE =
      """
      protocol: genetlink-legacy
      kernel-policy: global
      definitions:
        - {name: small, type: struct, members: [{name: a, type: u32}]}
        - {name: twin, type: struct, members: [{name: a, type: s32}]}
        - {name: swapped, type: struct, members: [{name: a, type: u32, byte-order: big-endian}]}
        - {name: big, type: struct, members: [{name: a, type: u64}]}
        - {name: outer, type: struct, members: [{name: in, type: binary, struct: small}, {name: z, type: u32}]}
        - {name: way, type: enum, entries: [up, down]}
        - {name: back, type: enum, entries: [down, up]}
      attribute-sets:
        - name: dev
          attributes:
            - {name: id, type: u32}
            - {name: way, type: u32, enum: way}
            - {name: blob, struct: small, type: binary}
            - {name: bytes, type: binary, checks: {min-len: 2}}
            - {name: peer, type: nest, nested-attributes: peer}
            - {name: table, type: nest-type-value, type-value: [a], nested-attributes: same}
            - {name: count, type: u64, checks: {min: 1}}
        - {name: peer, attributes: [{name: port, type: u16}]}
        - {name: same, attributes: [{name: port, type: u16}]}
        - {name: wire, attributes: [{name: port, type: u16, byte-order: big-endian}]}
        - {name: tight, attributes: [{name: port, type: u16, checks: {max: 5}}]}
      operations:
        list:
          - {name: get, doc: d, attribute-set: dev, do: {request: {attributes: [id]}, reply: {attributes: [count]}}}
          - {name: set, doc: d, attribute-set: dev, do: {request: {attributes: [id, peer]}}}
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          binary, struct: small         | binary, struct: big        | wire/layout
          struct: small, type: binary   | struct: twin, type: binary | source/refined
          struct: small, type: binary   | struct: swapped, type: binary | wire/layout
          struct: small, type: binary   | type: u8                   | wire/type
          struct: small, type: binary   | type: nest                 | wire/type
          binary, checks: {min-len: 2}  | u8                         | wire/type
          nested-attributes: peer       | nested-attributes: same    | source/refined
          nested-attributes: peer       | nested-attributes: wire    | wire/type
          nested-attributes: peer       | nested-attributes: tight   | wire/tightened
          enum: way                     | enum: back                 | wire/type
          name: id, type: u32           | name: id, type: u32, enum: way | wire/tightened
          name: count,                  | name: count, enum: way,    | source/refined
          min: 1                        | min: 2                     | compatible/described
          type-value: [a]               | type-value: [a, b]         | wire/type
          kernel-policy: global         | kernel-policy: split       | wire/tightened
          """)
  void isGradedByWhatTheWireHolds(String before, String after, String rule) {
    assertThat(BASE).containsOnlyOnce(before);
    assertThat(FamilyDiff.of(Specs.family(BASE), Specs.family(BASE.replace(before, after))))
        .extracting(Finding::rule)
        .containsExactly(rule);
  }
}
