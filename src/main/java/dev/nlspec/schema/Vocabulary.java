package dev.nlspec.schema;

import dev.nlspec.io.InputFiles;
import dev.nlspec.yaml.Document;
import dev.nlspec.yaml.Mapping;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Which keys of the language stand under which, at any level. Read when a spec first has a fault.
 */
final class Vocabulary {
  /** Stands for the top of the file, as if it were a key. */
  static final String TOP = "";

  private static final Mapping LANGUAGE =
      (Mapping)
          Document.load("language.json", InputFiles.bundled("schemas/language.json").orElseThrow())
              .requireRoot();
  private static final Map<String, Set<String>> BELOW = new LinkedHashMap<>();
  private static final Set<String> LISTS = new HashSet<>();

  static {
    learn(TOP, LANGUAGE);
  }

  private Vocabulary() {}

  private static void learn(String key, Mapping schema) {
    Set<String> below = BELOW.computeIfAbsent(key, k -> new LinkedHashSet<>());
    String reference = schema.text("$ref");
    if (reference != null) {
      learn(
          key,
          LANGUAGE
              .mapping("definitions")
              .mapping(reference.substring(reference.lastIndexOf('/') + 1)));
    }
    schema.items("allOf").forEach(part -> learn(key, (Mapping) part));
    if (schema.has("items")) {
      LISTS.add(key);
      learn(key, schema.mapping("items"));
    }
    for (Mapping.Pair property : schema.mapping("properties").pairs()) {
      below.add(property.key().text());
      learn(property.key().text(), (Mapping) property.value());
    }
  }

  static List<String> keys() {
    return BELOW.keySet().stream().filter(Vocabulary::isKey).toList();
  }

  static boolean isKey(String word) {
    return !word.equals(TOP) && BELOW.containsKey(word);
  }

  static boolean takesList(String key) {
    return LISTS.contains(key);
  }

  /** Returns the keys of a key's mapping, or of the items of its list. */
  static Set<String> below(String key) {
    return BELOW.getOrDefault(key, Set.of());
  }

  /** Returns the keys under which a key may stand. */
  static List<String> above(String key) {
    return BELOW.keySet().stream().filter(parent -> below(parent).contains(key)).toList();
  }
}
