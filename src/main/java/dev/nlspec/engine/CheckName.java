package dev.nlspec.engine;

import java.util.List;
import java.util.Locale;

/** The checks, in the order in which they run. Internal. */
public enum CheckName {
  LINT("lint"),
  HEADER("check-header"),
  CODE("check-code"),
  GENERATED("check", "gen"),
  DIFF("diff"),
  KERNEL("check-kernel");

  private final String commands;

  CheckName(String... commands) {
    this.commands = String.join(" ", commands);
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the commands under which the catalog lists this check's rules. */
  List<String> commands() {
    return List.of(commands.split(" "));
  }
}
