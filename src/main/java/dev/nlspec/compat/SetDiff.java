package dev.nlspec.compat;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Phrases;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Format;
import dev.nlspec.model.SubMessage;
import dev.nlspec.model.Type;
import java.math.BigInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Compares attribute sets and sub-messages. */
record SetDiff(Versions versions) {
  void compare() {
    versions.sets.forEach(this::set);
    // Whatever used a set that has gone has a finding of its own.
    versions.sets.removed().stream()
        .filter(set -> !set.isSubset())
        .forEach(
            set ->
                versions.gone(
                    Changes.C_NAME,
                    set,
                    versions.now.source().keySpan("attribute-sets"),
                    ", and its C names with it"));
    versions.sets.added().forEach(set -> versions.add(Changes.ADDED, set, "", "is new"));
    versions.subMessages.forEach(this::subMessage);
  }

  private void set(AttributeSet was, AttributeSet is) {
    versions.describe(was, is);
    Pairing<Attribute> pairing = versions.attributesOf(was);
    if (was.isSubset() && is.isSubset()) {
      subset(pairing, is);
      return;
    }
    Function<Attribute, @Nullable BigInteger> id = attribute -> BigInteger.valueOf(attribute.id());
    Renumbering<Attribute> numbers = new Renumbering<>(pairing);
    // A subset has its numbers from the parent, so a value written there would not help.
    (is.isSubset() ? numbers.trace(id) : numbers.traceValues(id))
        .report(versions, "attribute", is.span(), attribute -> !attribute.type().isFiller());
    pairing.forEach(this::attribute);
  }

  /** Changes of numbers and of inherited keys are reported in the parent set. */
  private void subset(Pairing<Attribute> pairing, AttributeSet set) {
    pairing.removed().stream()
        .filter(member -> versions.successor(member) != null && !member.type().isFiller())
        .forEach(
            member ->
                versions.gone(
                    Changes.REMOVED, member, set.span(), " from subset " + quote(set.name())));
    pairing
        .added()
        .forEach(
            member ->
                versions.add(Changes.ADDED, member, "", "is new in subset " + quote(set.name())));
    pairing.forEach(
        (was, is) -> {
          Attribute successor = versions.successor(was);
          boolean sameParent = successor != null && successor.set().equals(is.origin().set());
          if (!sameParent && was.id() != is.id()) {
            versions.add(
                Changes.RENUMBERED,
                is,
                "",
                "changes from " + was.id() + " to " + is.id() + " with the parent of its subset");
          } else if (!sameParent || overrides(was) || overrides(is)) {
            new FieldDiff(versions, was, is).compare();
          }
        });
  }

  /** Returns whether a subset's member has keys of its own besides the name. */
  private static boolean overrides(Attribute member) {
    return member.own().pairs().size() > 1;
  }

  private void attribute(Attribute was, Attribute is) {
    if (was.type().isFiller()) {
      if (!is.type().isFiller()) {
        versions.add(
            was.type() == Type.PAD ? Changes.REFINED : Changes.ADDED,
            is,
            "",
            "takes the place of the filler " + quote(was.name()));
      }
    } else if (is.type().isFiller()) {
      versions.gone(
          is.type() == Type.PAD && was.name().equals(is.name()) ? Changes.REFINED : Changes.REMOVED,
          was,
          is.span(),
          "; its id is now " + is.typeWord());
    } else if (versions.isReuse(was, is)) {
      versions.add(
          Changes.REUSED,
          is,
          "",
          "takes id "
              + is.id()
              + " of "
              + quote(was.name())
              + ", which was "
              + Phrases.a(was.fullTypeWord()));
    } else {
      versions.describe(was, is);
      new FieldDiff(versions, was, is).compare();
    }
  }

  /** A format's name is the selector's value, so it cannot be renamed. */
  private void subMessage(SubMessage was, SubMessage is) {
    versions.describe(was, is);
    Pairing<Format> formats = new Pairing<>(was.formats().list(), is.formats().list());
    formats
        .removed()
        .forEach(
            format -> versions.gone(Changes.REMOVED, format, is.span(), " from " + is.title()));
    formats.added().forEach(format -> versions.add(Changes.ADDED, format, "", "is new"));
    formats.forEach(
        (before, after) -> {
          new DefinitionDiff(versions)
              .fixedHeader(before.fixedHeader(), after.fixedHeader(), after.span());
          AttributeSet from = versions.old.sets().find(before.attributeSet());
          AttributeSet to = versions.now.sets().find(after.attributeSet());
          if (from != null && to != null) {
            new Retargeting(versions, versions::wasInput)
                .compare(from, from.attributes().list(), to, after, "attribute-set");
          } else if (from != null) {
            versions.add(Changes.REMOVED, after, "", "no longer holds " + from.title());
          }
        });
  }
}
