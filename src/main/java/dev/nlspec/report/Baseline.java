package dev.nlspec.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.io.AtomicFile;
import dev.nlspec.io.InputFiles;
import dev.nlspec.io.Json;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Findings that are known and accepted for now, by file, rule and element path. */
public final class Baseline {
  private static final int VERSION = 1;
  private static final int MAX_MEBIBYTES = 64;

  /** The file is relative to the baseline's folder. */
  private record Key(String file, String rule, String path) {}

  private static final Comparator<Key> ORDER =
      Comparator.comparing(Key::file).thenComparing(Key::rule).thenComparing(Key::path);

  private final Path file;
  private final Path folder;
  private final Map<Key, Integer> counts = new TreeMap<>(ORDER);
  private final Set<String> files = new TreeSet<>();

  private Baseline(Path file) {
    this.file = file;
    this.folder = file.toAbsolutePath().normalize().resolveSibling("");
  }

  public static Baseline read(Path file) {
    JsonNode root = Json.parse(file.toString(), InputFiles.readWhole(file, MAX_MEBIBYTES));
    if (!root.path("version").isIntegralNumber() || !root.path("baseline").isArray()) {
      throw new Failure(file + ": not a baseline: it needs 'version' and a list 'baseline'");
    }
    if (!root.path("version").asText().equals(String.valueOf(VERSION))) {
      throw new Failure(
          file
              + ": a baseline of version "
              + root.path("version").asText()
              + "; this release reads version "
              + VERSION);
    }
    Baseline baseline = new Baseline(file);
    int number = 0;
    for (JsonNode entry : root.path("baseline")) {
      number++;
      JsonNode count = entry.path("count");
      if (!Stream.of("file", "rule", "path").allMatch(key -> entry.path(key).isTextual())
          || entry.path("file").asText().contains("\0")
          || !count.canConvertToInt()
          || count.asInt() < 1) {
        throw new Failure(
            file
                + ": entry "
                + number
                + " needs the texts 'file', 'rule' and 'path', and a positive 'count'");
      }
      baseline.counts.merge(
          new Key(
              entry.path("file").asText(),
              entry.path("rule").asText(),
              entry.path("path").asText()),
          count.asInt(),
          Math::max);
      baseline.files.add(entry.path("file").asText());
    }
    return baseline;
  }

  /**
   * Records a report. What the file already holds about other specs, or about rules that {@code
   * replaced} does not admit, stays.
   */
  public static void write(Path file, Report report, Predicate<String> replaced) {
    Baseline baseline =
        Files.isRegularFile(file) && file.toFile().length() > 0 ? read(file) : new Baseline(file);
    Set<String> checked = new HashSet<>();
    report.byFile().keySet().forEach(name -> checked.add(baseline.recordedName(name)));
    baseline.counts.keySet().removeIf(key -> checked.contains(key.file) && replaced.test(key.rule));
    Map<Key, Integer> found = new TreeMap<>(ORDER);
    for (Finding finding : report.findings()) {
      found.merge(
          new Key(
              baseline.relative(finding.span().source().name()), finding.rule(), finding.path()),
          1,
          Integer::sum);
    }
    baseline.counts.putAll(found);
    baseline.save();
  }

  private void save() {
    ObjectNode root = Json.object().put("version", VERSION);
    ArrayNode entries = root.putArray("baseline");
    counts.forEach(
        (key, count) ->
            entries
                .addObject()
                .put("file", key.file)
                .put("rule", key.rule)
                .put("path", key.path)
                .put("count", count));
    AtomicFile.write(file, Json.pretty(root).getBytes(UTF_8));
  }

  /** Returns the findings of one spec that the baseline does not account for. */
  List<Finding> filter(Path spec, List<Finding> findings) {
    String name = recordedName(spec.toString());
    Map<Key, Integer> seen = new TreeMap<>(ORDER);
    List<Finding> fresh = new ArrayList<>();
    for (Finding finding : findings) {
      Key key = new Key(name, finding.rule(), finding.path());
      if (seen.merge(key, 1, Integer::sum) > counts.getOrDefault(key, 0)) {
        fresh.add(finding);
      }
    }
    return fresh;
  }

  /** A spec that has moved to another folder keeps its entries. */
  private String recordedName(String spec) {
    String name = relative(spec);
    String last = "/" + Path.of(spec).getFileName();
    return files.contains(name)
        ? name
        : files.stream()
            .filter(old -> ("/" + old).endsWith(last) && !Files.exists(folder.resolve(old)))
            .findFirst()
            .orElse(name);
  }

  private String relative(String spec) {
    return folder
        .relativize(Path.of(spec).toAbsolutePath().normalize())
        .toString()
        .replace(File.separatorChar, '/');
  }
}
