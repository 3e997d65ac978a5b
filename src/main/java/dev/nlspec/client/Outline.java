package dev.nlspec.client;

import static java.util.stream.Collectors.joining;

import dev.nlspec.finding.Phrases;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Element;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Family;
import dev.nlspec.model.Field;
import dev.nlspec.model.Message;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Struct;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** Lists what a family offers, for the user of {@code call}. */
public final class Outline {
  private static final int DEEPEST = 8;

  private final Family family;
  private final StringBuilder out = new StringBuilder();
  private final Set<String> shown = new HashSet<>();

  private Outline(Family family) {
    this.family = family;
  }

  /** Returns a line for each operation with its modes, and if asked for each notification too. */
  public static String operations(Family family, boolean notifications) {
    return family.operations().stream()
        .filter(operation -> notifications || operation.isCall())
        .map(
            operation ->
                Phrases.visible(operation.name())
                    + "  [ "
                    + Stream.of("do", "dump", "event", "notify")
                        .filter(operation.source()::has)
                        .collect(joining(", "))
                    + " ]\n")
        .collect(joining());
  }

  /** Returns an outline of one operation's messages. A set is spelt out once in each message. */
  public static String attributes(Family family, String name) {
    Operation operation = Call.operation(family, name);
    Outline outline = new Outline(family);
    outline.line(0, operation.title(), operation);
    Struct header = family.struct(operation.fixedHeader());
    if (header != null) {
      outline.line(1, "fixed header " + header.name(), header);
      header.members().forEach(member -> outline.field(2, member));
    }
    for (Message message :
        operation.isNotification()
            ? Stream.ofNullable(family.contentOf(operation)).toList()
            : operation.messages()) {
      outline.shown.clear();
      outline
          .out
          .append("  ")
          .append(operation.isNotification() ? "content" : message.role())
          .append(":\n");
      message
          .attributesIn(family.setOf(operation))
          .forEach(attribute -> outline.field(2, attribute));
    }
    return outline.out.toString();
  }

  private void field(int depth, Field field) {
    if (field.type().isFiller()) {
      return;
    }
    Enumeration values = family.enumeration(field.enumName());
    String details =
        Stream.of("nested-attributes", "struct", "sub-message", "selector", "display-hint")
            .filter(field.source()::has)
            .map(key -> ", " + key + " " + field.source().text(key, ""))
            .collect(joining());
    line(
        depth,
        field.name()
            + ": "
            + field.fullTypeWord()
            + details
            + (field.source().isTrue("multi-attr") ? ", repeated" : "")
            + (values == null
                ? ""
                : (family.holdsFlags(field) ? ", any of " : ", one of ")
                    + String.join(" ", values.entries().names())),
        (Element) field);
    AttributeSet inner = family.sets().find(field.source().scalar("nested-attributes"));
    if (inner != null && depth < DEEPEST && shown.add(inner.name())) {
      inner.attributes().forEach(attribute -> field(depth + 1, attribute));
    }
  }

  private void line(int depth, String text, Element element) {
    String doc =
        element.doc().strip().replaceAll("\\s+", " ").replaceFirst("(?<=\\w\\w\\.) .*", "");
    out.append("  ".repeat(depth))
        .append(Phrases.visible(text + (doc.isEmpty() ? "" : "  # " + doc)))
        .append('\n');
  }
}
