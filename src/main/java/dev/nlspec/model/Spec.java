package dev.nlspec.model;

import dev.nlspec.finding.Finding;
import dev.nlspec.yaml.Document;
import dev.nlspec.yaml.Mapping;
import dev.nlspec.yaml.Node;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A spec file and what could be made of it.
 *
 * @param family null if the file holds no spec at all; {@link #faults} then says why
 */
public record Spec(Path file, Document document, @Nullable Family family) {
  public static Spec load(Path file) {
    return of(file, Document.load(file));
  }

  public static Spec of(Path file, Document document) {
    Mapping tree = treeOf(document);
    return new Spec(file, document, tree == null ? null : Family.resolve(tree));
  }

  /** Returns a document's tree if it looks like a spec, however broken. */
  public static @Nullable Mapping treeOf(Document document) {
    if (document.root() instanceof Mapping root
        && (root.has("attribute-sets")
            || root.has("operations")
            || (!root.has("$schema") && (root.has("name") || root.has("protocol"))))) {
      return root;
    }
    return null;
  }

  /**
   * Returns whether a file is meant as a spec, going by its text, so that a broken spec counts too.
   */
  public static boolean looksLikeSpec(Document document) {
    return document.root() instanceof Mapping root
        ? (root.has("attribute-sets") && !isFragment(root))
            || root.text("protocol", "").matches("genetlink.*|netlink-raw")
        : Pattern.compile("(?m)^(attribute-sets:|protocol: *(genetlink|netlink-raw))")
            .matcher(document.source().text())
            .find();
  }

  public boolean looksLikeSpec() {
    return looksLikeSpec(document);
  }

  /**
   * Returns whether a file is a fragment, such as an overlay, which has no name. A file with a doc
   * and operations is a whole spec whose name was forgotten.
   */
  private static boolean isFragment(Mapping root) {
    return !root.has("name") && !(root.has("doc") && root.has("operations"));
  }

  /** Returns why a document has no {@link #treeOf tree}. */
  private static List<Finding> whyNoSpec(Document document) {
    Node root = document.root();
    if (root == null) {
      return document.findings();
    }
    if (!(root instanceof Mapping mapping)) {
      return List.of(
          ModelFaults.NOT_A_SPEC.at(
              root.span().firstLine(),
              "this is not a netlink spec: the top level is " + root.description()));
    }
    return List.of(
        mapping.has("$schema")
            ? ModelFaults.NOT_A_SPEC
                .at(mapping.keySpan("$schema"), "this is a JSON Schema, not a netlink spec")
                .withHelp("in a kernel tree, the specs are in the 'specs' folder beside it")
            : ModelFaults.NOT_A_SPEC.at(
                mapping.head(),
                "this is not a netlink spec: it has no 'name', 'attribute-sets' or 'operations'"));
  }

  /** Returns the family if all its numbers can be relied on; else {@link #faults} says why not. */
  public @Nullable Family resolved() {
    return family == null || !family.gaps().isEmpty() ? null : family;
  }

  /** Returns what keeps the family's numbers from being known; nothing if they can be relied on. */
  public List<Finding> faults() {
    return ElementPaths.assign(
        document.root(), family == null ? whyNoSpec(document) : family.gaps());
  }
}
