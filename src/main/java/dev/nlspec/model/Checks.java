package dev.nlspec.model;

import dev.nlspec.yaml.Mapping;
import dev.nlspec.yaml.Scalar;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the kernel demands of an attribute in a request. */
public record Checks(
    Mapping source,
    @Nullable Limit min,
    @Nullable Limit max,
    @Nullable Limit minLength,
    @Nullable Limit maxLength,
    @Nullable Limit exactLength) {
  public @Nullable Scalar flagsMask() {
    return source.scalar("flags-mask");
  }

  public @Nullable Limit shortest() {
    return exactLength == null ? minLength : exactLength;
  }

  public @Nullable Limit longest() {
    return exactLength == null ? maxLength : exactLength;
  }

  public boolean unterminatedOk() {
    return source.isTrue("unterminated-ok");
  }

  /** Returns the limits that are given, by their keys. */
  public Map<String, Limit> limits() {
    Map<String, Limit> limits = new LinkedHashMap<>();
    put(limits, "min", min);
    put(limits, "max", max);
    put(limits, "min-len", minLength);
    put(limits, "max-len", maxLength);
    put(limits, "exact-len", exactLength);
    return limits;
  }

  private static void put(Map<String, Limit> limits, String key, @Nullable Limit limit) {
    if (limit != null) {
      limits.put(key, limit);
    }
  }
}
