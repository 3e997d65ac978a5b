package dev.nlspec.yaml;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The habits of one file, which an edit keeps to. Internal. */
public final class Style {
  private final List<String> usualOrder;

  /** For "a b", how often key a stands before key b. */
  private final Map<String, Integer> before = new HashMap<>();

  private int loneDashes;
  private int otherDashes;

  /** Takes the order of keys for those that the file never has together. */
  public Style(Node root, List<String> usualOrder) {
    this.usualOrder = usualOrder;
    learn(root);
  }

  private void learn(Node node) {
    if (node instanceof Mapping mapping && !node.isAlias()) {
      List<Mapping.Pair> pairs = KeyEdits.writtenIn(mapping);
      List<String> keys =
          pairs.stream().map(pair -> pair.key().text()).filter(usualOrder::contains).toList();
      for (int i = 0; i < keys.size(); i++) {
        for (String later : keys.subList(i + 1, keys.size())) {
          before.merge(keys.get(i) + " " + later, 1, Integer::sum);
        }
      }
      pairs.forEach(pair -> learn(pair.value()));
    } else if (node instanceof Sequence list && !node.isAlias()) {
      for (Node item : list.items()) {
        if (!list.isFlow()
            && item instanceof Mapping mapping
            && !mapping.isFlow()
            && !item.isAlias()) {
          loneDashes += KeyEdits.startsLine(item.span()) ? 1 : 0;
          otherDashes += KeyEdits.startsLine(item.span()) ? 0 : 1;
        }
        learn(item);
      }
    }
  }

  /** Returns whether one key belongs before another. */
  boolean precedes(String key, String other) {
    int votes =
        before.getOrDefault(key + " " + other, 0) - before.getOrDefault(other + " " + key, 0);
    return votes != 0
        ? votes > 0
        : !usualOrder.contains(other)
            || (usualOrder.contains(key) && usualOrder.indexOf(key) < usualOrder.indexOf(other));
  }

  /** Returns whether a mapping in a list starts on the line after its dash. */
  boolean hasLoneDashes() {
    return loneDashes > otherDashes;
  }
}
