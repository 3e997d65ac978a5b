package dev.nlspec.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nlspec.finding.Edit;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Fix;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.finding.Span;
import dev.nlspec.io.Json;
import dev.nlspec.io.Version;
import java.net.URLEncoder;
import java.util.List;

/** Findings as SARIF 2.1.0. */
final class SarifFormat {
  private SarifFormat() {}

  static String render(List<Finding> findings, Catalog catalog) {
    ObjectNode root =
        Json.object()
            .put("$schema", "https://json.schemastore.org/sarif-2.1.0.json")
            .put("version", "2.1.0");
    ObjectNode run = root.putArray("runs").addObject();
    ArrayNode rules =
        run.putObject("tool")
            .putObject("driver")
            .put("name", "nlspec-doc")
            .put("version", Version.number())
            .putArray("rules");
    List<String> ids = findings.stream().map(Finding::rule).distinct().sorted().toList();
    for (String id : ids) {
      RuleInfo info = catalog.find(id).orElseThrow();
      ObjectNode rule = rules.addObject().put("id", id);
      rule.putObject("shortDescription").put("text", info.summary());
      rule.putObject("fullDescription").put("text", info.reason());
      rule.putObject("help")
          .put("text", RuleManual.text(info, catalog))
          .put("markdown", RuleManual.markdown(info));
      rule.putObject("defaultConfiguration").put("level", info.severity().word());
    }
    ArrayNode results = run.put("columnKind", "unicodeCodePoints").putArray("results");
    Fingerprints fingerprints = new Fingerprints();
    LineHashes lines = new LineHashes();
    for (Finding finding : findings) {
      ObjectNode result =
          results
              .addObject()
              .put("ruleId", finding.rule())
              .put("ruleIndex", ids.indexOf(finding.rule()))
              .put("level", finding.severity().word());
      describe(result, finding);
      result
          .putObject("partialFingerprints")
          .put("elementPath/v1", fingerprints.next(finding))
          .put("primaryLocationLineHash", lines.of(finding.span()));
    }
    return Json.pretty(root);
  }

  private static void describe(ObjectNode result, Finding finding) {
    message(result, "message", LineFormats.withHelp(finding));
    ObjectNode location = locate(result.putArray("locations").addObject(), finding.span());
    if (!finding.path().isEmpty()) {
      location.putArray("logicalLocations").addObject().put("fullyQualifiedName", finding.path());
    }
    for (Finding.Related related : finding.related()) {
      ArrayNode others = result.withArrayProperty("relatedLocations");
      message(
          locate(others.addObject().put("id", others.size()), related.span()),
          "message",
          related.label());
    }
    Fix fix = finding.fix();
    if (fix != null) {
      ObjectNode entry = result.putArray("fixes").addObject();
      message(entry, "description", fix.description());
      entry.putObject("properties").put("safe", fix.safe());
      ObjectNode change = entry.putArray("artifactChanges").addObject();
      change.putObject("artifactLocation").put("uri", uri(fix.span()));
      ArrayNode replacements = change.putArray("replacements");
      for (Edit edit : fix.edits()) {
        ObjectNode replacement = replacements.addObject();
        region(replacement.putObject("deletedRegion"), edit.span());
        replacement.putObject("insertedContent").put("text", edit.replacement());
      }
    }
  }

  /** In a SARIF message, square brackets would make a link, and braces a placeholder. */
  private static void message(ObjectNode owner, String key, String text) {
    owner
        .putObject(key)
        .put(
            "text",
            text.replace("[", "\\[").replace("]", "\\]").replace("{", "{{").replace("}", "}}"));
  }

  private static ObjectNode locate(ObjectNode location, Span span) {
    ObjectNode physical = location.putObject("physicalLocation");
    physical.putObject("artifactLocation").put("uri", uri(span));
    region(physical.putObject("region"), span);
    return location;
  }

  private static void region(ObjectNode region, Span span) {
    region
        .put("startLine", span.line())
        .put("startColumn", span.column())
        .put("endLine", span.endLine())
        .put("endColumn", span.endColumn());
  }

  private static String uri(Span span) {
    String path = RepositoryPaths.of(span);
    return (path.startsWith("/") ? "file://" : "")
        + URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
  }
}
