package dev.nlspec.site.view;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nlspec.c.code.Requirements;
import dev.nlspec.finding.Phrases;
import dev.nlspec.io.Json;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Family;
import dev.nlspec.model.Group;
import dev.nlspec.model.Mode;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Type;
import dev.nlspec.policy.Bound;
import dev.nlspec.policy.Constraint;
import java.math.BigInteger;
import java.util.List;
import java.util.regex.Pattern;

/** Writes the {@code nlspec-doc call} line of an operation, quoted for a POSIX shell. */
record CallLine(Family family, String specPath, Requirements requirements) {
  private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[\\w./+-]+");

  private static final int DEEPEST = 3;

  String of(Operation operation, Mode mode) {
    String line = start() + option(mode.word(), operation.name());
    ObjectNode input =
        !requirements.equals(Requirements.UNKNOWN)
            ? new CallInput(family, requirements, operation, mode).json()
            : mode.isDump() || mode.request() == null
                ? Json.object()
                : sample(mode.request().attributesIn(family.setOf(operation)), 0);
    return input.isEmpty() ? line : line + option("json", Json.compact(input));
  }

  /** Returns the attributes that the reader has to fill in before the line of a mode can run. */
  List<String> placeholders(Operation operation, Mode mode) {
    return requirements.equals(Requirements.UNKNOWN)
        ? List.of()
        : new CallInput(family, requirements, operation, mode).placeholders();
  }

  /** Returns the line that listens for a notification, or nothing if its group is in doubt. */
  String ofNotification(Operation notification) {
    Group group =
        notification.group() == null && family.groups().list().size() == 1
            ? family.groups().list().get(0)
            : family.groups().find(notification.group());
    return group == null ? "" : start() + option("subscribe", group.name());
  }

  private String start() {
    return "nlspec-doc call" + option("spec", specPath);
  }

  private static String option(String name, String value) {
    String word =
        NEEDS_NO_QUOTES.matcher(value).matches()
            ? value
            : "'" + Phrases.visible(value).replace("'", "'\\''") + "'";
    return " --" + name + (value.startsWith("-") ? "=" : " ") + word;
  }

  /** Returns an input with a placeholder for the first attribute that can have one. */
  private ObjectNode sample(List<Attribute> attributes, int depth) {
    ObjectNode input = Json.object();
    for (Attribute attribute : attributes) {
      AttributeSet inner =
          attribute.type() == Type.NEST && depth < DEEPEST
              ? family.sets().find(attribute.nestedSet())
              : null;
      if (inner != null) {
        return input.set(attribute.name(), sample(inner.attributes().list(), depth + 1));
      }
      if (attribute.type() == Type.STRING) {
        return input.put(attribute.name(), "");
      }
      if (attribute.type().isInteger()) {
        Bound least = Constraint.of(family, attribute).min();
        return input.put(
            attribute.name(),
            least == null ? BigInteger.ZERO : requireNonNullElse(least.value(), BigInteger.ZERO));
      }
    }
    return input;
  }
}
