package dev.nlspec.site.view;

import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Element;
import dev.nlspec.model.Family;
import dev.nlspec.model.Format;
import dev.nlspec.model.SubMessage;
import dev.nlspec.site.text.Doc;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Builds the attribute trees of one page. A set is spelt out where it first appears, and wherever
 * it is small; elsewhere it is left to a branch that all its uses share. So a page grows with the
 * spec, and not with the number of paths through its nests.
 */
final class Trees {
  private static final int SMALL = 60;
  private static final int DEEPEST = 12;
  private static final int MOST_REPEATED_NODES = 4000;
  private static final int SUMMARY_WIDTH = 90;

  private final Family family;
  private final Anchors anchors;
  private final Function<Element, Doc> docs;
  private final Set<String> shown = new HashSet<>();
  private final Map<String, Integer> sizes = new HashMap<>();
  private final Set<String> deferred = new HashSet<>();
  private final Deque<Element> unbuilt = new ArrayDeque<>();
  private final List<String> path = new ArrayList<>();
  private final Function<Element, String> errata;
  private final List<Attribute> nests = new ArrayList<>();
  private Predicate<List<Attribute>> required = way -> false;
  private int repeated;

  Trees(
      Family family,
      Anchors anchors,
      Function<Element, Doc> docs,
      Function<Element, String> errata) {
    this.errata = errata;
    this.family = family;
    this.anchors = anchors;
    this.docs = docs;
  }

  /**
   * Returns the trees of some attributes. {@code demanded} is given the nests that lead to an
   * attribute and then the attribute, and tells whether a request needs it.
   */
  List<Page.TreeNode> of(List<Attribute> attributes, Predicate<List<Attribute>> demanded) {
    required = demanded;
    return nodes(attributes, true);
  }

  /** Returns the branches that the trees so far have left for later. */
  List<Page.Branch> branches() {
    // A branch serves many requests, so nothing in it is marked as required.
    required = way -> false;
    List<Page.Branch> branches = new ArrayList<>();
    while (!unbuilt.isEmpty()) {
      Element container = unbuilt.remove();
      branches.add(new Page.Branch(anchors.of(container), nodes(membersOf(container), false)));
    }
    return branches;
  }

  private List<Page.TreeNode> nodes(List<? extends Element> members, boolean mayOpen) {
    List<Page.TreeNode> nodes = new ArrayList<>();
    for (Element member : members) {
      nodes.add(node(member, mayOpen));
    }
    return nodes;
  }

  private Page.TreeNode node(Element member, boolean mayOpen) {
    Element inside = inside(member);
    String anchor = inside == null ? "" : anchors.of(inside);
    String state = "leaf";
    List<Page.TreeNode> children = List.of();
    int depth = nests.size();
    if (member instanceof Attribute attribute) {
      nests.add(attribute);
    }
    boolean demanded = nests.size() > depth && required.test(nests);
    if (path.contains(anchor)) {
      state = "recursive";
    } else if (inside != null && sizeOf(inside) > 0 && mayOpen && isSpeltOut(inside, anchor)) {
      state = "open";
      path.add(anchor);
      children = nodes(membersOf(inside), true);
      path.remove(path.size() - 1);
    } else if (inside != null && sizeOf(inside) > 0) {
      state = "deferred";
      if (deferred.add(anchor)) {
        unbuilt.add(inside);
      }
    }
    nests.subList(depth, nests.size()).clear();
    String type =
        member instanceof Attribute attribute
            ? FieldWords.brief(attribute)
            : "format"
                + (member.source().has("fixed-header")
                    ? ", struct " + member.source().text("fixed-header", "")
                    : "");
    return new Page.TreeNode(
        anchors.of(member),
        member.name(),
        member instanceof Attribute attribute ? String.valueOf(attribute.id()) : "",
        type,
        docs.apply(member).summary(SUMMARY_WIDTH),
        anchor,
        inside == null ? "" : inside.name(),
        state,
        children,
        errata.apply(member),
        demanded);
  }

  private boolean isSpeltOut(Element container, String anchor) {
    if (path.size() >= DEEPEST) {
      return false;
    }
    if (shown.add(anchor)) {
      return true;
    }
    boolean affordable = sizeOf(container) <= SMALL && repeated < MOST_REPEATED_NODES;
    repeated += affordable ? membersOf(container).size() : 0;
    return affordable;
  }

  /** Returns how many nodes lie below a container, counting no further than past {@link #SMALL}. */
  private int sizeOf(Element container) {
    Integer known = sizes.putIfAbsent(anchors.of(container), 1);
    if (known != null) {
      return known;
    }
    int size = 0;
    for (Element member : membersOf(container)) {
      Element inside = inside(member);
      size = Math.min(SMALL + 1, size + 1 + (inside == null ? 0 : sizeOf(inside)));
    }
    sizes.put(anchors.of(container), size);
    return size;
  }

  private @Nullable Element inside(Element member) {
    if (member instanceof Attribute attribute) {
      return attribute.subMessage() == null
          ? family.sets().find(attribute.nestedSet())
          : family.subMessages().find(attribute.subMessage());
    }
    return family.sets().find(((Format) member).attributeSet());
  }

  private static List<? extends Element> membersOf(Element container) {
    return container instanceof AttributeSet set
        ? set.attributes().stream().filter(attribute -> !attribute.type().isFiller()).toList()
        : ((SubMessage) container).formats().list();
  }
}
