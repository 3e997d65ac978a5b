package dev.nlspec.testing;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nlspec.io.InputFiles;
import dev.nlspec.io.Json;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes small random changes to the text of a spec, of the kinds that an edit gone wrong makes. */
public final class Mutations {
  private static final Pattern PAIR = Pattern.compile("^( *)([a-z-]+):( .*)?$");
  private static final Pattern NAME =
      Pattern.compile(
          "(?:name|enum|struct|attributes|-set|subset-of|notify|header|selector|value): ([\\w-]+)");
  private static final List<String> SIGNS =
      List.of("\t", " ", ":", "'", "[", "&a ", "*a", "#", "é", "😀", "\0", "*/", "<b>");
  private static final List<String> VALUES =
      List.of(
          "7",
          "-1",
          "0",
          "1.5",
          "true",
          "",
          "[]",
          "{}",
          "[a]",
          "Bad_Name",
          "two words",
          "u8",
          "s16",
          "uint",
          "pad",
          "binary",
          "nest",
          "bitfield32",
          "sub-message",
          "indexed-array",
          "struct",
          "flags",
          "const",
          "directional",
          "global",
          "kernel",
          "ipv4-or-v6",
          "[admin-perm]",
          "[uns-admin-perm]",
          "[dump-strict]",
          "u32-max",
          "x - 1",
          "Mixed-Case",
          "0xffffffffffffffffff",
          "2001-01-01",
          "{name: a}",
          "[{name: A}]",
          "{value: 3}");

  private static final Pattern C_TOKEN = Pattern.compile("\\w+|\\S");
  private static final List<String> C_PIECES =
      List.of(
          "",
          "(",
          "}",
          "/*",
          "*/",
          "\"",
          "\\\n",
          "\r",
          "\0",
          "é",
          "\n#if 0\n",
          "\n#else\n",
          "\n#line 9 \"gone.h\"\n",
          "\n#include \"demo.h\"\n",
          "= -1",
          "= 1ULL << 63",
          "[]",
          ":3",
          "__u64",
          "__be16",
          "/* <b>*/",
          "0");

  private final Random random;
  private final List<String> keys;

  /** Takes the keys to insert. */
  public Mutations(long seed, Collection<String> keys) {
    this.random = new Random(seed);
    this.keys = List.copyOf(keys);
  }

  public <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  public String mutate(String text) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    // Choosing a key first gives the rare keys the same chance as 'name' and 'type'.
    Map<String, List<Integer>> places = new TreeMap<>();
    for (int i = 0; i < lines.size(); i++) {
      Matcher pair = PAIR.matcher(lines.get(i));
      if (pair.matches()) {
        places.computeIfAbsent(pair.group(1) + pair.group(2), k -> new ArrayList<>()).add(i);
      }
    }
    String head = pick(List.copyOf(places.keySet()));
    int at = pick(places.get(head));
    String line = lines.get(at);
    String indent = head.substring(0, head.indexOf(head.strip()));
    int end = at + 1;
    while (end < lines.size()
        && (lines.get(end).isBlank() || lines.get(end).startsWith(indent + " "))) {
      end++;
    }
    switch (random.nextInt(7)) {
      case 0 -> lines.subList(at, end).clear();
      case 1 -> lines.set(at, indent + pick(keys) + line.substring(head.length()));
      case 2, 3 -> lines.add(at, indent + pick(keys) + ": " + pick(VALUES));
      case 4 ->
          lines.replaceAll(
              l ->
                  l.startsWith("protocol:")
                      ? "protocol: "
                          + pick(
                              List.of(
                                  "genetlink", "genetlink-c", "genetlink-legacy", "netlink-raw"))
                      : l);
      default -> {
        lines.subList(at + 1, end).clear();
        lines.set(at, head + ": " + pick(VALUES));
      }
    }
    return String.join("\n", lines) + "\n";
  }

  /** Like {@link #mutate}, but it may also mix up names, repeat a line or spoil the YAML itself. */
  public String damage(String text) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    int at = random.nextInt(lines.size());
    String line = lines.get(at);
    switch (random.nextInt(8)) {
      case 0 -> lines.add(at, line);
      case 1 -> lines.remove(at);
      case 2 ->
          lines.set(
              at,
              new StringBuilder(line)
                  .insert(random.nextInt(line.length() + 1), pick(SIGNS))
                  .toString());
      case 3, 4 -> {
        List<MatchResult> names = NAME.matcher(text).results().toList();
        MatchResult use = pick(names);
        return text.substring(0, use.start(1)) + pick(names).group(1) + text.substring(use.end(1));
      }
      default -> {
        return mutate(text);
      }
    }
    return String.join("\n", lines) + "\n";
  }

  /** Damages C: a line goes or doubles, a word stands for a like one, or a piece slips in. */
  public String damageC(String text) {
    List<MatchResult> tokens = C_TOKEN.matcher(text).results().toList();
    MatchResult token = pick(tokens);
    String word = token.group();
    int start = text.lastIndexOf('\n', token.start()) + 1;
    int end = Math.max(start, text.indexOf('\n', token.start()) + 1);
    List<MatchResult> alike =
        tokens.stream().filter(other -> other.group().charAt(0) == word.charAt(0)).toList();
    return switch (random.nextInt(6)) {
      case 0 -> text.substring(0, start) + text.substring(end);
      case 1 -> text.substring(0, end) + text.substring(start);
      case 2 -> text.substring(0, token.start()) + pick(C_PIECES) + text.substring(token.end());
      case 3 -> text.substring(0, token.end()) + " " + pick(C_PIECES) + text.substring(token.end());
      default ->
          text.substring(0, token.start()) + pick(alike).group() + text.substring(token.end());
    };
  }

  /** Returns every key of the spec language. */
  public static Set<String> languageKeys() {
    Set<String> keys = new TreeSet<>();
    Deque<JsonNode> open =
        new ArrayDeque<>(
            List.of(
                Json.parse("language", InputFiles.bundled("schemas/language.json").orElseThrow())));
    while (!open.isEmpty()) {
      JsonNode node = open.pop();
      node.path("properties").fieldNames().forEachRemaining(keys::add);
      node.forEach(open::push);
    }
    return keys;
  }
}
