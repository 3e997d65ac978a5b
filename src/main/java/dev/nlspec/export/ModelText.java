package dev.nlspec.export;

import static java.util.stream.Collectors.joining;

import dev.nlspec.finding.Phrases;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Constant;
import dev.nlspec.model.Definition;
import dev.nlspec.model.Element;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Family;
import dev.nlspec.model.Field;
import dev.nlspec.model.Mode;
import dev.nlspec.model.Named;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Struct;
import dev.nlspec.model.SubMessage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A family as an outline for people to read. */
public final class ModelText {
  /** A longer cell does not widen its column, but pushes the rest of its own row to the right. */
  private static final int WIDEST_COLUMN = 40;

  private final Family family;
  private final StringBuilder out = new StringBuilder();

  private ModelText(Family family) {
    this.family = family;
  }

  public static String of(Family family) {
    return new ModelText(family).render();
  }

  private String render() {
    String number =
        family.isRaw() ? "protocol " + family.protocolNumber() : "version " + family.version();
    out.append(Phrases.visible(family.name() + " (" + family.level().word() + ", " + number + ")"))
        .append('\n');
    family.definitions().forEach(this::definition);
    for (AttributeSet set : family.sets()) {
      section(
          "attribute set "
              + set.name()
              + (set.isSubset() ? " (subset of " + set.subsetOf() + ")" : ""),
          set.attributes(),
          a -> List.of(cell(a.id()), a.name(), type(a), details(a)));
    }
    for (SubMessage message : family.subMessages()) {
      section(
          "sub-message " + message.name(),
          message.formats(),
          f -> List.of(f.name(), cell(f.fixedHeader()), cell(f.attributeSet())));
    }
    section(
        "operations (request id, reply id)",
        family.operations(),
        o ->
            List.of(
                cell(o.requestId()),
                cell(o.replyId()),
                o.name(),
                kinds(o),
                String.join(", ", o.flags())));
    if (!family.groups().isEmpty()) {
      section(
          "multicast groups",
          family.groups(),
          g -> List.of(g.name(), g.value() == null ? "" : cell(g.value())));
    }
    return out.toString();
  }

  private void definition(Definition definition) {
    String heading = definition.noun() + " " + definition.name();
    if (definition instanceof Enumeration values) {
      section(
          heading,
          values.entries(),
          e ->
              List.of(
                  values.isFlags() ? "0x" + e.value().toString(16) : cell(e.value()), e.name()));
    } else if (definition instanceof Struct struct) {
      section(
          heading + " (" + cell(struct.size()) + " bytes; offset, size)",
          struct.members(),
          m -> List.of(cell(m.offset()), cell(m.size()), m.name(), type(m)));
    } else if (definition instanceof Constant constant) {
      out.append('\n').append(Phrases.visible(heading + " = " + constant.text())).append('\n');
    }
  }

  private static String type(Field field) {
    StringBuilder type = new StringBuilder(field.typeWord());
    for (String key :
        List.of("sub-type", "byte-order", "nested-attributes", "sub-message", "struct", "enum")) {
      if (field.source().text(key) != null) {
        type.append(key.equals("byte-order") ? " " : " of ").append(field.source().text(key));
      }
    }
    return type.toString();
  }

  private static String details(Attribute attribute) {
    List<String> details = new ArrayList<>();
    if (attribute.isMulti()) {
      details.add("multi-attr");
    }
    attribute.checks().limits().forEach((key, limit) -> details.add(key + " " + limit));
    return String.join(", ", details);
  }

  private static String kinds(Operation operation) {
    if (operation.isNotification()) {
      return operation.notifies() == null ? "event" : "notify " + operation.notifies();
    }
    return operation.isReserved()
        ? "reserved"
        : operation.modes().stream().map(mode -> kind(operation, mode)).collect(joining(", "));
  }

  /** A dump's reply may have another id than the one in the operation's column. */
  private static String kind(Operation operation, Mode mode) {
    Long id = mode.reply() == null ? null : mode.reply().id();
    return mode.word()
        + (id == null || id.equals(operation.replyId()) ? "" : " (reply id " + id + ")");
  }

  private static String cell(@Nullable Object value) {
    return value == null ? "-" : value.toString();
  }

  private <T extends Element> void section(
      String heading, Named<T> elements, Function<T, List<String>> cells) {
    out.append('\n').append(Phrases.visible(heading)).append('\n');
    List<List<String>> rows = elements.stream().map(cells).toList();
    int[] widths = new int[rows.isEmpty() ? 0 : rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, i -> Math.max(widths[i], Math.min(WIDEST_COLUMN, row.get(i).length())));
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        line.append("  ")
            .append(row.get(i))
            .append(" ".repeat(Math.max(0, widths[i] - row.get(i).length())));
      }
      out.append(Phrases.visible(line.toString().stripTrailing())).append('\n');
    }
  }
}
