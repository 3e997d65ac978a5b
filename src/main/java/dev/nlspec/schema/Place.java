package dev.nlspec.schema;

import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;

import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.Span;
import dev.nlspec.yaml.Mapping;
import dev.nlspec.yaml.Node;
import dev.nlspec.yaml.Scalar;
import dev.nlspec.yaml.Sequence;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where in a spec a violation lies.
 *
 * @param key the nearest key on the way, which for a list item is the list's; null at the top
 * @param owner what that key belongs to, in words, such as "an attribute"
 * @param parent the mapping that holds that key
 */
record Place(
    Node node, @Nullable Scalar key, boolean item, String owner, @Nullable Mapping parent) {
  private static final Map<String, String> ITEMS =
      Map.ofEntries(
          Map.entry("definitions", "definition"),
          Map.entry("entries", "entry"),
          Map.entry("members", "struct member"),
          Map.entry("attribute-sets", "attribute set"),
          Map.entry("attributes", "attribute"),
          Map.entry("sub-messages", "sub-message"),
          Map.entry("formats", "format"),
          Map.entry("operations/list", "operation"),
          Map.entry("mcast-groups/list", "multicast group"));

  static Place find(Node root, List<Object> steps) {
    Place place = new Place(root, null, false, "", null);
    for (Object step : steps) {
      if (step instanceof Integer index && place.node instanceof Sequence list) {
        place = new Place(list.items().get(index), place.key, true, place.owner, place.parent);
      } else if (place.node instanceof Mapping mapping) {
        Mapping.Pair pair = requireNonNull(mapping.pair(step.toString()));
        place = new Place(pair.value(), pair.key(), false, place.noun(), mapping);
      }
    }
    return place;
  }

  /** Returns what the node is, such as "an attribute" or "'checks'". */
  String noun() {
    if (key == null) {
      return "the spec";
    }
    if (!item) {
      return quote(key);
    }
    String kind =
        ITEMS.getOrDefault(key.text(), ITEMS.get(owner.replace("'", "") + "/" + key.text()));
    return kind == null ? "an item of " + quote(key) : Phrases.a(kind);
  }

  Span keySpan() {
    return key == null ? valueSpan() : key.span();
  }

  /** Returns the place to show for a fault in the value: never an empty span, never many lines. */
  Span valueSpan() {
    if (node instanceof Scalar) {
      Span span = node.span().firstLine();
      if (span.start() < span.end()) {
        return span;
      }
      return item || key == null
          ? span.source().span(Math.max(0, span.start() - 1), span.end())
          : key.span();
    }
    return node.isAlias() || item || key == null ? node.site().firstLine() : key.span();
  }
}
