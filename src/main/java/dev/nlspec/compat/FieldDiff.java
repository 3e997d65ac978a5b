package dev.nlspec.compat;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Element;
import dev.nlspec.model.Entry;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Family;
import dev.nlspec.model.Field;
import dev.nlspec.model.Index;
import dev.nlspec.model.Lengths;
import dev.nlspec.model.Struct;
import dev.nlspec.model.SubMessage;
import dev.nlspec.model.Type;
import java.util.EnumSet;
import java.util.Objects;

/** Compares the two versions of an attribute or of a struct member. */
record FieldDiff(Versions versions, Field was, Field is) {
  /** Returns whether the bytes on the wire are the same, however they are described. */
  boolean keepsBytes() {
    Type before = was.type();
    Type after = is.type();
    if (before == Type.UNKNOWN
        || after == Type.UNKNOWN
        || (before == after
            && before == Type.BINARY
            && (was.valueType() == before || is.valueType() == after))) {
      return true;
    }
    if (before == after || (before.isInteger() && after.isInteger())) {
      return sameValues();
    }
    if (before == Type.BINARY || after == Type.BINARY) {
      return before == Type.BINARY
          ? fitsBinary(is, was, versions.old)
          : fitsBinary(was, is, versions.now);
    }
    return EnumSet.of(before, after).equals(EnumSet.of(Type.NEST, Type.SUB_MESSAGE));
  }

  private boolean sameValues() {
    Type a = was.valueType();
    Type b = is.valueType();
    boolean vague = was.type() == Type.INDEXED_ARRAY && (a == Type.BINARY || b == Type.BINARY);
    return a == b
        || vague
        || (a.isInteger() && a.width() == b.width() && a.isVariableWidth() == b.isVariableWidth());
  }

  private static boolean fitsBinary(Field typed, Field opaque, Family ofOpaque) {
    Struct struct = ofOpaque.struct(opaque.structName());
    if (!typed.type().isInteger()) {
      return typed.type() != Type.FLAG && struct == null;
    }
    long width = typed.type().width();
    if (struct != null && struct.size() != null) {
      return struct.size() == width;
    }
    return Lengths.of(opaque).allows(width);
  }

  void compare() {
    if (compareOwn() && was instanceof Attribute before && is instanceof Attribute after) {
      content(before, after);
    }
  }

  /**
   * Compares all but what a nest or a sub-message holds, and returns whether the bytes are kept.
   */
  boolean compareOwn() {
    if (!was.fullTypeWord().equals(is.fullTypeWord())) {
      add(
          keepsBytes() ? Changes.REFINED : Changes.TYPE,
          "type",
          "changes from " + was.fullTypeWord() + " to " + is.fullTypeWord());
      if (!keepsBytes()) {
        return false;
      }
    }
    if (was.valueType().width() > 1
        && is.valueType().width() > 1
        && !Objects.equals(was.byteOrder(), is.byteOrder())) {
      add(Changes.TYPE, "byte-order", "changes from " + orderOf(was) + " to " + orderOf(is));
    }
    if (!was.displayHint().equals(is.displayHint())) {
      add(Changes.DESCRIBED, "display-hint", "has another display hint");
    }
    enumeration();
    struct();
    if (was instanceof Attribute before && is instanceof Attribute after) {
      shape(before, after);
      new CheckDiff(versions, before, after).compare();
    }
    return true;
  }

  private static String orderOf(Field field) {
    return field.source().text("byte-order", "the host's byte order");
  }

  private void enumeration() {
    Enumeration before = versions.old.enumeration(was.enumName());
    Enumeration after = versions.now.enumeration(is.enumName());
    if (before == null || after == null) {
      if (after != null && was instanceof Attribute attribute && versions.wasInput(attribute)) {
        add(
            Changes.TIGHTENED,
            "enum",
            "now has the "
                + after.title()
                + ", so the policy that the spec implies refuses other values");
      } else if (before != null || after != null) {
        add(
            Changes.REFINED,
            "enum",
            after == null ? "no longer has an enum" : "now has the " + after.title());
      }
    } else if (versions.old.holdsFlags(was) != versions.now.holdsFlags(is)) {
      // If the definition itself has changed between enum and flags, that is reported instead.
      if (before.isFlags() == after.isFlags() || !versions.definitions.joins(before, after)) {
        add(
            Changes.TYPE,
            "enum",
            versions.now.holdsFlags(is)
                ? "now holds flags, where it held one value"
                : "now holds one value, where it held flags");
      }
    } else if (!versions.definitions.joins(before, after)) {
      boolean whole =
          after.positions().containsAll(before.positions())
              && before.entries().stream().allMatch(entry -> keepsNumber(entry, after));
      add(
          whole ? Changes.REFINED : Changes.TYPE,
          "enum",
          "changes from "
              + before.title()
              + " to "
              + quote(after.name())
              + (whole ? "" : ", which lacks or renumbers some of its values"));
    }
  }

  private static boolean keepsNumber(Entry was, Enumeration now) {
    Entry is = now.entries().get(was.name());
    return is == null || is.position().equals(was.position());
  }

  private void struct() {
    Struct before = versions.old.struct(was.structName());
    Struct after = versions.now.struct(is.structName());
    if (before == null || after == null) {
      if ((before != null || after != null) && was.type() == is.type()) {
        add(
            Changes.REFINED,
            "struct",
            after == null ? "is no longer a struct" : "is now " + after.title());
      }
    } else if (!versions.definitions.joins(before, after)) {
      add(
          DefinitionDiff.sameLayout(before, after) ? Changes.REFINED : Changes.LAYOUT,
          "struct",
          "changes from " + before.title() + " to " + quote(after.name()));
    }
  }

  private void content(Attribute before, Attribute after) {
    AttributeSet from = versions.old.sets().find(before.nestedSet());
    AttributeSet to = versions.now.sets().find(after.nestedSet());
    if (from != null && to != null) {
      new Retargeting(versions, attribute -> versions.wasInput(before))
          .compare(from, from.attributes().list(), to, after, "nested-attributes");
    }
    SubMessage oldFormats = versions.old.subMessages().find(before.subMessage());
    SubMessage newFormats = versions.now.subMessages().find(after.subMessage());
    if (oldFormats != null
        && newFormats != null
        && !versions.subMessages.joins(oldFormats, newFormats)) {
      add(
          Changes.TYPE,
          "sub-message",
          "changes from " + oldFormats.title() + " to " + quote(newFormats.name()));
    }
    String selector = after.source().text("selector", "");
    Attribute followed =
        Index.of(versions.old).selectors().of(before).fields().stream()
            .filter(Attribute.class::isInstance)
            .map(field -> versions.successor((Attribute) field))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    if (followed != null && !selector.isEmpty() && !followed.name().equals(selector)) {
      add(
          Changes.TYPE,
          "selector",
          "has its format chosen by "
              + quote(selector)
              + ", no longer by "
              + quote(followed.name()));
    }
  }

  private void shape(Attribute before, Attribute after) {
    if (before.type() == after.type() && before.typeValue().size() != after.typeValue().size()) {
      add(
          Changes.TYPE,
          "type-value",
          "has "
              + Phrases.count(after.typeValue().size(), "level")
              + " of nests, where it had "
              + before.typeValue().size());
    }
    if (before.isMulti() != after.isMulti()) {
      add(
          after.isMulti() ? Changes.REFINED : Changes.TIGHTENED,
          "multi-attr",
          after.isMulti() ? "may now repeat" : "may no longer repeat");
    }
  }

  private void add(RuleInfo rule, String key, String change) {
    versions.add(rule, (Element) is, key, change);
  }
}
