package dev.nlspec.cli;

import dev.nlspec.lint.Rules;
import dev.nlspec.report.Catalog;
import java.util.Map;

/** The rules of every command. */
final class AllRules {
  static final Catalog CATALOG = new Catalog(() -> Map.of("lint", Rules.all()));

  private AllRules() {}
}
