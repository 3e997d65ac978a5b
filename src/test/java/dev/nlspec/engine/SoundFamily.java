package dev.nlspec.engine;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nlspec.io.Json;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/** A random family whose spec, header and code agree. */
final class SoundFamily {
  static final List<String> INTEGERS =
      List.of("u8", "u16", "u32", "u64", "s8", "s16", "s32", "s64", "be16", "be32");
  private static final List<String> NAMES =
      List.of("alpha", "bravo", "delta", "gamma", "kilo", "omega");

  final ObjectNode spec = Json.object();
  final StringBuilder header = new StringBuilder("#include <linux/types.h>\n");
  final StringBuilder code =
      new StringBuilder("#include <linux/demo.h>\nvoid fill(struct sk_buff *skb) {\n");
  private final Random random;

  SoundFamily(Random random) {
    this.random = random;
    int version = 2 + random.nextInt(3);
    boolean raw = random.nextBoolean();
    spec.put("name", "demo").put("protocol", raw ? "netlink-raw" : "genetlink-legacy");
    if (raw) {
      spec.put("protonum", 0);
    } else {
      spec.put("version", version);
      header.append(
          "#define DEMO_FAMILY_NAME \"demo\"\n#define DEMO_FAMILY_VERSION " + version + "\n");
    }
    spec.put("uapi-header", "linux/demo.h").put("doc", "A demo.");
    ArrayNode definitions = spec.putArray("definitions");
    enumeration(definitions, "state", "unspec");
    enumeration(definitions, "mode", "first");
    struct(definitions.addObject(), raw);
    attributes(spec.putArray("attribute-sets").addObject());
    ArrayNode operations = spec.putObject("operations").putArray("list");
    header.append("enum { DEMO_CMD_UNSPEC");
    for (String name : NAMES.subList(0, 3)) {
      operations
          .addObject()
          .put("name", name)
          .put("doc", "Do.")
          .put("attribute-set", "demo")
          .putObject("do")
          .putObject("reply")
          .putArray("attributes")
          .add("alpha");
      header.append(", DEMO_CMD_" + upper(name));
    }
    header.append(" };\n");
    code.append("}\n");
  }

  private void enumeration(ArrayNode definitions, String name, String first) {
    ArrayNode entries =
        definitions.addObject().put("name", name).put("type", "enum").putArray("entries");
    boolean bare = random.nextBoolean();
    header.append("enum demo_" + name + " {");
    for (String entry :
        Stream.concat(Stream.of(first), NAMES.stream().limit(3 + random.nextInt(3))).toList()) {
      if (bare) {
        entries.add(entry);
      } else {
        entries.addObject().put("name", entry);
      }
      header.append(" DEMO_" + upper(name + "_" + entry) + ",");
    }
    header.append(" };\n");
  }

  /** It starts with a hole if the level can describe one, and each later member is aligned. */
  private void struct(ObjectNode struct, boolean raw) {
    ArrayNode members = struct.put("name", "demo-head").put("type", "struct").putArray("members");
    header.append("struct demo_head { __u8 family;");
    members.addObject().put("name", "family").put("type", "u8");
    members
        .addObject()
        .put("name", raw ? "pad" : "label")
        .put("type", raw ? "pad" : "binary")
        .put("len", 3);
    header.append(raw ? "" : " __u8 label[3];");
    for (int i = 0; i < 4; i++) {
      String type = List.of("u", "s", "be").get(random.nextInt(3)) + (i < 2 ? 32 : 16);
      setType(members.addObject().put("name", NAMES.get(i)), type);
      header.append(" __" + type + " " + NAMES.get(i) + ";");
    }
    header.append(" };\n");
  }

  /** The pad is in the first half, and the ids jump at the last but one. */
  private void attributes(ObjectNode set) {
    ArrayNode attributes = set.put("name", "demo").putArray("attributes");
    int pad = random.nextInt(3);
    header.append("enum { DEMO_A_UNSPEC,");
    for (String name : NAMES) {
      if (NAMES.indexOf(name) == pad) {
        attributes.addObject().put("name", "pad").put("type", "pad");
        header.append(" DEMO_A_PAD,");
      }
      String type = INTEGERS.get(random.nextInt(INTEGERS.size()));
      ObjectNode attribute = attributes.addObject().put("name", name);
      setType(attribute, type);
      header.append(" DEMO_A_" + upper(name));
      if (name.equals("kilo")) {
        setKey(attribute, "value", String.valueOf(10 + random.nextInt(20)));
        header.append(" = " + attribute.get("value").asText());
      }
      header.append(',');
      code.append("  nla_put_" + type + "(skb, DEMO_A_" + upper(name) + ", 1);\n");
    }
    header.append(" };\n");
  }

  /** Takes the kernel's name of a type, such as "be16". */
  static void setType(ObjectNode field, String type) {
    setKey(field, "type", type.replace("be", "u"));
    setKey(field, "byte-order", type.startsWith("be") ? "big-endian" : "");
  }

  /** Sets a key in its usual place, or removes it if the value is empty. */
  static void setKey(ObjectNode element, String key, String value) {
    ObjectNode old = element.deepCopy().put(key, value);
    if (value.isEmpty()) {
      old.remove(key);
    }
    element.removeAll();
    Stream.of("name", "type", "value", "byte-order")
        .filter(old::has)
        .forEach(own -> element.set(own, old.get(own)));
    element.setAll(old);
  }

  private static String upper(String name) {
    return name.toUpperCase(Locale.ROOT);
  }
}
