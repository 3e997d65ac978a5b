package dev.nlspec.yaml;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Span;
import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives values their types, and refuses those that PyYAML cannot build.
 *
 * <p>That depends on where a value is used: {@code =} is a good key and a bad value, and the tag of
 * a merged mapping is never read. A value is identified by its span, which its aliases share.
 */
final class Types {
  private static final String STANDARD = "tag:yaml.org,2002:";

  private final IdentityHashMap<Span, Finding> faults = new IdentityHashMap<>();

  /** The types of the scalars that can only be keys: "merge" or "value". */
  private final IdentityHashMap<Span, String> keysOnly = new IdentityHashMap<>();

  /** Returns the kind of a scalar that is written at {@code whole}, with its anchor and tag. */
  Scalar.Kind scalar(String text, @Nullable String tag, Span span, Span whole) {
    if (tag == null || tag.equals("!")) {
      return tag != null && span.start() == span.end() ? Scalar.Kind.STRING : inferred(text, span);
    }
    String type = tag.startsWith(STANDARD) ? tag.substring(STANDARD.length()) : "";
    Scalar.Kind kind =
        switch (type) {
          case "str" -> Scalar.Kind.STRING;
          case "null" -> Scalar.Kind.NULL;
          case "bool" -> Scalar.Kind.BOOLEAN;
          case "int" -> Scalar.Kind.INTEGER;
          case "float" -> Scalar.Kind.FLOAT;
          case "timestamp" -> Scalar.Kind.TIMESTAMP;
          default -> null;
        };
    if (kind != null && Yaml11.canBuild(kind, text)) {
      return kind;
    }
    if (type.equals("merge") || type.equals("value")) {
      keysOnly.put(span, type);
    }
    faults.put(span, misfit(tag, whole));
    return Scalar.Kind.STRING;
  }

  private Scalar.Kind inferred(String text, Span span) {
    if (text.equals("=") || text.equals("<<")) {
      keysOnly.put(span, text.equals("=") ? "value" : "merge");
      needsQuotes(span, quote(text) + " has a meaning of its own in YAML, and cannot be a value");
    }
    Scalar.Kind kind = Yaml11.kindOf(text);
    if ((kind == Scalar.Kind.INTEGER || kind == Scalar.Kind.TIMESTAMP)
        && !Yaml11.canBuild(kind, text)) {
      String what = kind == Scalar.Kind.INTEGER ? "a number" : "a date";
      needsQuotes(span, quote(text) + " is read as " + what + ", and is not a valid one");
      return Scalar.Kind.STRING;
    }
    return kind;
  }

  private void needsQuotes(Span span, String message) {
    faults.put(span, YamlFaults.SYNTAX.at(span, message).withHelp("if this is text, quote it"));
  }

  /** Notes the tag of a list or mapping that starts at {@code head}. */
  void collection(Node node, @Nullable String tag, Span head) {
    if (tag != null
        && !tag.equals("!")
        && !tag.equals(STANDARD + (node instanceof Sequence ? "seq" : "map"))) {
      faults.put(node.span(), misfit(tag, head));
    } else if (node instanceof Sequence list && !faults.isEmpty()) {
      for (Node item : list.items()) {
        Finding fault = faults.get(item.span());
        if (fault != null) {
          faults.putIfAbsent(node.span(), fault);
        }
      }
    }
  }

  private static Finding misfit(String tag, Span at) {
    return YamlFaults.SYNTAX
        .at(
            at.firstLine(),
            "tag "
                + quote(tag.replace(STANDARD, "!!"))
                + " does not fit this value, or has no meaning in a spec")
        .withHelp("remove the tag, or quote the text if the '!' is part of it");
  }

  /** Returns what tells keys apart: {@code 1} and {@code 0x1} are one key, and "1" is another. */
  static Object identity(Scalar key) {
    return switch (key.kind()) {
      case STRING -> key.text();
      case NULL -> key.kind();
      case BOOLEAN -> key.isTrue() ? BigInteger.ONE : BigInteger.ZERO;
      case INTEGER, FLOAT ->
          Objects.<Object>requireNonNullElse(key.integer(), Yaml11.floating(key.text()));
      case TIMESTAMP -> List.of(key.kind(), key.text());
    };
  }

  boolean isMergeKey(Node key) {
    return !keysOnly.isEmpty() && "merge".equals(keysOnly.get(key.span()));
  }

  void requireKey(Node key) {
    if (!faults.isEmpty() && !keysOnly.containsKey(key.span())) {
      requireValue(key);
    }
  }

  void requireValue(Node value) {
    Finding fault = faults.isEmpty() ? null : faults.get(value.span());
    if (fault != null) {
      throw new Unreadable(fault);
    }
  }
}
