package dev.nlspec.c;

import static java.util.Objects.requireNonNull;

import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.ConfigOptions;
import dev.nlspec.model.Constant;
import dev.nlspec.model.Entry;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Family;
import dev.nlspec.model.Group;
import dev.nlspec.model.Mode;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Struct;
import dev.nlspec.yaml.Mapping;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The C name of everything in a family, as the spec language derives it. */
public final class CNames {
  private final Family family;

  public CNames(Family family) {
    this.family = family;
  }

  public static String upper(String name) {
    return name.toUpperCase(Locale.ROOT).replace('-', '_');
  }

  public static String lower(String name) {
    return name.toLowerCase(Locale.ROOT).replace('-', '_');
  }

  /** Returns whether C can take a name as it is, keywords aside. */
  public static boolean isIdentifier(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
      if (!letter && !(i > 0 && c >= '0' && c <= '9')) {
        return false;
      }
    }
    return !name.isEmpty();
  }

  /**
   * Returns the Kconfig symbol of a {@code config-cond}, with its prefix.
   *
   * @deprecated use {@link ConfigOptions#symbol}
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public static String configSymbol(String condition) {
    return ConfigOptions.symbol(condition);
  }

  public String familyName() {
    return upper(family.source().text("c-family-name", family.name() + "-family-name"));
  }

  public String familyVersion() {
    return upper(family.source().text("c-version-name", family.name() + "-family-version"));
  }

  /** A constant from another header keeps its bare name. */
  public String of(Constant constant) {
    String prefix =
        constant.source().text("name-prefix", constant.header() == null ? family.name() + "-" : "");
    return upper(prefix + constant.name());
  }

  public String of(Enumeration owner, Entry entry) {
    return prefix(owner) + upper(entry.name());
  }

  public String of(Struct struct) {
    return lower(struct.name());
  }

  public String of(Attribute attribute) {
    return prefix(attribute) + upper(attribute.name());
  }

  /** Returns the name of a call's request id, or of a notification's id. */
  public String of(Operation operation) {
    return prefix(operation) + upper(operation.name());
  }

  public String of(Group group) {
    return upper(group.source().text("c-define-name", family.name() + "-mcgrp-" + group.name()));
  }

  /** Returns the name of an operation's id from the kernel. */
  public String replyOf(Operation operation) {
    return family.isDirectional() && !operation.isNotification()
        ? of(operation) + "_REPLY"
        : of(operation);
  }

  public String prefix(Enumeration owner) {
    return upper(owner.source().text("name-prefix", family.name() + "-" + owner.name() + "-"));
  }

  public String prefix(AttributeSet set) {
    String usual =
        family.name() + (set.name().equals(family.name()) ? "-a-" : "-a-" + set.name() + "-");
    return upper(set.source().text("name-prefix", usual));
  }

  public String prefix(Attribute attribute) {
    String own = attribute.source().text("name-prefix");
    return own != null
        ? upper(own)
        : prefix(requireNonNull(family.sets().get(attribute.origin().set())));
  }

  public String prefix(Operation operation) {
    String async =
        operation.isNotification() ? family.operationsSource().text("async-prefix") : null;
    return async == null ? operationPrefix() : upper(async);
  }

  public String operationPrefix() {
    return upper(family.operationsSource().text("name-prefix", family.name() + "-cmd-"));
  }

  /** Returns the tag of a C enum, or null if it is anonymous. */
  public @Nullable String tag(Enumeration owner) {
    return owner.source().has("enum-name")
        ? tag(owner.source(), "enum-name")
        : lower(family.name() + "-" + owner.name());
  }

  /** Returns the tag that a key gives, or null if the key is absent or empty. */
  public static @Nullable String tag(Mapping source, String key) {
    String tag = source.text(key, "");
    return tag.isEmpty() ? null : lower(tag);
  }

  /** Returns the name of the maximum that render-max adds: for flags, the mask of all bits. */
  public String max(Enumeration owner) {
    return prefix(owner) + (owner.isFlags() ? "MASK" : "MAX");
  }

  public String max(AttributeSet set) {
    return upper(set.source().text("attr-max-name", prefix(set) + "max"));
  }

  /** Returns the name of the value after an enum's last. */
  public String end(Enumeration owner) {
    return upper(owner.source().text("enum-cnt-name", "__" + prefix(owner) + "max"));
  }

  public String end(AttributeSet set) {
    return upper(set.source().text("attr-cnt-name", "__" + prefix(set) + "max"));
  }

  String policy(AttributeSet set) {
    return lower(
        family.name()
            + (lower(set.name()).equals(lower(family.name())) ? "" : "-" + set.name())
            + "-nl-policy");
  }

  String policy(Operation operation, Mode mode) {
    boolean two = operation.modes().stream().filter(m -> m.request() != null).count() == 2;
    return lower(
        family.name() + "-" + operation.name() + (two ? "-" + mode.word() : "") + "-nl-policy");
  }

  public String operationsMax() {
    return upper(family.source().text("cmd-max-name", operationPrefix() + "max"));
  }

  public String operationsEnd() {
    return upper(family.source().text("cmd-cnt-name", "__" + operationPrefix() + "max"));
  }
}
