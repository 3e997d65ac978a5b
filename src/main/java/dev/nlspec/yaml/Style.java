package dev.nlspec.yaml;

import java.util.ArrayList;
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

  /** How many more flow lists have a space inside their brackets than have none. */
  private int spacedLists;

  /** The indentation of the last block mapping under a key. */
  private int step = 2;

  /** The same for the dash of a list. */
  private int listStep = 2;

  /** How far the keys of the last mapping in a list are from its dash. */
  private int itemStep = 2;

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
      pairs.forEach(this::learnStep);
      pairs.forEach(pair -> learn(pair.value()));
    } else if (node instanceof Sequence list && !node.isAlias()) {
      if (list.isFlow() && !list.items().isEmpty()) {
        spacedLists += list.span().text().startsWith("[ ") ? 1 : -1;
      }
      for (Node item : list.items()) {
        if (!list.isFlow()
            && item instanceof Mapping mapping
            && !mapping.isFlow()
            && !item.isAlias()) {
          loneDashes += KeyEdits.startsLine(item.span()) ? 1 : 0;
          otherDashes += KeyEdits.startsLine(item.span()) ? 0 : 1;
          itemStep = Math.max(2, item.span().column() - 1 - ListEdits.dashIndent(item));
        }
        learn(item);
      }
    }
  }

  private void learnStep(Mapping.Pair pair) {
    int column = pair.key().site().column();
    if (pair.value().isAlias()) {
      return;
    }
    if (pair.value() instanceof Mapping mapping && !mapping.isFlow()) {
      step = Math.max(1, mapping.span().column() - column);
    } else if (pair.value() instanceof Sequence list && !list.isFlow()) {
      listStep = Math.max(0, ListEdits.dashIndent(list.items().get(0)) + 1 - column);
    }
  }

  /** Returns a list on one line. */
  public String flowList(List<String> items) {
    String gap = spacedLists > 0 ? " " : "";
    return "[" + gap + String.join(", ", items) + gap + "]";
  }

  /** Returns the lines of a top-level key that holds a list of one item, which has one pair. */
  public List<String> section(String key, String listKey, String pair) {
    String dash = " ".repeat(step + listStep) + "-";
    List<String> lines = new ArrayList<>(List.of(key + ":", " ".repeat(step) + listKey + ":"));
    lines.addAll(
        hasLoneDashes()
            ? List.of(dash, " ".repeat(step + listStep + itemStep) + pair)
            : List.of(dash + " ".repeat(itemStep - 1) + pair));
    return lines;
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
