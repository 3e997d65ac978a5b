package dev.nlspec.lint.types;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Field;
import dev.nlspec.model.Lengths;
import dev.nlspec.model.Type;
import java.util.List;
import java.util.function.Consumer;

final class OtherHint extends Rule {
  private static final int UUID_BYTES = 16;

  /** The lengths of a hardware address: Ethernet, EUI-64 and InfiniBand. */
  private static final List<Integer> MAC_BYTES = List.of(6, 8, 20);

  OtherHint() {
    super(
        RuleInfo.warning("hint/type", "A display hint does not fit the type")
            .because(
                """
                `mac`, `fddi` and `uuid` format bytes, and a UUID has 16 of them. `hex` formats bytes or \
                an integer. On anything else a client ignores the hint or fails. A `mac` has 6 bytes, or \
                8 as an EUI-64, or 20 on InfiniBand.\
                """)
            .examples(
                """
                attribute-sets:
                  - name: dev
                    attributes:
                      - {name: address, type: u64, display-hint: «mac»}
                      - {name: peer, type: binary, display-hint: «mac», checks: {exact-len: 4}}
                """,
                """
                attribute-sets:
                  - {name: dev, attributes: [{name: cookie, type: u64, display-hint: hex}]}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (Field field : spec.fields()) {
      String hint = field.displayHint();
      Type type = field.valueType();
      if (!List.of("hex", "mac", "fddi", "uuid").contains(hint)
          || type == Type.UNKNOWN
          || type == Type.UNUSED) {
        continue;
      }
      String is = null;
      if (type != Type.BINARY
          && !(hint.equals("hex") && (type.isInteger() || type == Type.BITFIELD32))) {
        is = Phrases.a(field.fullTypeWord());
      } else if (hint.equals("uuid") && !Lengths.of(field).allows(UUID_BYTES)) {
        is = Lengths.of(field) + " long";
      } else if (hint.equals("mac") && MAC_BYTES.stream().noneMatch(Lengths.of(field)::allows)) {
        is = Lengths.of(field) + " long, and a MAC address has 6";
      }
      if (is != null) {
        out.accept(
            at(
                field.source().valueSpan("display-hint"),
                quote(field.name()) + " is shown as " + hint + ", but it is " + is));
      }
    }
  }
}
