package dev.nlspec.export;

import dev.nlspec.finding.Phrases;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Element;
import dev.nlspec.model.Entry;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Family;
import dev.nlspec.model.Operation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every number of a family, as tab-separated file, kind, container, name and value. */
public final class IdTable {
  private final String file;
  private final StringBuilder rows = new StringBuilder();

  private IdTable(String file) {
    this.file = file;
  }

  public static String of(String file, Family family) {
    IdTable table = new IdTable(file);
    for (Enumeration values : family.enumerations()) {
      for (Entry entry : values.entries()) {
        table.add("entry", values.name(), entry, entry.value());
      }
    }
    for (AttributeSet set : family.sets()) {
      for (Attribute attribute : set.attributes()) {
        table.add("attr", set.name(), attribute, attribute.id());
      }
    }
    for (Operation operation : family.operations()) {
      table.add("request", "-", operation, operation.requestId());
      table.add("reply", "-", operation, operation.replyId());
    }
    return table.rows.toString();
  }

  private void add(String kind, String container, Element element, @Nullable Number value) {
    if (value != null) {
      for (String cell : List.of(file, kind, container, element.name())) {
        rows.append(Phrases.visible(cell)).append('\t');
      }
      rows.append(value).append('\n');
    }
  }
}
