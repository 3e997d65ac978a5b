package dev.nlspec.site.view;

import static java.util.Objects.requireNonNull;

import dev.nlspec.model.Element;
import dev.nlspec.model.Index;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Use;
import dev.nlspec.site.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Links to those who use an element. */
record Usage(Index index, Anchors anchors) {
  /** A selector that stands for more fields is not linked with each, to keep the page small. */
  static final int MOST_TARGETS = 8;

  List<Text> of(Element element) {
    if (element instanceof Operation) {
      // An operation's notifications are listed with its facts already.
      return List.of();
    }
    Map<String, Text> links = new LinkedHashMap<>();
    for (Use use : index.usesOf(element)) {
      Element user = use.from();
      // A user without an anchor is hidden by a later namesake.
      if (user != null && !anchors.of(user).isEmpty() && use.targets().size() <= MOST_TARGETS) {
        Element named =
            use.kind() == Use.Kind.SUBSET_MEMBER ? requireNonNull(index.ownerOf(user)) : user;
        links.computeIfAbsent(anchors.of(user), anchor -> anchors.link(index.pathOf(named), user));
      }
    }
    return List.copyOf(links.values());
  }
}
