package dev.nlspec.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nlspec.io.Json;
import dev.nlspec.site.text.Doc;
import dev.nlspec.site.view.Page;
import java.util.List;

/** The search entries of a site, as a script, since a page from file:// cannot fetch JSON. */
final class SearchIndex {
  private static final int LONGEST_DOC = 2000;

  private SearchIndex() {}

  /**
   * Returns a family's entries as JSON: for each, its kind, name, owner, C name, anchor and doc.
   */
  static String of(Page page) {
    ObjectNode family = Json.object().put("name", page.name()).put("page", page.slug() + ".html");
    ArrayNode entries = family.putArray("entries");
    entries
        .addArray()
        .add("family")
        .add(page.name())
        .add("")
        .add("")
        .add("overview")
        .add(words(page.doc()));
    for (Page.OperationView operation : page.operations()) {
      Page.Head head = operation.head();
      add(entries, head, "");
      if (!operation.replySymbol().isEmpty()) {
        entries
            .addArray()
            .add("reply")
            .add(head.name())
            .add("")
            .add(operation.replySymbol())
            .add(head.anchor())
            .add("");
      }
    }
    for (List<Page.Section> sections :
        List.of(page.sets(), page.definitions(), page.subMessages())) {
      for (Page.Section section : sections) {
        add(entries, section.head(), "");
        section.rows().forEach(row -> add(entries, row.head(), section.head().name()));
      }
    }
    page.groups().forEach(group -> add(entries, group.head(), ""));
    return Json.compact(family);
  }

  private static void add(ArrayNode entries, Page.Head head, String owner) {
    entries
        .addArray()
        .add(head.kind())
        .add(head.name())
        .add(owner)
        .add(head.symbol())
        .add(head.anchor())
        .add(words(head.doc()));
  }

  private static String words(Doc doc) {
    StringBuilder words = new StringBuilder();
    for (Doc.Block block : doc.blocks()) {
      if (block instanceof Doc.Paragraph paragraph) {
        words.append(paragraph.text().words()).append(' ');
      } else if (block instanceof Doc.Items list) {
        list.items().forEach(item -> words.append(words(item)).append(' '));
      }
    }
    return words.substring(0, Math.min(words.length(), LONGEST_DOC)).strip();
  }

  static byte[] script(List<String> families) {
    return ("window.nlspecIndex = [\n"
            + String.join(",\n", families).replace("<", "\\u003c")
            + "\n];\n")
        .getBytes(UTF_8);
  }
}
