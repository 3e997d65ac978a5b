package dev.nlspec.policy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.kernel.Accepted;
import dev.nlspec.model.Family;
import dev.nlspec.policy.PolicyEntry.Part;
import dev.nlspec.testing.Specs;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The entries that a spec, a dump and the fields of a C table yield. */
class PolicyEntryTest {
  private static final String SPEC =
      """
      definitions:
        - {name: dense, type: enum, entries: [a, b, c]}
        - {name: holes, type: enum, entries: [a, {name: b, value: 5}]}
        - {name: bits, type: flags, entries: [c, {name: d, value: 5}]}
        - {name: outside, type: const, value: 16, header: linux/if.h}
      attribute-sets:
        - {name: s, attributes: [{name: x, type: ATTRIBUTE}]}
      """;

  private static PolicyEntry spec(String attribute) {
    Family family = Specs.family(SPEC.replace("ATTRIBUTE", attribute));
    return PolicyEntry.of(family, family.sets().list().get(0).attributes().list().get(0));
  }

  private static String words(PolicyEntry entry) {
    StringBuilder text = new StringBuilder(entry.type().name());
    for (Part part : Part.values()) {
      PolicyLimit limit = entry.limit(part);
      if (limit.state() != PolicyLimit.State.NONE) {
        text.append(' ')
            .append(part)
            .append('=')
            .append(limit.isKnown() ? limit.number() : limit.state());
      }
    }
    return text + (entry.validated() ? " validated" : "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          u8, checks: {min: 1, max: 9}               | U8 MIN=1 MAX=9
          u16, byte-order: big-endian                | BE16
          u32, byte-order: big-endian                | BE32
          u64, byte-order: big-endian                | U64
          u32, enum: dense                           | U32 MAX=2
          s32, enum: dense                           | S32 MIN=0 MAX=2
          u32, enum: holes                           | U32 validated
          u32, enum: bits                            | U32 MASK=33
          u32, checks: {max: outside}                | U32 MAX=UNRESOLVED
          bitfield32, enum: bits                     | BITFIELD32 MASK=33
          string, checks: {max-len: 15}              | NUL_STRING MAX_LENGTH=15
          string, checks: {unterminated-ok: true}    | STRING
          string, multi-attr: true                   | STRING
          string, checks: {exact-len: 4}             | BINARY MIN_LENGTH=4 MAX_LENGTH=4
          binary, checks: {min-len: 2, max: 7}       | BINARY MIN_LENGTH=2
          sub-message, checks: {min-len: 2}          | BINARY
          indexed-array, sub-type: u32               | NESTED
          indexed-array, sub-type: nest, nested-attributes: s | NESTED_ARRAY
          pad                                        | UNSPEC
          u33                                        | UNKNOWN
          """)
  void aSpecYieldsAnEntry(String attribute, String expected) {
    assertThat(words(spec(attribute))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          u8           | 0    | 255 |    |   | U8 MIN_LENGTH=HIDDEN MAX_LENGTH=HIDDEN
          s8           | 0    | 127 |    |   | S8 MIN=0 MIN_LENGTH=HIDDEN MAX_LENGTH=HIDDEN
          u32          |      |     |    | 3 | U32 MIN=HIDDEN MAX=HIDDEN MIN_LENGTH=HIDDEN MAX_LENGTH=HIDDEN MASK=3
          u32          |      |     |    |   | U32 MIN=HIDDEN MAX=HIDDEN MIN_LENGTH=HIDDEN MAX_LENGTH=HIDDEN validated
          nul-string   |      |     | 15 |   | NUL_STRING MIN=HIDDEN MAX=HIDDEN MIN_LENGTH=HIDDEN MAX_LENGTH=15
          nested-array |      |     |    |   | NESTED_ARRAY MIN=HIDDEN MAX=HIDDEN MIN_LENGTH=HIDDEN MAX_LENGTH=HIDDEN
          unknown-40   |      |     |    |   | UNKNOWN MIN=HIDDEN MAX=HIDDEN MIN_LENGTH=HIDDEN MAX_LENGTH=HIDDEN
          """)
  void aDumpYieldsAnEntry(
      String type,
      @Nullable BigInteger min,
      @Nullable BigInteger max,
      @Nullable BigInteger maxLength,
      @Nullable BigInteger mask,
      String expected) {
    assertThat(words(new Accepted(type, min, max, null, maxLength, mask, null).entry()))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          NLA_UNSPEC     | 6 | UNSPEC MIN_LENGTH=6
          NLA_MSECS      | 8 | MSECS MIN_LENGTH=8
          NLA_BINARY     | 6 | BINARY MAX_LENGTH=6
          NLA_NUL_STRING | 6 | NUL_STRING MAX_LENGTH=6
          NLA_STRING     | 0 | STRING
          NLA_NESTED     | 6 | NESTED
          NLA_REJECT     | 6 | REJECT
          MY_TYPE        | 6 | UNKNOWN MIN_LENGTH=HIDDEN MAX_LENGTH=HIDDEN
          """)
  void theMeaningOfLenDependsOnTheType(String symbol, long len, String expected) {
    assertThat(words(PolicyEntry.of(NlaType.named(symbol)).withLen(PolicyLimit.of(len))))
        .isEqualTo(expected);
  }

  @Test
  void aRangeOnBytesLimitsTheLength() {
    PolicyLimit two = PolicyLimit.of(2);
    assertThat(
            words(
                PolicyEntry.of(NlaType.BE16)
                    .withRange(two, PolicyLimit.UNRESOLVED)
                    .withValidator()))
        .isEqualTo("BE16 MIN=2 MAX=UNRESOLVED validated");
    assertThat(
            words(
                PolicyEntry.of(NlaType.BINARY)
                    .withLen(PolicyLimit.of(9))
                    .withRange(two, PolicyLimit.NONE)))
        .isEqualTo("BINARY MIN_LENGTH=2 MAX_LENGTH=9");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          u8, checks: {min: 1, max: 9} | u8, checks: {min: 2, max: 10}  | {MIN=LOOSER, MAX=STRICTER}
          u8, checks: {max: 255}       | u8                             | {}
          u8, checks: {max: 255}       | u16                            | {MAX=STRICTER}
          u8                           | s32                            | {}
          s8                           | s8, checks: {min: 0}           | {MIN=LOOSER}
          u8, checks: {max: outside}   | u8, checks: {max: 3}           | {}
          u8, checks: {max: outside}   | u8                             | {MAX=STRICTER}
          u8                           | u8, checks: {max: outside}     | {MAX=LOOSER}
          u8, checks: {max: 5}         | binary, checks: {max-len: 1}   | {}
          binary, checks: {exact-len: 4} | binary, checks: {max-len: 2} | {MIN_LENGTH=STRICTER, MAX_LENGTH=LOOSER}
          u32, enum: bits              | u32                            | {MASK=STRICTER}
          """)
  void limitsAreCompared(String first, String second, String expected) {
    assertThat(new LimitComparison(spec(first), spec(second)).differences()).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource({"3, 3, SAME", "1, 3, STRICTER", "7, 3, LOOSER", "5, 3, CROSSED"})
  void masksAreComparedByTheirBits(long first, long second, Strictness expected) {
    PolicyEntry plain = PolicyEntry.of(NlaType.U32);
    assertThat(
            new LimitComparison(
                    plain.with(Part.MASK, PolicyLimit.of(first)),
                    plain.with(Part.MASK, PolicyLimit.of(second)))
                .of(Part.MASK))
        .isEqualTo(expected);
  }

  @Test
  void nothingIsClaimedOfAHiddenLimit() {
    PolicyEntry shown = spec("u8, checks: {max: 5}");
    PolicyEntry hidden = shown.with(Part.MAX, PolicyLimit.HIDDEN);
    assertThat(new LimitComparison(shown, hidden).of(Part.MAX)).isEqualTo(Strictness.UNKNOWN);
    assertThat(new LimitComparison(hidden, shown).of(Part.MAX)).isEqualTo(Strictness.UNKNOWN);
  }
}
