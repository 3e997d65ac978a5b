package dev.nlspec.model;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Span;
import dev.nlspec.yaml.Mapping;
import dev.nlspec.yaml.Node;
import dev.nlspec.yaml.Scalar;
import dev.nlspec.yaml.Sequence;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Names the element at a place, as in {@code operations/get/do/reply/nat-dst}. */
public final class ElementPaths {
  private static final Set<String> SECTIONS = Set.of("do", "dump", "request", "reply", "event");
  private static final Set<String> LISTS =
      Set.of("attributes", "list", "entries", "members", "formats");

  private ElementPaths() {}

  /** Returns the findings in reading order, without repeats, each with the path of its place. */
  public static List<Finding> assign(@Nullable Node root, Collection<Finding> findings) {
    List<Finding> placed = new ArrayList<>();
    for (Finding finding : ModelFaults.limited(findings)) {
      placed.add(finding.path().isEmpty() ? finding.withPath(of(root, finding.span())) : finding);
    }
    return placed;
  }

  /** Returns the path, which is empty outside of every key. */
  public static String of(@Nullable Node root, Span place) {
    List<String> steps = new ArrayList<>();
    Node node = root;
    while (node != null) {
      node =
          node instanceof Mapping mapping
              ? stepInto(mapping, place.start(), steps)
              : node instanceof Sequence list ? stepInto(list, place.start(), steps) : null;
    }
    return String.join("/", steps);
  }

  private static @Nullable Node stepInto(Mapping mapping, int offset, List<String> steps) {
    for (Mapping.Pair pair : mapping.pairs()) {
      if (pair.key().site().start() <= offset && offset <= pair.value().site().end()) {
        String key = pair.key().text();
        if (steps.isEmpty() || SECTIONS.contains(key)) {
          steps.add(key);
          return pair.value();
        }
        return LISTS.contains(key) ? pair.value() : null;
      }
    }
    return null;
  }

  private static @Nullable Node stepInto(Sequence list, int offset, List<String> steps) {
    int low = 0;
    int high = list.items().size() - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      Node item = list.items().get(middle);
      if (offset < item.site().start()) {
        high = middle - 1;
      } else if (offset > item.site().end()) {
        low = middle + 1;
      } else {
        String index = String.valueOf(middle);
        steps.add(
            item instanceof Mapping mapping
                ? mapping.text(
                    "name",
                    steps.get(0).equals("sub-messages") ? mapping.text("value", index) : index)
                : item instanceof Scalar name ? name.text() : index);
        return item;
      }
    }
    return null;
  }
}
