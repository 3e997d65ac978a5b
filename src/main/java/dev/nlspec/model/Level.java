package dev.nlspec.model;

import dev.nlspec.yaml.Mapping;
import java.util.Locale;

/** The four levels of the spec language. */
public enum Level {
  GENETLINK,
  GENETLINK_C,
  GENETLINK_LEGACY,
  NETLINK_RAW;

  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /**
   * An unknown level counts as netlink-raw if the spec has a protonum, else as genetlink-legacy.
   */
  static Level of(Mapping spec) {
    String word = spec.text("protocol", "genetlink");
    for (Level level : values()) {
      if (level.word().equals(word)) {
        return level;
      }
    }
    return spec.has("protonum") ? NETLINK_RAW : GENETLINK_LEGACY;
  }
}
