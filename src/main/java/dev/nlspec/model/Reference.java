package dev.nlspec.model;

import dev.nlspec.finding.Span;
import org.jspecify.annotations.Nullable;

/**
 * One use of a name.
 *
 * @param key the property that makes the reference
 * @param from the element that has the property; null for the family's default fixed header
 */
public record Reference(Kind kind, String name, Span span, String key, @Nullable Element from) {
  /** What a name has to stand for. */
  public enum Kind {
    SET("attribute set"),
    ENUM("enum or flags"),
    STRUCT("struct"),
    CONSTANT("constant"),
    SUB_MESSAGE("sub-message"),
    OPERATION("operation"),
    GROUP("multicast group");

    private final String noun;

    Kind(String noun) {
      this.noun = noun;
    }

    public String noun() {
      return noun;
    }

    /** Returns what the value of a key names, or null if it is no reference. Internal. */
    public static @Nullable Kind of(String key) {
      return switch (key) {
        case "subset-of", "nested-attributes", "attribute-set" -> SET;
        case "enum", "flags-mask" -> ENUM;
        case "struct", "fixed-header" -> STRUCT;
        case "len", "value-start", "min", "max", "min-len", "max-len", "exact-len" -> CONSTANT;
        case "sub-message" -> SUB_MESSAGE;
        case "notify" -> OPERATION;
        case "mcgrp" -> GROUP;
        default -> null;
      };
    }

    /** Returns the list in which such names are looked up. */
    public Named<? extends Element> scope(Family family) {
      return switch (this) {
        case SET -> family.sets();
        case ENUM, STRUCT, CONSTANT -> family.definitions();
        case SUB_MESSAGE -> family.subMessages();
        case OPERATION -> family.operations();
        case GROUP -> family.groups();
      };
    }

    public boolean admits(@Nullable Element element) {
      return switch (this) {
        case ENUM -> element instanceof Enumeration;
        case STRUCT -> element instanceof Struct;
        case CONSTANT -> element instanceof Constant;
        default -> element != null;
      };
    }
  }

  /** Returns the element meant, if there is one of the right kind. */
  public @Nullable Element target(Family family) {
    Element element = kind.scope(family).get(name);
    return kind.admits(element) ? element : null;
  }
}
