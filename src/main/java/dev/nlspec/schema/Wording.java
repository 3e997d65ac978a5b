package dev.nlspec.schema;

import static dev.nlspec.finding.Phrases.either;
import static dev.nlspec.finding.Phrases.listed;
import static dev.nlspec.finding.Phrases.quote;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Error;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Fix;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.Span;
import dev.nlspec.finding.Spelling;
import dev.nlspec.yaml.Mapping;
import dev.nlspec.yaml.Node;
import dev.nlspec.yaml.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Says what is wrong with a value, in a spec author's words. */
final class Wording {
  private static final String SHIPPED_NAME =
      "; a family that has shipped keeps its name, with 'protocol: genetlink-c'";
  private static final Map<String, String> TYPES =
      Map.of(
          "string",
          "text",
          "integer",
          "a whole number",
          "number",
          "a number",
          "boolean",
          "true or false",
          "array",
          "a list",
          "object",
          "a mapping",
          "null",
          "empty");

  private Wording() {}

  static Finding of(Violation violation, Place place) {
    JsonNode schema = violation.error().getSchemaNode();
    return switch (violation.keyword()) {
      case "required" -> missing(violation, place);
      case "type" -> wrongType(violation, place);
      case "enum", "const" -> unknownWord(place, words(schema));
      case "pattern" -> badSpelling(place, schema.asText());
      case "minimum" ->
          invalid(place, "must be at least " + schema.asText() + ", not " + place.node());
      case "maximum" ->
          invalid(place, "must be at most " + schema.asText() + ", not " + place.node());
      case "not", "oneOf" -> conflict(violation, place);
      default -> invalid(place, "breaks the schema: " + reason(violation.error()));
    };
  }

  static Finding unknownWord(Place place, List<String> allowed) {
    if (!(place.node() instanceof Scalar value) || value.kind() == Scalar.Kind.NULL) {
      return SchemaFaults.TYPE
          .at(
              place.valueSpan(),
              place.noun() + " must be a word, but it is " + place.node().description())
          .withHelp("use " + either(allowed));
    }
    Finding finding =
        SchemaFaults.VALUE.at(
            place.valueSpan(),
            quote(value) + " is not a valid value for " + quote(String.valueOf(place.key())));
    if (value.text().equals("array-nest") && allowed.contains("indexed-array")) {
      return finding.withHelp("it is now written 'indexed-array', with 'sub-type: nest'");
    }
    return Spelling.nearest(value.text(), allowed)
        .map(
            near ->
                finding
                    .withHelp("did you mean " + quote(near) + "?")
                    .withFix(Fix.unsafe("write " + quote(near), value.span(), near)))
        .orElse(finding.withHelp("use " + either(allowed)));
  }

  private static Finding missing(Violation violation, Place place) {
    List<String> keys = errors(violation).stream().map(Error::getProperty).toList();
    Mapping mapping = (Mapping) place.node();
    String name = mapping.text("name");
    String subject =
        name == null || !place.item()
            ? place.noun()
            : place.noun().replaceFirst("^an? ", "") + " " + quote(name);
    Span span = place.item() || place.key() == null ? mapping.head() : place.keySpan();
    return SchemaFaults.MISSING_KEY.at(span, subject + " needs " + either(keys));
  }

  private static Finding wrongType(Violation violation, Place place) {
    List<String> wanted =
        errors(violation).stream()
            .flatMap(e -> words(e.getSchemaNode()).stream())
            .map(type -> TYPES.getOrDefault(type, type))
            .distinct()
            .toList();
    Node node = place.node();
    boolean inList = place.item() && node instanceof Mapping && wanted.equals(List.of("text"));
    Finding finding =
        SchemaFaults.TYPE.at(
            place.valueSpan(),
            place.noun()
                + " must be "
                + (inList ? "a bare name here" : Phrases.join(wanted, "or"))
                + ", but it is "
                + node.description());
    if (node instanceof Scalar scalar
        && scalar.kind() != Scalar.Kind.NULL
        && scalar.isPlain()
        && wanted.contains("text")) {
      return finding
          .withHelp(
              "YAML 1.1 reads "
                  + quote(scalar)
                  + " as "
                  + scalar.description()
                  + "; put it in quotes")
          .withFix(Fix.safe("add quotes", scalar.span(), '"' + scalar.text() + '"'));
    }
    return finding;
  }

  private static boolean isFamilyName(Place place) {
    return place.owner().equals("the spec") && String.valueOf(place.key()).equals("name");
  }

  private static Finding badSpelling(Place place, String pattern) {
    String text = place.node().toString();
    Finding finding =
        SchemaFaults.VALUE.at(place.valueSpan(), quote(text) + " is not a valid " + place.noun());
    Pattern allowed = Pattern.compile(pattern);
    String dashed = text.strip().replaceAll("[_\\s]+", "-");
    for (String candidate : List.of(dashed, dashed.toLowerCase(Locale.ROOT))) {
      if (allowed.matcher(candidate).find()) {
        return finding
            .withHelp("write " + quote(candidate) + (isFamilyName(place) ? SHIPPED_NAME : ""))
            .withFix(Fix.unsafe("write " + quote(candidate), place.node().span(), candidate));
      }
    }
    return finding.withHelp("it must match " + pattern);
  }

  private static Finding conflict(Violation violation, Place place) {
    if (place.node() instanceof Mapping mapping) {
      Set<String> keys = new TreeSet<>();
      violation
          .error()
          .getSchemaNode()
          .findValues("required")
          .forEach(list -> keys.addAll(words(list)));
      if (violation.error().getEvaluationPath().contains("dependencies")) {
        keys.add(violation.error().getEvaluationPath().getParent().getName(-1));
      }
      List<String> present = keys.stream().filter(mapping::has).toList();
      if (present.size() > 1) {
        return SchemaFaults.CONFLICT
            .at(mapping.keySpan(present.get(0)), listed(present) + " exclude each other")
            .withRelated(mapping.keySpan(present.get(1)), quote(present.get(1)) + " is here");
      }
    }
    return invalid(
        place,
        place.node() instanceof Scalar value
            ? "may not be " + quote(value)
            : "is not allowed in this form");
  }

  private static Finding invalid(Place place, String fault) {
    return SchemaFaults.VALUE.at(place.valueSpan(), place.noun() + " " + fault);
  }

  private static String reason(Error error) {
    return Phrases.visible(error.getMessage());
  }

  private static List<Error> errors(Violation violation) {
    return violation.alternatives().isEmpty()
        ? List.of(violation.error())
        : violation.alternatives();
  }

  private static List<String> words(JsonNode schema) {
    List<String> words = new ArrayList<>();
    schema.forEach(word -> words.add(word.asText()));
    return schema.isArray() ? words : List.of(schema.asText());
  }
}
