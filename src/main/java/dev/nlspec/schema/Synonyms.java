package dev.nlspec.schema;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What C, the kernel's policies and other schema languages call the types and keys of a spec. */
final class Synonyms {
  private static final Pattern INTEGER = Pattern.compile("(u|s|i|uint|int|be|le)(8|16|32|64)");
  private static final Map<String, List<String>> WORDS =
      Map.ofEntries(
          Map.entry("flag", List.of("bool", "boolean")),
          Map.entry("flags", List.of("bitmask", "bitfield", "bitmap")),
          Map.entry("const", List.of("constant", "define")),
          Map.entry(
              "string",
              List.of("str", "text", "nul-string", "char *", "char*", "const char *", "char[]")),
          Map.entry("binary", List.of("bytes", "blob", "data", "raw", "void *", "struct")),
          Map.entry("nest", List.of("nested", "object")),
          Map.entry("indexed-array", List.of("nested-array")),
          Map.entry("unused", List.of("unspec", "reject")),
          Map.entry("pad", List.of("padding")),
          Map.entry("u8", List.of("char", "byte", "unsigned char")),
          Map.entry("s8", List.of("signed char")),
          Map.entry("u16", List.of("unsigned short")),
          Map.entry("s16", List.of("short")),
          Map.entry("u32", List.of("unsigned", "unsigned int", "enum")),
          Map.entry("s32", List.of("int", "integer")),
          Map.entry("u64", List.of("msecs", "unsigned long long")),
          Map.entry("s64", List.of("long long")),
          Map.entry("uint", List.of("unsigned long", "size")),
          Map.entry("sint", List.of("long", "ssize")));
  private static final Map<String, List<String>> KEYS =
      Map.ofEntries(
          Map.entry("entries", List.of("values", "items", "enumerators")),
          Map.entry("members", List.of("fields")),
          Map.entry("attributes", List.of("attrs", "fields")),
          Map.entry("doc", List.of("description", "desc", "comment", "documentation", "help")),
          Map.entry("value", List.of("id")),
          Map.entry("reply", List.of("response")),
          Map.entry("operations", List.of("ops", "commands")),
          Map.entry("nested-attributes", List.of("nest", "nested")),
          Map.entry("byte-order", List.of("endian", "endianness")),
          Map.entry("len", List.of("length", "size")),
          Map.entry("min", List.of("minimum")),
          Map.entry("max", List.of("maximum")),
          Map.entry("mcgrp", List.of("group", "mcast-group")));

  private Synonyms() {}

  /** Returns the allowed word for a name such as {@code NLA_NESTED} or {@code uint32_t}. */
  static Optional<String> word(String written, List<String> allowed) {
    String bare = bare(written);
    Matcher integer = INTEGER.matcher(bare);
    String own =
        integer.matches()
            ? (integer.group(1).matches("s|i|int") ? "s" : "u") + integer.group(2)
            : bare;
    return allowed.contains(own) ? Optional.of(own) : find(WORDS, bare, allowed);
  }

  /** Returns the byte order that a name such as {@code __be16} states. */
  static Optional<String> byteOrder(String written) {
    String bare = bare(written);
    return bare.matches("[bl]e\\d+")
        ? Optional.of(bare.startsWith("b") ? "big-endian" : "little-endian")
        : Optional.empty();
  }

  static Optional<String> key(String written, List<String> allowed) {
    return find(KEYS, written, allowed);
  }

  private static String bare(String written) {
    return written
        .toLowerCase(Locale.ROOT)
        .replaceAll("^(nla_|nl_attr_type_|genl_|_+)|_t$", "")
        .replace('_', '-');
  }

  private static Optional<String> find(
      Map<String, List<String>> table, String written, List<String> allowed) {
    return allowed.stream()
        .filter(word -> table.getOrDefault(word, List.of()).contains(written))
        .findFirst();
  }
}
