package dev.nlspec.c;

import static java.util.Objects.requireNonNull;

import dev.nlspec.finding.Span;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Constant;
import dev.nlspec.model.Definition;
import dev.nlspec.model.Derived;
import dev.nlspec.model.Element;
import dev.nlspec.model.Entry;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Family;
import dev.nlspec.model.Group;
import dev.nlspec.model.Operation;
import dev.nlspec.yaml.Mapping;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists the C constants of a family, each with the model's value, in the order of a header. */
public final class Symbols {
  private final Family family;
  private final CNames names;
  private final List<Symbol> symbols = new ArrayList<>();

  private Symbols(Family family) {
    this.family = family;
    this.names = new CNames(family);
    collect();
  }

  public static List<Symbol> of(Family family) {
    return Collections.unmodifiableList(Derived.of(family, Symbols.class, Symbols::new).symbols);
  }

  private void collect() {
    Mapping spec = family.source();
    symbols.add(
        new Symbol(
            Symbol.Kind.FAMILY_NAME, names.familyName(), family.name(), spec.head(), null, null));
    symbols.add(
        new Symbol(
            Symbol.Kind.FAMILY_VERSION,
            names.familyVersion(),
            family.version().toString(),
            spec.valueSpan("version"),
            null,
            null));
    for (Definition definition : family.definitions()) {
      if (definition instanceof Constant constant) {
        add(Symbol.Kind.CONSTANT, names.of(constant), constant.text(), constant, null);
      } else if (definition instanceof Enumeration values) {
        enumeration(values);
      }
    }
    for (AttributeSet set : family.sets()) {
      if (!set.isSubset()) {
        set(set);
      }
    }
    operations();
    for (Group group : family.groups()) {
      add(Symbol.Kind.GROUP, names.of(group), group.name(), group, null);
    }
  }

  private void enumeration(Enumeration values) {
    BigInteger last = BigInteger.ONE.negate();
    for (Entry entry : values.entries()) {
      add(Symbol.Kind.ENTRY, names.of(values, entry), entry.value(), entry, values);
      last = entry.value();
    }
    if (values.rendersMax() && values.isFlags()) {
      symbols.add(
          new Symbol(
              Symbol.Kind.MAX,
              names.max(values),
              values.mask().toString(),
              values.span(),
              null,
              values));
    } else if (values.rendersMax()) {
      bounds(names.end(values), names.max(values), last, values.span(), values);
    }
  }

  private void set(AttributeSet set) {
    long last = -1;
    for (Attribute attribute : set.attributes()) {
      add(Symbol.Kind.ATTRIBUTE, names.of(attribute), attribute.id(), attribute, set);
      last = attribute.id();
    }
    bounds(names.end(set), names.max(set), BigInteger.valueOf(last), set.span(), set);
  }

  private void operations() {
    long last = -1;
    for (Operation operation : family.operations()) {
      Long id = operation.isNotification() ? operation.replyId() : operation.requestId();
      if (id != null) {
        add(Symbol.Kind.OPERATION, names.of(operation), id, operation, null);
        last = operation.isNotification() && family.separatesNotifications() ? last : id;
      }
      if (family.numbersReplyOf(operation)) {
        add(
            Symbol.Kind.REPLY,
            names.replyOf(operation),
            requireNonNull(operation.replyId()),
            operation,
            null);
      }
    }
    if (!family.isDirectional()) {
      bounds(
          names.operationsEnd(),
          names.operationsMax(),
          BigInteger.valueOf(last),
          family.source().keySpan("operations"),
          null);
    }
  }

  private void bounds(String end, String max, BigInteger last, Span span, @Nullable Element owner) {
    symbols.add(
        new Symbol(Symbol.Kind.END, end, last.add(BigInteger.ONE).toString(), span, null, owner));
    symbols.add(new Symbol(Symbol.Kind.MAX, max, last.toString(), span, null, owner));
  }

  private void add(
      Symbol.Kind kind, String name, Object value, Element element, @Nullable Element owner) {
    symbols.add(new Symbol(kind, name, value.toString(), element.span(), element, owner));
  }
}
