package dev.nlspec.report;

import static dev.nlspec.finding.Phrases.either;
import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Severity;
import dev.nlspec.finding.Spelling;
import dev.nlspec.yaml.Document;
import dev.nlspec.yaml.Mapping;
import dev.nlspec.yaml.Node;
import dev.nlspec.yaml.Scalar;
import dev.nlspec.yaml.Sequence;
import java.math.BigInteger;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One configuration file. */
final class Configuration {
  static final String FILE_NAME = ".nlspec.yaml";
  private static final int VERSION = 1;
  private static final List<String> KEYS =
      Stream.concat(
              Stream.of("version", "profile", "rules", "per-file-ignores", "waivers"),
              Project.KEYS.stream())
          .toList();
  private static final List<String> WAIVER_KEYS = List.of("file", "rule", "path", "reason");

  /** Some files, with the rules that are off in them and the findings that are waived. */
  private record Ignore(
      PathMatcher files, boolean byName, List<String> rules, List<String> waived) {}

  private final Path folder;
  private final Catalog catalog;
  private final Map<String, Optional<Severity>> levels = new HashMap<>();
  private final List<Ignore> ignores = new ArrayList<>();
  private Profile profile = Profile.DEFAULT;
  private Project project = Project.NONE;

  /** Makes the configuration of a folder that has no file. */
  Configuration(Path folder, Catalog catalog) {
    this.folder = folder;
    this.catalog = catalog;
  }

  static Configuration read(Path file, Document document, Catalog catalog) {
    Configuration configuration =
        new Configuration(file.toAbsolutePath().normalize().resolveSibling(""), catalog);

    if (!document.isEmpty()) {
      Node root = document.requireRoot();
      for (Finding fault : document.findings()) {
        if (fault.rule().equals("yaml/duplicate-key")) {
          throw Failure.at(fault.span(), "key " + quote(fault.span().text()) + " is given twice");
        }
      }
      Mapping keys = mapping(root, "the configuration");
      configuration.read(keys);
      configuration.project = Project.read(keys, file);
    }
    return configuration;
  }

  private void read(Mapping root) {
    if (root.get("version") instanceof Scalar version && version.isQuotedNumber()) {
      throw Failure.at(
          version.span(),
          "'version' is a number in quotes, which makes it text; remove the quotes");
    }
    if (root.has("version") && !BigInteger.valueOf(VERSION).equals(root.integer("version"))) {
      throw Failure.at(
          root.valueSpan("version"),
          "this release reads configuration of version " + VERSION + " only");
    }
    for (Mapping.Pair pair : root.pairs()) {
      Node value = pair.value();
      switch (word(pair.key(), "key", KEYS)) {
        case "profile" ->
            profile =
                Profile.valueOf(
                    word(value, "profile", List.of("default", "strict")).toUpperCase(Locale.ROOT));
        case "rules" -> {
          for (Mapping.Pair rule : mapping(value, "'rules'").pairs()) {
            levels.put(
                pattern(rule.key()),
                Severity.named(
                    word(rule.value(), "severity", List.of("error", "warning", "note", "off"))));
          }
        }
        case "per-file-ignores" ->
            mapping(value, "'per-file-ignores'").pairs().forEach(this::readIgnore);
        case "waivers" -> listOf(value).forEach(this::readWaiver);
        default -> {
          // The version is checked above, and the project reads its own keys.
        }
      }
    }
  }

  Project project() {
    return project;
  }

  /** Takes a single value for a list of one, and an empty value for an empty list. */
  static List<Node> listOf(Node node) {
    return node instanceof Sequence list
        ? list.items()
        : node instanceof Scalar scalar && scalar.kind() == Scalar.Kind.NULL
            ? List.of()
            : List.of(node);
  }

  private void readIgnore(Mapping.Pair pair) {
    addIgnore(pair.key(), listOf(pair.value()).stream().map(this::pattern).toList(), List.of());
  }

  private void readWaiver(Node node) {
    Mapping waiver = mapping(node, "a waiver");
    waiver.pairs().forEach(pair -> word(pair.key(), "key", WAIVER_KEYS));
    for (String key : WAIVER_KEYS) {
      if (waiver.text(key, "").isBlank()) {
        throw Failure.at(waiver.head(), "a waiver needs " + quote(key));
      }
    }
    String rule = waiver.text("rule", "");
    if (catalog.find(rule).isEmpty()) {
      throw Failure.at(waiver.valueSpan("rule"), catalog.unknown(rule));
    }
    addIgnore(
        requireNonNull(waiver.scalar("file")),
        List.of(),
        List.of(Settings.waiver(rule, waiver.text("path", ""))));
  }

  private void addIgnore(Scalar pattern, List<String> rules, List<String> waived) {
    String glob = pattern.text().replaceFirst("^\\./", "");
    try {
      // Java's "**/" needs at least one folder, and users expect it to match none too.
      PathMatcher files =
          FileSystems.getDefault()
              .getPathMatcher(
                  "glob:" + (glob.contains("{") ? glob : glob.replace("**/", "{**/,}")));
      ignores.add(new Ignore(files, !pattern.text().contains("/"), rules, waived));
    } catch (PatternSyntaxException e) {
      throw Failure.at(
          pattern.span(), quote(glob) + " is no valid pattern of files: " + e.getDescription());
    }
  }

  private String pattern(Node node) {
    if (!(node instanceof Scalar id)) {
      throw Failure.at(node.span(), "a rule id is expected here, not " + node.description());
    }
    if (catalog.covered(id.text()).isEmpty()) {
      throw Failure.at(id.span(), catalog.unknown(id.text()));
    }
    return id.text();
  }

  private static String word(Node node, String noun, List<String> words) {
    String text = node instanceof Scalar scalar ? scalar.text() : node.description();
    if (!words.contains(text)) {
      throw Failure.at(
          node.span(),
          "unknown "
              + noun
              + " "
              + quote(text)
              + "; "
              + requireNonNullElse(Spelling.suggestion(text, words), "use " + either(words)));
    }
    return text;
  }

  private static Mapping mapping(Node node, String what) {
    if (node instanceof Scalar scalar && scalar.kind() == Scalar.Kind.NULL) {
      return Mapping.empty(node.span());
    }
    if (!(node instanceof Mapping mapping)) {
      throw Failure.at(node.span(), what + " must be a mapping, not " + node.description());
    }
    return mapping;
  }

  /** Returns what holds for a spec; a profile from the command line wins over the file's. */
  Settings settings(Path spec, @Nullable Profile chosen) {
    List<String> ignored = new ArrayList<>();
    Set<String> waived = new HashSet<>();
    Path relative = folder.relativize(spec.toAbsolutePath().normalize());
    for (Ignore ignore : ignores) {
      if (ignore.files.matches(ignore.byName ? spec.getFileName() : relative)) {
        ignored.addAll(ignore.rules);
        waived.addAll(ignore.waived);
      }
    }
    return new Settings(requireNonNullElse(chosen, profile), levels, ignored, waived);
  }
}
