package dev.nlspec.cli;

import dev.nlspec.finding.Failure;
import dev.nlspec.io.FileView;
import dev.nlspec.report.Baseline;
import dev.nlspec.report.Catalog;
import dev.nlspec.report.Configurations;
import dev.nlspec.report.Profile;
import dev.nlspec.report.Triage;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose which findings are shown. */
final class TriageOptions {
  @Option(
      names = "--profile",
      paramLabel = "PROFILE",
      description = "default, or strict for the kernel's advice on new families.")
  @Nullable Profile profile;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "Use FILE, and not the nearest .nlspec.yaml.")
  @Nullable Path config;

  @Option(names = "--no-config", description = "Use no configuration file.")
  boolean noConfig;

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "Hide the findings that FILE records.")
  @Nullable Path baseline;

  /** Returns the triage for a command's rules, with or without the baseline. */
  Triage triage(String command, boolean withBaseline, FileView files) {
    if (config != null && noConfig) {
      throw new Failure("--config and --no-config exclude each other");
    }
    Catalog catalog = AllRules.CATALOG;
    Configurations configurations =
        config != null
            ? Configurations.from(config, catalog, profile)
            : noConfig
                ? Configurations.none(catalog, profile)
                : Configurations.nearest(catalog, profile, files);
    return new Triage(
        command,
        catalog,
        configurations,
        baseline != null && withBaseline ? Baseline.read(baseline) : null);
  }
}
