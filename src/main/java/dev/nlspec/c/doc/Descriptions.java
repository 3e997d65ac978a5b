package dev.nlspec.c.doc;

import dev.nlspec.c.doc.Outline.Body;
import dev.nlspec.c.doc.Outline.Item;
import dev.nlspec.c.text.Tokens;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The texts of all symbols of one header. It does not change once it is made. */
final class Descriptions {
  private final Path file;

  /** These two are keyed by {@link #key}. */
  private final Map<String, Passage> texts = new HashMap<>();

  private final Map<String, Passage> enumTexts = new HashMap<>();

  Descriptions(Path file, byte[] bytes) {
    this.file = file;
    Layout layout = new Layout(Tokens.withLineFeeds(bytes));
    Outline outline = new Outline(layout.tokens());
    Neighbours neighbours = new Neighbours(layout, outline.items());
    NamedTexts named = new NamedTexts(layout, outline);
    Map<Body, Passage> ofBodies = new HashMap<>();
    for (Body body : outline.bodies()) {
      named
          .of(body)
          .ifPresent(
              text -> {
                ofBodies.put(body, text);
                texts.put(key(body.tag(), layout.line(body.open() - 1)), text);
              });
    }
    Item previous = null;
    for (Item item : outline.items()) {
      // In 'A,' and then '#define A A', the two are one symbol.
      Item meant =
          previous != null
                  && item.body() == null
                  && previous.body() != null
                  && previous.name().equals(item.name())
              ? previous
              : item;
      String key = key(item.name(), item.line());
      named.of(meant).or(() -> neighbours.of(meant)).ifPresent(text -> texts.put(key, text));
      Body body = meant.body();
      if (body != null && body.isEnum() && ofBodies.containsKey(body)) {
        enumTexts.put(key, ofBodies.get(body));
      }
      previous = item;
    }
  }

  private static String key(String name, int line) {
    return name + ":" + line;
  }

  Optional<HeaderComment> of(String name, int line) {
    return located(texts.get(key(name, line)));
  }

  Optional<HeaderComment> ofEnumWith(String name, int line) {
    return located(enumTexts.get(key(name, line)));
  }

  private Optional<HeaderComment> located(@Nullable Passage passage) {
    return Optional.ofNullable(passage)
        .map(found -> new HeaderComment(found.text(), file, found.line()));
  }
}
