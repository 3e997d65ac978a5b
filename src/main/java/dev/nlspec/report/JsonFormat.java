package dev.nlspec.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nlspec.finding.Edit;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Fix;
import dev.nlspec.finding.Span;
import dev.nlspec.io.Json;
import java.util.List;

/** Findings as versioned JSON. */
final class JsonFormat {
  private static final int VERSION = 1;

  private JsonFormat() {}

  static String render(List<Finding> findings) {
    ObjectNode root = Json.object().put("version", VERSION);
    ArrayNode list = root.putArray("findings");
    for (Finding finding : findings) {
      ObjectNode item =
          list.addObject()
              .put("rule", finding.rule())
              .put("severity", finding.severity().word())
              .put("message", finding.message());
      place(item, finding.span()).put("path", finding.path());
      if (finding.help() != null) {
        item.put("help", finding.help());
      }
      for (Finding.Related related : finding.related()) {
        place(
            item.withArrayProperty("related").addObject().put("message", related.label()),
            related.span());
      }
      Fix fix = finding.fix();
      if (fix != null) {
        describe(item.putObject("fix"), fix);
      }
    }
    return Json.pretty(root);
  }

  private static void describe(ObjectNode item, Fix fix) {
    item.put("description", fix.description()).put("safe", fix.safe());
    place(item, fix.span()).put("replacement", fix.replacement());
    ArrayNode edits = item.putArray("edits");
    for (Edit edit : fix.edits()) {
      place(edits.addObject(), edit.span()).put("replacement", edit.replacement());
    }
  }

  private static ObjectNode place(ObjectNode item, Span span) {
    return item.put("file", span.source().name())
        .put("line", span.line())
        .put("column", span.column())
        .put("endLine", span.endLine())
        .put("endColumn", span.endColumn());
  }
}
