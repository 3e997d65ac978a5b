package dev.nlspec.cli;

import dev.nlspec.model.SpecPaths;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Parameters;

/** The specs that a command works on. */
final class SpecArguments {
  @Parameters(
      paramLabel = "PATH",
      description =
          "A spec or a folder of specs. Default: Documentation/netlink/specs if it exists, else"
              + " specs, else the specs in the current folder.")
  List<Path> paths = new ArrayList<>();

  List<Path> files() {
    return SpecPaths.expand(paths);
  }
}
