package dev.nlspec.compat;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.nlspec.c.CNames;
import dev.nlspec.c.Identifier;
import dev.nlspec.c.Symbol;
import dev.nlspec.c.SymbolTable;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.Span;
import dev.nlspec.model.Constant;
import dev.nlspec.model.Element;
import dev.nlspec.model.Enumeration;
import dev.nlspec.yaml.Mapping;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compares the C names of what has kept its own name. One changed prefix is one finding. */
record SymbolDiff(Versions versions) {
  void compare() {
    SymbolTable was = SymbolTable.of(versions.old);
    SymbolTable is = SymbolTable.of(versions.now);
    Mapping spec = versions.now.source();
    if (versions.old.name().equals(versions.now.name())) {
      single(
          spec.valueSpan("uapi-header"),
          "the header",
          versions.old.uapiHeader(),
          versions.now.uapiHeader());
      single(
          spec.valueSpan("c-family-name"),
          "the macro of the family's name",
          was.name(Symbol.Kind.FAMILY_NAME, null),
          is.name(Symbol.Kind.FAMILY_NAME, null));
      single(
          spec.valueSpan("c-version-name"),
          "the macro of the family's version",
          was.name(Symbol.Kind.FAMILY_VERSION, null),
          is.name(Symbol.Kind.FAMILY_VERSION, null));
    }
    versions.sets.forEach(
        (before, after) -> {
          if (!after.isSubset()
              && !members(versions.attributesOf(before), after.source().valueSpan("name-prefix"))) {

            single(
                after.source().valueSpan("attr-max-name"),
                "the maximum of " + after.title(),
                was.find(Symbol.Kind.MAX, before),
                is.name(Symbol.Kind.MAX, after));
          }
        });
    versions.definitions.forEach(
        (before, after) -> {
          if (before instanceof Enumeration old && after instanceof Enumeration now) {
            members(
                new Pairing<>(old.entries().list(), now.entries().list()),
                now.source().valueSpan("name-prefix"));
            if (was.tagOf(old) != null && old.name().equals(now.name())) {
              single(
                  now.source().valueSpan("enum-name"),
                  "the tag of " + now.title(),
                  String.valueOf(was.tagOf(old)),
                  requireNonNullElse(is.tagOf(now), "none"));
            }
          } else if (before instanceof Constant old && after instanceof Constant now) {
            single(now.span(), now.title(), was.name(old), is.name(now));
          }
        });
    members(versions.operations, versions.now.operationsSource().valueSpan("name-prefix"));

    new Pairing<>(versions.old.groups().list(), versions.now.groups().list())
        .forEach((old, now) -> single(now.span(), now.title(), was.name(old), is.name(now)));
  }

  private void single(Span place, String what, @Nullable Identifier before, Identifier after) {
    if (before != null) {
      single(place, what, before.text(), after.text());
    }
  }

  private void single(Span place, String what, String before, String after) {
    if (!before.equals(after)) {
      versions.add(
          Changes.C_NAME.at(
              place,
              what
                  + " changes in C from "
                  + Phrases.visible(before)
                  + " to "
                  + Phrases.visible(after)));
    }
  }

  /** Returns whether any name has changed. */
  private <T extends Element> boolean members(Pairing<T> pairing, Span prefix) {
    SymbolTable was = SymbolTable.of(versions.old);
    SymbolTable is = SymbolTable.of(versions.now);
    List<T> changed = new ArrayList<>();
    pairing.forEach(
        (old, now) -> {
          if (CNames.upper(old.name()).equals(CNames.upper(now.name()))
              && !was.name(old).text().equals(is.name(now).text())) {
            changed.add(now);
          }
        });
    if (!changed.isEmpty()) {
      T first = changed.get(0);
      versions.add(
          Changes.C_NAME.at(
              changed.size() == 1 ? first.span() : prefix,
              was.name(requireNonNull(pairing.old(first))).text()
                  + " is now "
                  + is.name(first).text()
                  + (changed.size() == 1
                      ? ""
                      : ", and " + (changed.size() - 1) + " more change with it")));
    }
    return !changed.isEmpty();
  }
}
