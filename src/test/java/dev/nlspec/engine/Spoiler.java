package dev.nlspec.engine;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Random;

/** Makes the mistakes of a spec's author in a copy of a {@link SoundFamily}. */
final class Spoiler {
  final ObjectNode spec;
  private final Random random;

  /** Spoils some parts of the spec, at least one, and each in one way. */
  Spoiler(ObjectNode sound, Random random) {
    this.spec = sound.deepCopy();
    this.random = random;
    List<Runnable> parts =
        List.of(
            this::version,
            this::state,
            this::mode,
            this::struct,
            this::type,
            this::ids,
            () -> swap(list("/operations/list"), 0, 3));
    while (spec.equals(sound)) {
      parts.stream().filter(part -> random.nextInt(3) == 0).forEach(Runnable::run);
    }
  }

  private void version() {
    if (spec.has("version")) {
      oneOf(() -> spec.remove("version"), () -> spec.put("version", 9));
    }
  }

  private void state() {
    ArrayNode entries = list("/definitions/0/entries");
    oneOf(
        () -> entries.remove(0),
        () -> swap(entries, 0, entries.size()),
        () -> {
          entries.remove(0);
          swap(entries, 0, entries.size());
        });
  }

  private void mode() {
    ObjectNode mode = (ObjectNode) spec.at("/definitions/1");
    oneOf(() -> mode.put("type", "flags"), () -> mode.put("value-start", 1));
  }

  private void struct() {
    ArrayNode members = list("/definitions/2/members");
    ObjectNode member = (ObjectNode) members.get(2 + random.nextInt(4));
    String type = member.get("type").asText();
    oneOf(
        () -> members.remove(spec.has("protonum") ? 1 : members.size()),
        () -> ((ObjectNode) members.get(1)).put("len", 1),
        () -> member.put("type", type.charAt(0) + "64"),
        () -> SoundFamily.setType(member, "u8"),
        () -> member.remove("byte-order"),
        () -> member.put("type", type.replace('s', 'u')));
  }

  private void type() {
    ObjectNode attribute =
        (ObjectNode) list("/attribute-sets/0/attributes").get(3 + random.nextInt(4));
    String type = SoundFamily.INTEGERS.get(random.nextInt(SoundFamily.INTEGERS.size()));
    oneOf(
        () -> SoundFamily.setType(attribute, type),
        () -> SoundFamily.setType(attribute, random.nextBoolean() ? "string" : "flag"));
  }

  private void ids() {
    ArrayNode attributes = list("/attribute-sets/0/attributes");
    ObjectNode jump = (ObjectNode) attributes.get(5);
    Runnable dropPad = () -> attributes.remove(attributes.findValuesAsText("name").indexOf("pad"));
    oneOf(
        dropPad,
        () -> swap(attributes, 0, 5),
        () -> jump.remove("value"),
        () -> jump.put("value", 50),
        () -> SoundFamily.setKey((ObjectNode) attributes.get(6), "value", "60"),
        () -> {
          dropPad.run();
          swap(attributes, 0, 4);
        });
  }

  private void swap(ArrayNode list, int from, int to) {
    int one = from + random.nextInt(to - from - 1);
    int other = one + 1 + random.nextInt(to - one - 1);
    list.set(one, list.set(other, list.get(one)));
  }

  private ArrayNode list(String pointer) {
    return (ArrayNode) spec.at(pointer);
  }

  private void oneOf(Runnable... ways) {
    ways[random.nextInt(ways.length)].run();
  }
}
