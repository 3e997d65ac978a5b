package dev.nlspec.lint.types;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Field;
import dev.nlspec.model.Lengths;
import dev.nlspec.model.Struct;
import dev.nlspec.model.Type;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

final class AddressHint extends Rule {
  private static final int IPV4_BYTES = 4;
  private static final int IPV6_BYTES = 16;

  AddressHint() {
    super(
        RuleInfo.error(
                "hint/address", "An IP address hint is on a field that cannot hold that address")
            .because(
                """
                An IPv4 address is a big-endian `u32` or 4 bytes of binary, and an IPv6 address is 16 \
                bytes of binary. Without the byte order, clients on little-endian machines show and \
                send the address backwards.\
                """)
            .examples(
                """
                attribute-sets:
                  - name: peer
                    attributes:
                      - {name: v4, type: u32, display-hint: «ipv4»}
                      - {name: v6, type: u32, byte-order: big-endian, display-hint: «ipv6»}
                """,
                """
                attribute-sets:
                  - name: peer
                    attributes:
                      - {name: v4, type: u32, byte-order: big-endian, display-hint: ipv4}
                      - {name: v6, type: binary, byte-order: big-endian, display-hint: ipv6}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (Field field : spec.fields()) {
      String hint = field.displayHint();
      if (hint.startsWith("ipv")
          && field.valueType() != Type.UNKNOWN
          && field.type() != Type.UNUSED) {
        String why =
            misfit(
                field,
                spec.family().struct(field.structName()),
                !hint.equals("ipv6"),
                !hint.equals("ipv4"));
        if (why != null) {
          out.accept(
              at(
                      field.source().valueSpan("display-hint"),
                      quote(field.name()) + " is shown as " + hint + ", but " + why)
                  .withHelp(
                      hint.equals("ipv4")
                          ? "use a u32 with 'byte-order: big-endian', or a binary of 4 bytes"
                          : "use a binary"
                              + (hint.equals("ipv6")
                                  ? " of 16 bytes"
                                  : " that may be 4 or 16 bytes long")));
        }
      }
    }
  }

  /** Returns why a field cannot hold the kinds of address that its hint allows, or null. */
  private static @Nullable String misfit(
      Field field, @Nullable Struct struct, boolean v4, boolean v6) {
    Type type = field.valueType();
    if (type == Type.BINARY && struct != null && struct.size() != null) {
      return (v4 && struct.size() == IPV4_BYTES) || (v6 && struct.size() == IPV6_BYTES)
          ? null
          : "its " + struct.title() + " is " + Phrases.count(struct.size(), "byte") + " long";
    }
    if (type == Type.BINARY) {
      Lengths lengths = Lengths.of(field);
      return (v4 && !lengths.allows(IPV4_BYTES)) || (v6 && !lengths.allows(IPV6_BYTES))
          ? "it is " + lengths + " long"
          : null;
    }
    if (v6 || type.width() != IPV4_BYTES) {
      return "it is " + Phrases.a(field.fullTypeWord());
    }
    return field.isBigEndian() ? null : "it is not big-endian";
  }
}
