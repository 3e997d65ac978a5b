package dev.nlspec.c.doc;

import dev.nlspec.c.doc.KernelDoc.Entry;
import dev.nlspec.c.doc.Outline.Body;
import dev.nlspec.c.doc.Outline.Item;
import dev.nlspec.c.text.Comment;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The kernel-doc of a header: texts that name what they describe. */
final class NamedTexts {
  /** In these maps, a name with two different texts has none, since one of them is a mistake. */
  private final Map<String, Optional<Passage>> constants = new HashMap<>();

  private final Map<String, Optional<Passage>> types = new HashMap<>();

  /** By the struct's tag, and then the member's name. */
  private final Map<String, Map<String, Optional<Passage>>> members = new HashMap<>();

  NamedTexts(Layout layout, Outline outline) {
    Map<Integer, Body> starting = new HashMap<>();
    outline.bodies().forEach(body -> starting.put(body.keyword(), body));
    Map<Integer, Body> around = new HashMap<>();
    outline.items().stream()
        .filter(item -> item.body() != null)
        .forEach(item -> around.put(item.first(), item.body()));
    for (Comment comment : layout.comments()) {
      KernelDoc doc = new KernelDoc(comment);
      Body body = around.getOrDefault(comment.before(), starting.get(comment.before()));
      String tag = doc.tag().isEmpty() && body != null ? body.owner().tag() : doc.tag();
      if (!doc.tag().isEmpty()
          && !around.containsKey(comment.before())
          && comment.line() != layout.line(comment.before() - 1)) {
        doc.description().ifPresent(text -> add(types, doc.tag(), text));
      }
      for (Entry entry : doc.entries()) {
        add(constants, entry.name(), entry.passage());
        if (!tag.isEmpty()) {
          add(members.computeIfAbsent(tag, key -> new HashMap<>()), entry.name(), entry.passage());
        }
      }
    }
  }

  private static void add(Map<String, Optional<Passage>> texts, String name, Passage text) {
    texts.merge(
        name,
        Remarks.withoutType(text),
        (first, second) ->
            first.filter(known -> second.map(Passage::text).equals(Optional.of(known.text()))));
  }

  Optional<Passage> of(Body body) {
    return types.getOrDefault(body.tag(), Optional.empty());
  }

  Optional<Passage> of(Item item) {
    Body body = item.body();
    Map<String, Optional<Passage>> texts =
        body == null || body.isEnum()
            ? constants
            : members.getOrDefault(body.owner().tag(), Map.of());
    return texts.getOrDefault(item.name(), Optional.empty());
  }
}
