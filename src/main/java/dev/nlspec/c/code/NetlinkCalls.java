package dev.nlspec.c.code;

import dev.nlspec.model.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the functions of the kernel's netlink library do with their arguments. */
final class NetlinkCalls {
  /** The place of an argument that a function lacks. */
  private static final int NONE = -1;

  /**
   * The places of a function's arguments; {@link #NONE} for one that it lacks.
   *
   * @param subject the id for a function that sends, and the attribute for one that reads
   * @param detail the value, the pointer to the bytes, or the policy of a nest
   */
  record Signature(Shape shape, int subject, int size, int detail, int padding) {
    private static Signature of(Shape shape, int subject, int detail) {
      return new Signature(shape, subject, NONE, detail, NONE);
    }
  }

  private static final Map<String, Signature> SENDERS = new HashMap<>();
  private static final Map<String, Signature> READERS = new HashMap<>();

  /** The functions that return the attribute with an id, and the place of that id. */
  private static final Map<String, Integer> FINDERS =
      Map.of("nla_find", 2, "nla_find_nested", 1, "nlmsg_find_attr", 2);

  /** The loops over the attributes with one id, which take the variable and then the id. */
  private static final Set<String> LOOPS =
      Set.of("nla_for_each_attr_type", "nla_for_each_nested_type", "nlmsg_for_each_attr_type");

  /** The functions that take bytes as a run of attributes, and the place of those bytes. */
  private static final Map<String, Integer> PARSERS =
      Map.of(
          "nla_parse",
          2,
          "nla_parse_deprecated",
          2,
          "nla_parse_deprecated_strict",
          2,
          "nla_validate",
          0,
          "nla_validate_deprecated",
          0,
          "nla_for_each_attr",
          1,
          "nla_for_each_attr_type",
          2,
          "nla_find",
          0);

  static {
    for (Type type : Type.values()) {
      if (type.isInteger()) {
        value(type.word(), Shape.integer(type));
      }
    }
    for (int bits : List.of(16, 32, 64)) {
      // There are no signed helpers for a fixed byte order, so these say nothing of the sign.
      Shape plain = Shape.integer(Type.named("u" + bits)).with(Shape.Sign.UNKNOWN);
      value("be" + bits, plain.with(Shape.Order.BIG));
      value("net" + bits, plain.with(Shape.Order.BIG));
      value("le" + bits, plain.with(Shape.Order.LITTLE));
    }
    value("msecs", Shape.integer(Type.U64));
    value("in_addr", Shape.IPV4);
    value("in6_addr", Shape.IPV6);
    value("bitfield32", Shape.BITFIELD);
    SENDERS.put("nla_put_u64_64bit", new Signature(Shape.integer(Type.U64), 1, NONE, 2, 3));
    SENDERS.put("nla_put_flag", Signature.of(Shape.FLAG, 1, NONE));
    SENDERS.put("nla_put_string", Signature.of(Shape.STRING, 1, NONE));
    for (String name : List.of("nla_nest_start", "nla_nest_start_noflag", "nla_put_empty_nest")) {
      SENDERS.put(name, Signature.of(Shape.NEST, 1, NONE));
    }
    for (String prefix : List.of("", "__")) {
      SENDERS.put(prefix + "nla_put", new Signature(Shape.BYTES, 1, 2, 3, NONE));
      SENDERS.put(prefix + "nla_put_64bit", new Signature(Shape.BYTES, 1, 2, 3, 4));
      SENDERS.put(prefix + "nla_reserve", new Signature(Shape.BYTES, 1, 2, NONE, NONE));
      SENDERS.put(prefix + "nla_reserve_64bit", new Signature(Shape.BYTES, 1, 2, NONE, 3));
    }
    // nla_get_flag() only tests the pointer, and the kernel uses it on attributes of any type.
    READERS.put("nla_get_flag", Signature.of(Shape.UNKNOWN, 0, NONE));
    READERS.put("nla_strscpy", Signature.of(Shape.STRING, 1, NONE));
    READERS.put("nla_strlcpy", Signature.of(Shape.STRING, 1, NONE));
    READERS.put("nla_strdup", Signature.of(Shape.STRING, 0, NONE));
    READERS.put("nla_strcmp", Signature.of(Shape.STRING, 0, NONE));
    // A copy stops at the shorter of the two ends, so its size says nothing.
    READERS.put("nla_memcpy", Signature.of(Shape.BYTES, 1, NONE));
    for (String name : List.of("nla_memcmp", "nla_memdup", "nla_data")) {
      READERS.put(name, Signature.of(Shape.BYTES, 0, NONE));
    }
    for (String ending : List.of("", "_deprecated")) {
      READERS.put("nla_parse_nested" + ending, Signature.of(Shape.NEST, 2, 3));
      READERS.put("nla_validate_nested" + ending, Signature.of(Shape.NEST, 0, 2));
    }
    READERS.put("nla_for_each_nested", Signature.of(Shape.NEST, 1, NONE));
    READERS.put("nla_for_each_nested_type", Signature.of(Shape.NEST, 2, NONE));
    READERS.put("nla_find_nested", Signature.of(Shape.NEST, 0, NONE));
  }

  private NetlinkCalls() {}

  private static void value(String ending, Shape shape) {
    SENDERS.put(
        "nla_put_" + ending,
        new Signature(
            shape,
            1,
            NONE,
            2,
            shape.most() == Long.BYTES && shape.kind() == Shape.Kind.INTEGER ? 3 : NONE));
    READERS.put("nla_get_" + ending, Signature.of(shape, 0, NONE));
    READERS.put("nla_get_" + ending + "_default", Signature.of(shape, 0, NONE));
  }

  static @Nullable Signature sender(String name) {
    return SENDERS.get(name);
  }

  static @Nullable Signature reader(String name) {
    return READERS.get(name);
  }

  static boolean finds(String name, int argument) {
    return FINDERS.getOrDefault(name, NONE) == argument;
  }

  static boolean loopsOver(String name, int argument) {
    return argument == 1 && LOOPS.contains(name);
  }

  static boolean parses(String name, int argument) {
    return PARSERS.getOrDefault(name, NONE) == argument;
  }

  static boolean requires(String name, int argument) {
    return (name.equals("GENL_REQ_ATTR_CHECK") && argument == 1)
        || (name.equals("NL_REQ_ATTR_CHECK") && argument == 3);
  }

  /** Returns whether a function is the library's, so that its body has nothing more to tell. */
  static boolean isKnown(String name) {
    return SENDERS.containsKey(name)
        || READERS.containsKey(name)
        || PARSERS.containsKey(name)
        || name.startsWith("NL_SET_")
        || List.of("nla_len", "nla_type", "nla_next", "nla_ok").contains(name);
  }
}
