package dev.nlspec.site.view;

import static dev.nlspec.finding.Phrases.count;

import dev.nlspec.model.Attribute;
import dev.nlspec.model.Checks;
import dev.nlspec.model.Definition;
import dev.nlspec.model.Element;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Family;
import dev.nlspec.model.Field;
import dev.nlspec.model.Index;
import dev.nlspec.model.Limit;
import dev.nlspec.model.Member;
import dev.nlspec.model.Named;
import dev.nlspec.model.Type;
import dev.nlspec.policy.Constraint;
import dev.nlspec.site.text.Text;
import dev.nlspec.yaml.Scalar;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts the type and the constraints of attributes and struct members into words. */
record FieldWords(Family family, Anchors anchors) {
  private static final Map<String, String> HINTS =
      Map.of(
          "hex",
          "shown in hex",
          "mac",
          "a MAC address",
          "fddi",
          "an FDDI address",
          "ipv4",
          "an IPv4 address",
          "ipv6",
          "an IPv6 address",
          "ipv4-or-v6",
          "an IPv4 or IPv6 address",
          "uuid",
          "a UUID");

  /** Returns the type, with a link to what the field holds. */
  Text type(Field field) {
    List<Text> parts = new ArrayList<>(List.of(Text.code(field.typeWord())));
    if (field.valueType() != field.type() && field.valueType() != Type.NEST) {
      parts.add(Text.of("of ", Text.code(field.valueType().word())));
    }
    if (field instanceof Attribute attribute) {
      refer(parts, "of ", attribute.nestedSet(), family.sets());
      refer(parts, "", attribute.subMessage(), family.subMessages());
    }
    refer(parts, "struct ", field.structName(), family.definitions());
    refer(
        parts,
        family.holdsFlags(field) ? "flags " : "enum ",
        field.enumName(),
        family.definitions());
    return Text.joined(" ", parts);
  }

  private void refer(
      List<Text> parts, String lead, @Nullable Scalar name, Named<? extends Element> scope) {
    if (name != null) {
      parts.add(Text.of(lead, anchors.link(name, scope.find(name))));
    }
  }

  /** Returns the type in a few words, for a tree. */
  static String brief(Attribute attribute) {
    return attribute.fullTypeWord()
        + (attribute.isBigEndian() && attribute.valueType().isInteger() ? ", big-endian" : "")
        + (attribute.isMulti() ? ", repeated" : "");
  }

  List<Text> facts(Field field) {
    List<Text> facts = new ArrayList<>();
    if (field.byteOrder() != null) {
      facts.add(Text.plain(field.isBigEndian() ? "big-endian" : "little-endian"));
    }
    if (HINTS.containsKey(field.displayHint())) {
      facts.add(Text.plain(HINTS.get(field.displayHint())));
    }
    if (field instanceof Attribute attribute) {
      shape(attribute, facts);
      checks(attribute, facts);
      inheritance(attribute, facts);
    } else if (field instanceof Member member && member.size() != null) {
      facts.add(0, Text.plain(count(member.size(), "byte")));
    }
    return facts;
  }

  private void shape(Attribute attribute, List<Text> facts) {
    if (attribute.isMulti()) {
      facts.add(Text.plain("may repeat"));
    }
    if (attribute.type().isVariableWidth()) {
      facts.add(Text.plain("4 or 8 bytes"));
    }
    Scalar selector = attribute.selector();
    if (selector != null) {
      facts.add(Text.of("format chosen by ", selector(attribute, selector)));
    }
    if (!attribute.typeValue().isEmpty()) {
      facts.add(
          Text.of(
              "ids of the nests give ",
              Text.joined(", then ", attribute.typeValue().stream().map(Text::code).toList())));
    }
  }

  /** Links a selector, and names the owner of a field that is not in the attribute's own set. */
  private Text selector(Attribute attribute, Scalar selector) {
    Index index = Index.of(family);
    List<Element> fields = index.selectors().of(attribute).fields();
    if (fields.isEmpty()) {
      return Text.code(selector);
    }
    if (fields.size() == 1
        && fields.get(0) instanceof Attribute beside
        && beside.set().equals(attribute.set())) {
      return anchors.link(beside);
    }
    List<Text> links =
        fields.stream()
            .limit(Usage.MOST_TARGETS)
            .map(field -> anchors.link(index.pathOf(field), field))
            .toList();
    int more = fields.size() - links.size();
    return Text.of(
        Text.joined(" or ", links), more == 0 ? Text.EMPTY : Text.plain(" or " + more + " more"));
  }

  private void checks(Attribute attribute, List<Text> facts) {
    Checks checks = attribute.checks();
    range(checks.min(), checks.max(), "", facts);
    range(
        checks.minLength(),
        checks.maxLength(),
        attribute.type() == Type.STRING ? " characters" : " bytes",
        facts);
    if (checks.exactLength() != null) {
      facts.add(Text.of("exactly ", limit(checks.exactLength()), " bytes"));
    }
    if (checks.unterminatedOk()) {
      facts.add(Text.plain("needs no terminating NUL"));
    }
    Enumeration allowed = family.enumeration(checks.flagsMask());
    BigInteger mask =
        family.holdsFlags(attribute) || allowed != null
            ? Constraint.of(family, attribute).mask()
            : null;
    if (mask != null) {
      facts.add(
          Text.of(
              "mask 0x" + mask.toString(16),
              allowed == null ? Text.EMPTY : Text.of(" of ", anchors.link(allowed))));
    }
  }

  private void range(@Nullable Limit min, @Nullable Limit max, String unit, List<Text> facts) {
    if (min != null) {
      facts.add(
          max == null
              ? Text.of("at least ", limit(min), unit)
              : Text.of(limit(min), " to ", limit(max), unit));
    } else if (max != null) {
      facts.add(Text.of("at most ", limit(max), unit));
    }
  }

  private Text limit(Limit limit) {
    if (limit.symbol().isEmpty()) {
      return Text.plain(limit.toString());
    }
    Definition constant =
        limit.constant() == null ? null : family.definitions().get(limit.constant().name());
    Text name =
        constant == null
            ? Text.code(limit.written())
            : anchors.link(limit.written().text(), constant);
    return limit.toString().equals(limit.written().text())
        ? name
        : Text.of(limit.value() + " (", name, ")");
  }

  private void inheritance(Attribute attribute, List<Text> facts) {
    Attribute parent = attribute.parent();
    if (parent == null) {
      return;
    }
    List<Text> overridden =
        attribute.own().pairs().stream()
            .filter(
                pair ->
                    !(pair.value() instanceof Scalar value
                        && value.text().equals(parent.source().text(pair.key().text()))))
            .map(pair -> Text.code(pair.key()))
            .toList();
    facts.add(
        Text.of(
            "inherited from ",
            anchors.link(parent.set(), parent),
            overridden.isEmpty()
                ? Text.EMPTY
                : Text.of(", overrides ", Text.joined(", ", overridden))));
  }
}
