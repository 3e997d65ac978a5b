package dev.nlspec.c;

import dev.nlspec.finding.Span;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Element;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Family;
import dev.nlspec.model.Group;
import dev.nlspec.model.Mode;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Struct;
import dev.nlspec.policy.RequestInputs;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lists the names that generated C has beside the constants of {@link Symbols}. */
final class MadeUpSymbols {
  private final Family family;
  private final CNames names;

  MadeUpSymbols(Family family) {
    this.family = family;
    this.names = new CNames(family);
  }

  Symbol guard() {
    String path = family.uapiHeader();
    String stem =
        path.startsWith("linux/") && path.endsWith(".h")
            ? path.substring("linux/".length(), path.length() - ".h".length())
            : family.name();
    return ofFamily(
        Symbol.Kind.GUARD,
        Identifier.legal(CNames.upper("_uapi-linux-" + stem + "-h")),
        family.source().valueSpan("uapi-header"));
  }

  /** Returns what opens and closes the two enums of the directional model. */
  List<Symbol> directions() {
    if (!family.isDirectional()) {
      return List.of();
    }
    String none = CNames.upper(family.name()) + "_MSG_";
    String prefix = names.operationPrefix();
    Span span = family.source().keySpan("operations");
    return List.of(
        ofFamily(Symbol.Kind.USER_NONE, none + "USER_NONE", span),
        ofFamily(Symbol.Kind.USER_END, "__" + prefix + "USER_CNT", span),
        ofFamily(Symbol.Kind.USER_MAX, prefix + "USER_MAX", span),
        ofFamily(Symbol.Kind.KERNEL_NONE, none + "KERNEL_NONE", span),
        ofFamily(Symbol.Kind.KERNEL_END, "__" + prefix + "KERNEL_CNT", span),
        ofFamily(Symbol.Kind.KERNEL_MAX, prefix + "KERNEL_MAX", span));
  }

  /** Returns the tags. Structs come last, since only a preview has them. */
  List<Symbol> tags() {
    List<Symbol> tags = new ArrayList<>();
    for (Enumeration values : family.enumerations()) {
      add(tags, Symbol.Kind.TAG, names.tag(values), values);
    }
    for (AttributeSet set : family.sets()) {
      if (!set.isSubset()) {
        add(tags, Symbol.Kind.TAG, CNames.tag(set.source(), "enum-name"), set);
      }
    }
    if (!family.isDirectional()) {
      operationsTag(tags, Symbol.Kind.OPERATIONS_TAG, "enum-name");
    }
    if (family.separatesNotifications()
        && family.operations().stream().anyMatch(Operation::isNotification)) {
      operationsTag(tags, Symbol.Kind.NOTIFICATIONS_TAG, "async-enum");
    }
    for (Struct struct : family.structs()) {
      add(tags, Symbol.Kind.TAG, names.of(struct), struct);
    }
    return tags;
  }

  private void operationsTag(List<Symbol> tags, Symbol.Kind kind, String key) {
    String tag = CNames.tag(family.operationsSource(), key);
    if (tag != null) {
      tags.add(ofFamily(kind, tag, family.operationsSource().valueSpan(key)));
    }
  }

  /** Returns the names that only the kernel's code has. */
  List<Symbol> kernelCode() {
    List<Symbol> symbols = new ArrayList<>();
    symbols.add(
        ofFamily(
            Symbol.Kind.KERNEL_GUARD,
            CNames.upper("_linux-" + family.name() + "-gen-h"),
            family.source().head()));
    for (Group group : family.groups()) {
      add(
          symbols,
          Symbol.Kind.GROUP_INDEX,
          CNames.upper(family.name() + "-nlgrp-" + group.name()),
          group);
    }
    if (!family.isRaw()) {
      policies(symbols);
    }
    return symbols;
  }

  private void policies(List<Symbol> symbols) {
    RequestInputs requests = new RequestInputs(family);
    Map<String, AttributeSet> sets = new LinkedHashMap<>();
    for (AttributeSet set : requests.nestedSets()) {
      if (!set.attributes().isEmpty()) {
        sets.put(set.name(), set);
      }
    }
    boolean global = family.kernelPolicy() == Family.KernelPolicy.GLOBAL;
    if (global) {
      // With some operations left out, the set of any other may be the global one.
      requests.operations().stream()
          .map(family::setOf)
          .filter(Objects::nonNull)
          .forEach(set -> sets.put(set.name(), set));
    }
    for (AttributeSet set : sets.values()) {
      add(symbols, Symbol.Kind.POLICY, names.policy(set), set);
    }
    for (Operation operation : global ? List.<Operation>of() : requests.operations()) {
      for (Mode mode : operation.modes()) {
        if (requests.listed(operation, mode).isPresent()) {
          add(symbols, Symbol.Kind.policyOf(mode), names.policy(operation, mode), operation);
        }
      }
    }
  }

  private static Symbol ofFamily(Symbol.Kind kind, String name, Span span) {
    return new Symbol(kind, name, "", span, null, null);
  }

  private static void add(
      List<Symbol> symbols, Symbol.Kind kind, @Nullable String name, Element element) {
    if (name != null) {
      symbols.add(new Symbol(kind, name, "", element.span(), element, null));
    }
  }
}
