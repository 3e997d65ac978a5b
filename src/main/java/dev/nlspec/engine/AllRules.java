package dev.nlspec.engine;

import dev.nlspec.c.code.CodeFaults;
import dev.nlspec.c.gen.Generator;
import dev.nlspec.c.gen.StaleFiles;
import dev.nlspec.c.header.HeaderFaults;
import dev.nlspec.client.ReplyFaults;
import dev.nlspec.compat.Changes;
import dev.nlspec.kernel.drift.DriftFaults;
import dev.nlspec.lint.Rules;
import dev.nlspec.report.Catalog;
import dev.nlspec.site.Site;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The rules of every command. Internal. */
public final class AllRules {
  public static final Catalog CATALOG =
      new Catalog(
          () ->
              Map.of(
                  "lint",
                  Rules.all(),
                  "build",
                  List.of(Site.DUPLICATE),
                  "check",
                  StaleFiles.rules(),
                  "check-kernel",
                  Stream.concat(DriftFaults.all().stream(), ReplyFaults.all().stream()).toList(),
                  "diff",
                  Changes.all(),
                  "gen",
                  List.of(Generator.UNFIT),
                  "check-code",
                  CodeFaults.all(),
                  "check-header",
                  HeaderFaults.all()));

  private AllRules() {}
}
