package dev.nlspec.cli;

import dev.nlspec.kernel.Snapshot;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The choice of a kernel: the running one, or a recorded one. */
final class KernelOptions {
  @Option(
      names = "--snapshot",
      paramLabel = "FILE",
      description = "Read a snapshot or a raw capture, and not the running kernel.")
  @Nullable Path file;

  @Option(
      names = "--kernel-config",
      paramLabel = "FILE",
      description =
          "The kernel's configuration. Default: the snapshot's, or /proc/config.gz or"
              + " /boot/config-RELEASE.")
  @Nullable Path config;

  Snapshot snapshot() {
    return file == null ? Snapshot.live(config) : Snapshot.read(file).withConfig(config);
  }
}
