package dev.nlspec.cli;

import static dev.nlspec.finding.Phrases.count;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nlspec.io.AtomicFile;
import dev.nlspec.kernel.Snapshot;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Record the running kernel's netlink families and policies as JSON.")
final class SnapshotCommand extends Subcommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to FILE, and not to standard output.")
  @Nullable Path output;

  @Mixin KernelOptions kernel = new KernelOptions();

  @Override
  int run(Terminal terminal) {
    Snapshot snapshot = kernel.snapshot();
    if (output == null) {
      terminal.print(snapshot.json());
    } else {
      AtomicFile.write(output, snapshot.json().getBytes(UTF_8));
    }
    terminal.say(
        "recorded "
            + count(snapshot.families().size(), "family")
            + (snapshot.config().options().isEmpty() ? ", without a configuration" : ""));
    return CLEAN;
  }
}
