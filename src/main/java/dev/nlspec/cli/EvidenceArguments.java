package dev.nlspec.cli;

import dev.nlspec.engine.EvidenceOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where the C side of the specs is. */
final class EvidenceArguments {
  @Option(
      names = "--kernel-tree",
      paramLabel = "TREE",
      description = "Take headers and code from TREE. Default: the tree that a spec lies in.")
  @Nullable Path kernelTree;

  @Option(names = "-I", paramLabel = "DIR", description = "Search DIR for headers first.")
  List<Path> includeFolders = new ArrayList<>();

  @Option(
      names = "--include",
      paramLabel = "HEADER",
      description = "Read HEADER before the spec's own headers, and compare with it too.")
  List<String> includes = new ArrayList<>();

  @Option(
      names = "--code-dir",
      paramLabel = "DIR",
      description = "Read the C code below DIR, as for an out-of-tree module.")
  List<Path> codeFolders = new ArrayList<>();

  @Option(names = "--no-cache", description = "Gather all evidence anew, and store none.")
  boolean noCache;

  EvidenceOptions options() {
    return new EvidenceOptions(kernelTree, includeFolders, includes, codeFolders, !noCache);
  }
}
