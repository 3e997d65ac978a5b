package dev.nlspec.report;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.RuleInfo;
import dev.nlspec.finding.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;

/** Every rule, by the command that reports it. It is built only if someone asks. */
public final class Catalog {
  private final Supplier<Map<String, List<RuleInfo>>> source;
  private final Map<String, RuleInfo> rules = new TreeMap<>();
  private final Map<String, String> commands = new HashMap<>();

  public Catalog(Supplier<Map<String, List<RuleInfo>>> source) {
    this.source = source;
  }

  private synchronized Map<String, RuleInfo> rules() {
    if (rules.isEmpty()) {
      source
          .get()
          .forEach(
              (command, own) ->
                  own.forEach(
                      rule -> {
                        rules.put(rule.id(), rule);
                        commands.put(rule.id(), command);
                      }));
      Suppressions.rules().forEach(rule -> rules.put(rule.id(), rule));
    }
    return rules;
  }

  /** Returns the rules, sorted by id. */
  public List<RuleInfo> all() {
    return List.copyOf(rules().values());
  }

  public Optional<RuleInfo> find(String id) {
    return Optional.ofNullable(rules().get(id));
  }

  /** Returns the command that reports a rule; for the rules that all share, lint. */
  public String commandOf(String id) {
    rules();
    return commands.getOrDefault(id, "lint");
  }

  /** Returns the part of a rule's id before the slash. */
  static String groupOf(String id) {
    return id.substring(0, id.indexOf('/'));
  }

  /** Returns the pattern that covers a rule and the others of its group. */
  static String groupPattern(String id) {
    return groupOf(id) + "/*";
  }

  /** Returns whether a pattern, which is an id, {@code group/*} or {@code *}, covers a rule. */
  static boolean covers(String pattern, String id) {
    return pattern.equals(id)
        || pattern.equals("*")
        || (pattern.endsWith("/*") && id.startsWith(pattern.substring(0, pattern.length() - 1)));
  }

  List<RuleInfo> covered(String pattern) {
    return all().stream().filter(rule -> covers(pattern, rule.id())).toList();
  }

  /** Returns the complaint about a pattern that covers no rule, with a suggestion. */
  public String unknown(String pattern) {
    Set<String> known = new TreeSet<>(rules().keySet());
    rules().keySet().forEach(id -> known.add(groupPattern(id)));
    String name = pattern.substring(pattern.indexOf('/') + 1);
    Optional<String> near =
        known.stream()
            .filter(
                id -> id.equals(pattern + "/*") || (!name.equals("*") && id.endsWith("/" + name)))
            .findFirst()
            .or(() -> Spelling.nearest(pattern, known));
    return "no rule is named "
        + quote(pattern)
        + near.map(id -> "; did you mean " + quote(id) + "?")
            .orElse("; 'nlspec-doc explain' lists them");
  }
}
