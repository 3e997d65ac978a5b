package dev.nlspec.model;

import java.util.Locale;

/** How the kernel spells the option that a {@code config-cond} names. Internal. */
public final class ConfigOptions {
  private ConfigOptions() {}

  /** Returns {@code PAGE_POOL} for {@code page-pool}: the form in which options are compared. */
  public static String name(String condition) {
    return condition.toUpperCase(Locale.ROOT).replace('-', '_');
  }

  /** Returns {@code CONFIG_PAGE_POOL} for {@code page-pool}. */
  public static String symbol(String condition) {
    return "CONFIG_" + name(condition);
  }
}
