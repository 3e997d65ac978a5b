package dev.nlspec.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nlspec.c.code.Fact;
import dev.nlspec.io.Json;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Element;
import dev.nlspec.model.Mode;
import dev.nlspec.model.Operation;
import java.util.List;

/** Adds what a {@link Dossier} says to the JSON of a model. */
record DossierJson(Dossier dossier) {
  void family(ObjectNode out) {
    ObjectNode verified = out.putObject("verified");
    dossier.verified().forEach(line -> verified.put(line.by(), line.share()));
    errata(dossier.errata().stream().filter(erratum -> erratum.element() == null).toList(), out);
  }

  void element(Element element, ObjectNode out) {
    if (dossier.hasHeader()) {
      String real = dossier.nameOf(element).orElse(null);
      JsonNode derived =
          real == null ? out.remove("cName") : out.replace("cName", out.textNode(real));
      if (derived != null && !derived.asText().equals(real)) {
        out.set("derivedCName", derived);
      }
    }
    dossier.declarationOf(element).ifPresent(place -> put(place, out.putObject("declared")));
    dossier
        .remarkOn(element)
        .ifPresent(
            remark -> put(remark.place(), out.putObject("headerDoc").put("text", remark.text())));
    errata(dossier.errataOf(element), out);
    if (element instanceof Attribute attribute
        && attribute.parent() == null
        && !dossier.factsOf(attribute).isEmpty()) {
      ArrayNode uses = out.putArray("uses");
      for (Fact fact : dossier.factsOf(attribute)) {
        put(
            dossier.place(fact.file().path(), fact.line()),
            uses.addObject().put("role", fact.role().word()).put("in", fact.owner()));
      }
    }
  }

  /** Names the attributes of a request that its handler demands. */
  void required(Operation operation, Mode mode, ObjectNode out) {
    AttributeSet set = dossier.family().setOf(operation);
    List<String> names =
        set == null
            ? List.of()
            : set.attributes().stream()
                .filter(
                    attribute -> dossier.requirements().of(operation, mode, attribute).isPresent())
                .map(Attribute::name)
                .toList();
    if (!names.isEmpty()) {
      out.set("required", Json.strings(names));
    }
  }

  private static void errata(List<Erratum> errata, ObjectNode out) {
    for (Erratum erratum : errata) {
      ObjectNode item =
          out.withArrayProperty("errata")
              .addObject()
              .put("rule", erratum.rule())
              .put("severity", erratum.severity().word())
              .put("text", erratum.words());
      if (erratum.place() != null) {
        put(erratum.place(), item);
      }
    }
  }

  private static void put(SourcePlace place, ObjectNode out) {
    out.put("file", place.file()).put("line", place.line());
  }
}
