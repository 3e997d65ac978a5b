package dev.nlspec.kernel;

import static dev.nlspec.finding.Phrases.quote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nlspec.finding.Failure;
import dev.nlspec.io.Json;
import java.math.BigInteger;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The file format of snapshots. Ids that a kernel hands out at run time are not in it, so that
 * files diff well.
 */
final class SnapshotJson {
  private static final int VERSION = 1;

  /** A value of the file with its path, so that a fault in it can be named. */
  private record Value(String file, String path, JsonNode node) {
    Value get(String key) {
      return new Value(file, path + "/" + key, node.path(key));
    }

    Value expect(boolean holds, String what) {
      if (!holds) {
        throw new Failure(file + ": not a valid snapshot: " + quote(path) + " must be " + what);
      }
      return this;
    }

    String text() {
      return expect(node.isTextual(), "text").node.asText();
    }

    int count() {
      return expect(
              node.isIntegralNumber() && node.canConvertToInt() && node.asInt() >= 0,
              "a whole number, not negative")
          .node
          .asInt();
    }

    @Nullable Integer optionalCount() {
      return node.isMissingNode() ? null : count();
    }

    @Nullable BigInteger optionalNumber() {
      return node.isMissingNode()
          ? null
          : expect(node.isIntegralNumber(), "a whole number").node.bigIntegerValue();
    }

    List<String> texts() {
      expect(node.isArray(), "a list");
      return IntStream.range(0, node.size())
          .mapToObj(i -> new Value(file, path + "/" + i, node.get(i)).text())
          .toList();
    }

    <T> SortedMap<String, T> byName(BiFunction<String, Value, T> reader) {
      SortedMap<String, T> map = new TreeMap<>();
      expect(node.isObject(), "an object")
          .node
          .fieldNames()
          .forEachRemaining(key -> map.put(key, reader.apply(key, get(key))));
      return map;
    }

    <T> SortedMap<Integer, T> byNumber(Function<Value, T> reader) {
      SortedMap<Integer, T> map = new TreeMap<>();
      byName(
              (key, value) ->
                  value.expect(
                      key.matches("\\d{1,10}") && Long.parseLong(key) <= Integer.MAX_VALUE,
                      "under a number"))
          .forEach((key, value) -> map.put(Integer.valueOf(key), reader.apply(value)));
      return map;
    }
  }

  private SnapshotJson() {}

  static String write(Snapshot snapshot) {
    ObjectNode root = Json.object().put("version", VERSION).put("release", snapshot.release());
    ObjectNode families = root.putObject("families");
    snapshot.families().forEach((name, family) -> families.set(name, write(family)));
    ObjectNode options =
        root.putObject("config").put("complete", snapshot.config().complete()).putObject("options");
    snapshot.config().options().forEach(options::put);
    return Json.pretty(root);
  }

  private static ObjectNode write(KernelFamily family) {
    ObjectNode node =
        Json.object()
            .put("version", family.version())
            .put("headerSize", family.headerSize())
            .put("maxAttribute", family.maxAttribute());
    node.set("groups", Json.strings(family.groups()));
    ObjectNode operations = node.putObject("operations");
    family
        .operations()
        .forEach(
            (id, operation) -> {
              ObjectNode own = operations.putObject(id.toString());
              own.set("flags", Json.strings(operation.flags()));
              own.put("doPolicy", operation.doPolicy())
                  .put("dumpPolicy", operation.dumpPolicy())
                  .removeNulls();
            });
    ObjectNode policies = node.putObject("policies");
    family
        .policies()
        .forEach(
            (index, entries) -> {
              ObjectNode policy = policies.putObject(index.toString());
              entries.forEach(
                  (id, entry) ->
                      policy
                          .putObject(id.toString())
                          .put("type", entry.type())
                          .put("min", entry.min())
                          .put("max", entry.max())
                          .put("minLength", entry.minLength())
                          .put("maxLength", entry.maxLength())
                          .put("mask", entry.mask())
                          .put("policy", entry.policy())
                          .removeNulls());
            });
    return node;
  }

  static Snapshot read(String file, byte[] bytes) {
    Value root = new Value(file, "", Json.parse(file, bytes));
    int version = root.get("version").count();
    if (version != VERSION) {
      throw new Failure(
          file + ": a snapshot of version " + version + "; this release reads version " + VERSION);
    }
    SortedMap<String, KernelFamily> families = root.get("families").byName(SnapshotJson::family);
    Value complete = root.get("config").get("complete");
    KernelConfig config =
        new KernelConfig(
            root.get("config")
                .get("options")
                .byName(
                    (name, value) ->
                        value.expect(value.text().matches("[ymn]"), "y, m or n").text()),
            complete.expect(complete.node.isBoolean(), "true or false").node.asBoolean());
    return new Snapshot(root.get("release").text(), config, families);
  }

  private static KernelFamily family(String name, Value family) {
    return new KernelFamily(
        name,
        family.get("version").count(),
        family.get("headerSize").count(),
        family.get("maxAttribute").count(),
        new TreeSet<>(family.get("groups").texts()),
        family
            .get("operations")
            .byNumber(
                operation ->
                    new KernelOperation(
                        operation.get("flags").texts(),
                        operation.get("doPolicy").optionalCount(),
                        operation.get("dumpPolicy").optionalCount())),
        family
            .get("policies")
            .byNumber(
                policy ->
                    policy.byNumber(
                        entry ->
                            new Accepted(
                                entry.get("type").text(),
                                entry.get("min").optionalNumber(),
                                entry.get("max").optionalNumber(),
                                entry.get("minLength").optionalNumber(),
                                entry.get("maxLength").optionalNumber(),
                                entry.get("mask").optionalNumber(),
                                entry.get("policy").optionalCount()))));
  }
}
