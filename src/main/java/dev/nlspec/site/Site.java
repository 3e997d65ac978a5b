package dev.nlspec.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.vladsch.flexmark.html.HtmlRenderer;
import com.vladsch.flexmark.parser.Parser;
import dev.nlspec.finding.Failure;
import dev.nlspec.io.AtomicFile;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Family;
import dev.nlspec.model.Message;
import dev.nlspec.model.Operation;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes an index and a cross-linked page for each family. */
public final class Site {
  /** One line of a table; {@code target} is the anchor that {@code detail} links to, or empty. */
  public record Row(
      String anchor,
      String number,
      String name,
      String type,
      String detail,
      String target,
      String doc) {}

  /** A heading with its table. */
  public record Section(String anchor, String title, String doc, List<Row> rows) {}

  /** A family's page. */
  public record Page(String file, String name, String doc, List<Section> sections) {}

  private final Configuration templates = new Configuration(Configuration.VERSION_2_3_34);
  private final Parser parser = Parser.builder().build();
  private final HtmlRenderer renderer = HtmlRenderer.builder().escapeHtml(true).build();

  public Site() {
    templates.setClassForTemplateLoading(Site.class, "/dev/nlspec/site-templates");
    templates.setDefaultEncoding("UTF-8");
    templates.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
  }

  public void write(List<Family> families, Path folder) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw Failure.of("create", folder, e);
    }
    List<Page> pages = families.stream().map(this::page).toList();
    pages.forEach(page -> render("family.ftlh", Map.of("page", page), folder.resolve(page.file())));
    render("index.ftlh", Map.of("pages", pages), folder.resolve("index.html"));
  }

  private Page page(Family family) {
    List<Section> sections = new ArrayList<>();
    for (Operation operation : family.operations()) {
      List<Row> rows = new ArrayList<>();
      for (Message message : operation.messages()) {
        for (Attribute a : message.attributesIn(family.setOf(operation))) {
          rows.add(
              new Row(
                  "",
                  String.valueOf(a.id()),
                  message.role(),
                  a.typeWord(),
                  a.name(),
                  "attribute-set-" + a.set() + "." + a.name(),
                  ""));
        }
      }
      sections.add(
          new Section(
              "operation-" + operation.name(), operation.title(), html(operation.doc()), rows));
    }
    for (AttributeSet set : family.sets()) {
      String anchor = "attribute-set-" + set.name();
      sections.add(
          new Section(
              anchor,
              set.title(),
              html(set.doc()),
              set.attributes().stream().map(a -> row(family, anchor, a)).toList()));
    }
    for (Enumeration values : family.enumerations()) {
      sections.add(
          new Section(
              "definition-" + values.name(),
              values.title(),
              html(values.doc()),
              values.entries().stream()
                  .map(e -> new Row("", e.value().toString(), e.name(), "", "", "", html(e.doc())))
                  .toList()));
    }
    return new Page(
        family.name().replaceAll("[^\\w-]", "_") + ".html",
        family.name(),
        html(family.doc()),
        sections);
  }

  private Row row(Family family, String setAnchor, Attribute attribute) {
    AttributeSet nested = family.sets().find(attribute.nestedSet());
    Enumeration values = family.enumeration(attribute.enumName());
    String detail = nested != null ? nested.name() : values != null ? values.name() : "";
    return new Row(
        setAnchor + "." + attribute.name(),
        String.valueOf(attribute.id()),
        attribute.name(),
        attribute.typeWord(),
        detail,
        detail.isEmpty() ? "" : (nested != null ? "attribute-set-" : "definition-") + detail,
        html(attribute.doc()));
  }

  private String html(String doc) {
    return renderer.render(parser.parse(doc.replace("[", "\\[").replace("<", "\\<")));
  }

  private void render(String template, Map<String, Object> model, Path file) {
    StringWriter out = new StringWriter();
    try {
      templates.getTemplate(template).process(model, out);
    } catch (IOException | TemplateException e) {
      throw new Failure(template + ": " + e.getMessage(), e);
    }
    AtomicFile.writeDerived(file, out.toString().getBytes(UTF_8));
  }
}
