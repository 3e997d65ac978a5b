package dev.nlspec.cli;

import dev.nlspec.engine.Setup;
import dev.nlspec.report.Profile;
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

  Setup setup() {
    return new Setup(null, false, config, noConfig, profile);
  }
}
