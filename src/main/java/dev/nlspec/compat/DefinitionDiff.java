package dev.nlspec.compat;

import static dev.nlspec.finding.Phrases.count;
import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.finding.Span;
import dev.nlspec.model.Constant;
import dev.nlspec.model.Definition;
import dev.nlspec.model.Entry;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Family;
import dev.nlspec.model.Field;
import dev.nlspec.model.Index;
import dev.nlspec.model.Member;
import dev.nlspec.model.Struct;
import dev.nlspec.model.Type;
import dev.nlspec.model.Use;
import dev.nlspec.yaml.Scalar;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compares constants, enums and structs. */
record DefinitionDiff(Versions versions) {
  /** Netlink pads a payload to a multiple of so many bytes. */
  private static final int ALIGNMENT = 4;

  void compare() {
    versions.definitions.forEach(
        (was, is) -> {
          versions.describe(was, is);
          if (was instanceof Enumeration before && is instanceof Enumeration after) {
            enumeration(before, after);
          } else if (was instanceof Struct before && is instanceof Struct after) {
            struct(before, after);
          } else if (was instanceof Constant before && is instanceof Constant after) {
            constant(before, after);
          } else {
            versions.add(Changes.C_NAME, is, "type", "was " + Phrases.a(was.noun()));
          }
        });
    for (Definition gone : versions.definitions.removed()) {
      versions.gone(
          Changes.C_NAME,
          gone,
          versions.now.source().keySpan("definitions"),
          usesOf(versions.old, gone).isEmpty()
              ? "; nothing in the spec used it"
              : ", and its C names with it");
    }
    versions
        .definitions
        .added()
        .forEach(definition -> versions.add(Changes.ADDED, definition, "", "is new"));
  }

  private static List<Use> usesOf(Family family, Definition definition) {
    return Index.of(family).usesOf(definition);
  }

  /** A constant that is a limit is judged where it is used. */
  private void constant(Constant was, Constant is) {
    if (!was.text().equals(is.text()) && is.header() == null) {
      versions.add(
          usesOf(versions.now, is).isEmpty() ? Changes.RENUMBERED : Changes.DESCRIBED,
          is,
          "value",
          "changes from " + quote(was.text()) + " to " + quote(is.text()));
    }
  }

  static Pairing<Entry> entries(Enumeration was, Enumeration is) {
    return new Pairing<>(was.entries().list(), is.entries().list()).by(Entry::position);
  }

  private void enumeration(Enumeration was, Enumeration is) {
    Pairing<Entry> pairing = entries(was, is);
    if (was.isFlags() != is.isFlags()) {
      boolean sameBits = holdsOnlyFlags(versions.old, was) && holdsOnlyFlags(versions.now, is);
      versions.add(
          sameBits ? Changes.REFINED : Changes.RENUMBERED,
          is,
          "type",
          "was "
              + Phrases.a(was.noun())
              + ", so its "
              + (sameBits ? "C constants" : "values")
              + " change");
    }
    new Renumbering<>(pairing)
        .traceValues(Entry::position)
        .report(versions, is.isFlags() ? "flag" : "entry", is.span(), entry -> true);
    pairing.forEach(versions::describe);
  }

  private boolean holdsOnlyFlags(Family family, Enumeration values) {
    return values.isFlags()
        || (!usesOf(family, values).isEmpty()
            && usesOf(family, values).stream()
                .allMatch(
                    use ->
                        use.key().equals("flags-mask")
                            || (use.from() instanceof Field field && family.holdsFlags(field))));
  }

  static boolean sameLayout(Struct a, Struct b) {
    return Objects.equals(a.size(), b.size()) && layout(a).equals(layout(b));
  }

  private static List<String> layout(Struct struct) {
    return members(struct).stream()
        .map(member -> extent(member) + (member.type().width() > 1 ? " " + member.byteOrder() : ""))
        .toList();
  }

  private static String extent(Member member) {
    return member.offset() + "+" + member.size();
  }

  private static List<Member> members(Struct struct) {
    return struct.members().all().stream().filter(member -> !isPadding(member)).toList();
  }

  static Pairing<Member> members(Struct was, Struct is) {
    return new Pairing<>(members(was), members(is)).by(DefinitionDiff::extent);
  }

  static boolean isPadding(Member member) {
    return member.type() == Type.PAD || member.name().matches("(.*[-_])?pad[-_]?\\d*");
  }

  /** Reports the first change of layout, since the later ones follow from it. */
  private void struct(Struct was, Struct is) {
    Pairing<Member> pairing = members(was, is);
    for (Member before : pairing.before()) {
      Member after = pairing.now(before);
      if (after == null) {
        versions.gone(Changes.LAYOUT, before, is.span(), " from " + is.title());
        return;
      }
      if (!extent(before).equals(extent(after))) {
        // If only an inner struct has grown or shrunk, that one is reported instead.
        if (!holdSameStruct(before, after) || !Objects.equals(before.offset(), after.offset())) {
          versions.add(
              Changes.LAYOUT,
              after,
              "",
              "of " + is.title() + " had " + place(before) + ", and now has " + place(after));
        }
        return;
      }
      versions.describe(before, after);
      new FieldDiff(versions, before, after).compare();
    }
    if (was.size() != null && is.size() != null && !was.size().equals(is.size())) {
      boolean followed =
          usesOf(versions.now, is).stream()
              .anyMatch(use -> use.key().equals("fixed-header") || use.from() instanceof Member);
      boolean samePadded = padded(was.size()) == padded(is.size()) && pairing.added().isEmpty();
      versions.add(
          samePadded
              ? Changes.REFINED
              : followed || is.size() < was.size() ? Changes.LAYOUT : Changes.ADDED,
          is,
          "",
          "changes from " + count(was.size(), "byte") + " to " + is.size());
    }
  }

  private static long padded(long size) {
    return (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
  }

  private boolean holdSameStruct(Member was, Member is) {
    Struct before = versions.old.struct(was.structName());
    Struct after = versions.now.struct(is.structName());
    return before != null && after != null && versions.definitions.joins(before, after);
  }

  private static String place(Member member) {
    return member.size() == null
        ? "an unknown size"
        : count(member.size(), "byte") + " at offset " + member.offset();
  }

  /** Compares the fixed header of an operation or of a format. */
  void fixedHeader(@Nullable Scalar was, @Nullable Scalar is, Span fallback) {
    Struct before = versions.old.struct(was);
    Struct after = versions.now.struct(is);
    boolean unresolved = (was != null && before == null) || (is != null && after == null);
    if (unresolved
        || (before == null && after == null)
        || (before != null && after != null && versions.definitions.joins(before, after))) {
      return;
    }
    RuleInfo rule =
        before != null && after != null && sameLayout(before, after)
            ? Changes.REFINED
            : Changes.LAYOUT;
    versions.add(
        rule.at(
            is == null ? fallback : is.span(),
            "the fixed header changes from "
                + (was == null ? "none" : quote(was))
                + " to "
                + (is == null ? "none" : quote(is))));
  }
}
