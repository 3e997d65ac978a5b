package dev.nlspec.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nlspec.model.Family;
import dev.nlspec.model.Spec;
import dev.nlspec.model.SpecPaths;
import dev.nlspec.yaml.Document;
import dev.nlspec.yaml.Mapping;
import java.util.List;
import java.util.regex.Pattern;

/** Builds specs from fragments. */
public final class Specs {
  public static final String SPDX =
      "# SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause)\n";

  private Specs() {}

  /** Returns a fragment with the licence line and the required keys that it lacks. */
  public static String complete(String fragment) {
    return SPDX + withRequiredKeys(fragment);
  }

  public static String withRequiredKeys(String fragment) {
    StringBuilder text = new StringBuilder(fragment);
    for (String pair :
        List.of("name: demo", "doc: A demo.", "attribute-sets: []", "operations: {list: []}")) {
      String key = pair.substring(0, pair.indexOf(':'));
      if (!Pattern.compile("(?m)^(«[^|\n]*\\|?)?" + key + "»?:").matcher(fragment).find()) {
        text.append(pair).append('\n');
      }
    }
    return text.toString();
  }

  /**
   * Returns a fragment whose sets each nest the next one twice, so that paths double at every
   * level.
   */
  public static String branching(int depth) {
    StringBuilder text = new StringBuilder("attribute-sets:\n");
    for (int i = 0; i < depth; i++) {
      String nest = "type: nest, nested-attributes: s" + (i + 1) % depth + "}";
      text.append(
          "  - {name: s"
              + i
              + ", attributes: [{name: a, "
              + nest
              + ", {name: b, "
              + nest
              + ", {name: c, type: u32}]}\n");
    }
    return text
        + "operations:\n"
        + "  list:\n"
        + "    - {name: get, doc: d, attribute-set: s0, do: {request: &all {attributes: [a, b, c]},"
        + " reply: *all}}\n";
  }

  public static Document document(String text) {
    return Document.load("demo.yaml", text.getBytes(UTF_8));
  }

  public static Family family(String fragment) {
    return Family.resolve((Mapping) document(complete(fragment)).requireRoot());
  }

  public static List<Family> corpus(String release) {
    return SpecPaths.in(Needs.corpus(release)).stream()
        .map(file -> Spec.load(file).family())
        .toList();
  }
}
