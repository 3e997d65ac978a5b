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
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Says what is wrong with a value, in a spec author's words. */
final class Wording {
  static final String UNQUOTE = "remove the quotes";

  private static final String SHIPPED_NAME =
      "; a family that has shipped keeps its name, with 'protocol: genetlink-c'";
  private static final Map<String, String> TYPES =
      Map.ofEntries(
          Map.entry("string", "text"),
          Map.entry("integer", "a whole number"),
          Map.entry("number", "a number"),
          Map.entry("boolean", "true or false"),
          Map.entry("array", "a list"),
          Map.entry("object", "a mapping"),
          Map.entry("null", "empty"));

  /** What each key that holds a reference must name. Quoting a number there would not help. */
  private static final Map<String, String> NAMES =
      Map.ofEntries(
          Map.entry("flags-mask", "a 'flags' definition"),
          Map.entry("enum", "an 'enum' or 'flags' definition"),
          Map.entry("struct", "a 'struct' definition"),
          Map.entry("fixed-header", "a 'struct' definition"),
          Map.entry("nested-attributes", "an attribute set"),
          Map.entry("attribute-set", "an attribute set"),
          Map.entry("subset-of", "an attribute set"),
          Map.entry("notify", "an operation"),
          Map.entry("mcgrp", "a multicast group"),
          Map.entry("selector", "an attribute"));

  /** Up to so many allowed words are all listed. */
  private static final int MOST_CHOICES = 7;

  /** Of a longer list, only so many are shown. */
  private static final int NEAREST_CHOICES = 4;

  /** A longer text is no misspelt word, and its edit distance would take long to work out. */
  private static final int LONGEST_WORD = 100;

  private Wording() {}

  /** Returns "under 'checks'" and the like, for keys of the {@link Vocabulary}. */
  static String under(List<String> parents) {
    if (parents.equals(List.of(Vocabulary.TOP))) {
      return "at the top level";
    }
    return (parents.stream().allMatch(Vocabulary::takesList) ? "in an item of " : "under ")
        + either(parents);
  }

  /** Returns the allowed words, or of many those that are most like the written one. */
  static String choices(String written, List<String> allowed) {
    if (allowed.size() <= MOST_CHOICES) {
      return either(allowed);
    }
    return "one such as "
        + either(
            allowed.stream()
                .sorted(
                    Comparator.comparingInt(
                        word ->
                            written.length() > LONGEST_WORD ? 0 : Spelling.distance(written, word)))
                .limit(NEAREST_CHOICES)
                .toList());
  }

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
          .withHelp("use " + choices("", allowed));
    }
    Finding finding =
        SchemaFaults.VALUE.at(
            place.valueSpan(),
            quote(value) + " is not a valid value for " + quote(String.valueOf(place.key())));
    if (value.text().equals("array-nest") && allowed.contains("indexed-array")) {
      return finding.withHelp("it is now written 'indexed-array', with 'sub-type: nest'");
    }
    Optional<String> synonym = Synonyms.word(value.text(), allowed);
    if (synonym.isPresent()) {
      return translated(finding, place, synonym.get());
    }
    if (value.text().matches("[us]\\d{1,3}") && allowed.contains("u32")) {
      return oddWidth(finding, value);
    }
    return Spelling.nearest(value.text(), allowed)
        .map(near -> meaning(finding, value, near))
        .orElse(finding.withHelp("use " + choices(value.text(), allowed)));
  }

  private static Finding meaning(Finding finding, Scalar value, String word) {
    return finding
        .withHelp("did you mean " + quote(word) + "?")
        .withFix(Fix.unsafe("write " + quote(word), value.span(), word));
  }

  private static Finding translated(Finding finding, Place place, String word) {
    Span span = place.node().span();
    Mapping parent = place.parent();
    String key = word.equals("indexed-array") ? "sub-type" : "byte-order";
    Optional<String> value =
        key.equals("sub-type") ? Optional.of("nest") : Synonyms.byteOrder(place.node().toString());
    String help = "write " + quote(word);
    String text = word;
    if (value.isPresent() && parent != null && !parent.has(key)) {
      String pair = key + ": " + value.get();
      help += ", with " + quote(pair);
      text +=
          (parent.isFlow()
                  ? ", "
                  : span.source().lineEnd() + " ".repeat(place.keySpan().column() - 1))
              + pair;
    }
    return finding.withHelp(help).withFix(Fix.unsafe(help, span, text));
  }

  /** Swapped digits show the width that was meant; any other width is a guess. */
  private static Finding oddWidth(Finding finding, Scalar value) {
    String sign = value.text().substring(0, 1);
    List<String> widths = Stream.of(8, 16, 32, 64).map(bits -> sign + bits).toList();
    String swapped = sign + new StringBuilder(value.text().substring(1)).reverse();
    return widths.contains(swapped)
        ? meaning(finding, value, swapped)
        : finding.withHelp("use " + either(widths));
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
        && scalar.isQuotedNumber()
        && wanted.contains("a whole number")) {
      return SchemaFaults.TYPE
          .at(place.valueSpan(), place.noun() + " is a number in quotes, which makes it text")
          .withHelp(UNQUOTE)
          .withFix(Fix.unsafe(UNQUOTE, scalar.span(), scalar.text()));
    }
    if (node instanceof Scalar scalar
        && scalar.text().matches("true|false")
        && !scalar.isPlain()
        && wanted.contains("true or false")) {
      return finding.withHelp(UNQUOTE).withFix(Fix.unsafe(UNQUOTE, scalar.span(), scalar.text()));
    }
    Optional<String> wrapped = wrapped(place, wanted);
    if (wrapped.isPresent()) {
      return finding.withHelp("write " + quote(wrapped.get()));
    }
    String named = NAMES.get(String.valueOf(place.key()));
    if (named != null
        && !place.item()
        && node instanceof Scalar scalar
        && scalar.integer() != null) {
      return SchemaFaults.TYPE
          .at(place.valueSpan(), place.noun() + " names " + named + ", but it is a number")
          .withHelp("write the name of " + named);
    }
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

  /**
   * Returns what to write for bare names that lack their brackets, or a group that lacks its key.
   */
  private static Optional<String> wrapped(Place place, List<String> wanted) {
    if (!(place.node() instanceof Scalar scalar)
        || !scalar.isPlain()
        || scalar.text().length() > LONGEST_WORD
        || !scalar.text().matches("[a-z][\\w-]*+(, *+[a-z][\\w-]*+)*+")) {
      return Optional.empty();
    }
    if (place.noun().equals("a multicast group") && !scalar.text().contains(",")) {
      return Optional.of("name: " + scalar.text());
    }
    String key = String.valueOf(place.key());
    boolean ofNames =
        Vocabulary.below(key).isEmpty()
            || key.equals("entries")
            || (key.equals("attributes") && !place.owner().equals("an attribute set"));
    return ofNames && wanted.equals(List.of("a list")) && !place.item()
        ? Optional.of("[" + scalar.text() + "]")
        : Optional.empty();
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
