package dev.nlspec.compat;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.nlspec.c.CNames;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.Span;
import dev.nlspec.model.Constant;
import dev.nlspec.model.Element;
import dev.nlspec.model.Enumeration;
import dev.nlspec.yaml.Mapping;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Compares the C names of what has kept its own name. One changed prefix is one finding. */
record SymbolDiff(Versions versions) {
  void compare() {
    CNames was = new CNames(versions.old);
    CNames is = new CNames(versions.now);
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
          was.familyName(),
          is.familyName());
      single(
          spec.valueSpan("c-version-name"),
          "the macro of the family's version",
          was.familyVersion(),
          is.familyVersion());
    }
    versions.sets.forEach(
        (before, after) -> {
          if (!after.isSubset()
              && !members(
                  versions.attributesOf(before),
                  was::of,
                  is::of,
                  after.source().valueSpan("name-prefix"))) {
            single(
                after.source().valueSpan("attr-max-name"),
                "the maximum of " + after.title(),
                was.max(before),
                is.max(after));
          }
        });
    versions.definitions.forEach(
        (before, after) -> {
          if (before instanceof Enumeration old && after instanceof Enumeration now) {
            members(
                new Pairing<>(old.entries().list(), now.entries().list()),
                entry -> was.of(old, entry),
                entry -> is.of(now, entry),
                now.source().valueSpan("name-prefix"));
            if (was.tag(old) != null && old.name().equals(now.name())) {
              single(
                  now.source().valueSpan("enum-name"),
                  "the tag of " + now.title(),
                  String.valueOf(was.tag(old)),
                  requireNonNullElse(is.tag(now), "none"));
            }
          } else if (before instanceof Constant old && after instanceof Constant now) {
            single(now.span(), now.title(), was.of(old), is.of(now));
          }
        });
    members(
        versions.operations,
        was::of,
        is::of,
        versions.now.operationsSource().valueSpan("name-prefix"));
    new Pairing<>(versions.old.groups().list(), versions.now.groups().list())
        .forEach((old, now) -> single(now.span(), now.title(), was.of(old), is.of(now)));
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
  private <T extends Element> boolean members(
      Pairing<T> pairing, Function<T, String> before, Function<T, String> after, Span prefix) {
    List<T> changed = new ArrayList<>();
    pairing.forEach(
        (old, now) -> {
          if (CNames.upper(old.name()).equals(CNames.upper(now.name()))
              && !before.apply(old).equals(after.apply(now))) {
            changed.add(now);
          }
        });
    if (!changed.isEmpty()) {
      T first = changed.get(0);
      versions.add(
          Changes.C_NAME.at(
              changed.size() == 1 ? first.span() : prefix,
              Phrases.visible(
                      before.apply(requireNonNull(pairing.old(first)))
                          + " is now "
                          + after.apply(first))
                  + (changed.size() == 1
                      ? ""
                      : ", and " + (changed.size() - 1) + " more change with it")));
    }
    return !changed.isEmpty();
  }
}
