package dev.nlspec.engine;

import dev.nlspec.c.source.Unread;
import dev.nlspec.draft.Draft;
import dev.nlspec.draft.Drafter;
import dev.nlspec.draft.Folders;
import dev.nlspec.finding.Failure;
import dev.nlspec.io.InputFiles;
import dev.nlspec.io.Parallel;
import dev.nlspec.kernel.KernelFamily;
import dev.nlspec.model.Family;
import dev.nlspec.model.Spec;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Drafts specs from the C code that the options or the current folder lead to. Internal. */
public final class Drafting {
  /** A family of the code, with its spec if it has one. */
  public record Entry(String name, String place, @Nullable Path spec) {}

  /** Stands for a spec in the current folder, from which the tree and configuration are found. */
  private static final Path HERE = Path.of("draft.yaml");

  private final Workspace workspace = new Workspace(Setup.USUAL.withSchemas(null, true));
  private final EvidenceOptions where;
  private final Drafter drafter;

  /** Reads the code. */
  public Drafting(EvidenceOptions options) {
    try (Evidence evidence = new Evidence(options, workspace)) {
      where = evidence.placesOf(HERE);
      if (!where.hasCode()) {
        throw new Failure(EvidenceOptions.NO_CODE);
      }
      drafter =
          new Drafter(
              evidence.sourceTree(HERE),
              new Folders(where.tree(), where.codeFolders(), where.headerFolders()));
    }
  }

  /** Returns the families. Specs are sought where the tree and the code folders keep them. */
  public List<Entry> list() {
    List<Path> folders =
        Stream.concat(Stream.ofNullable(where.tree()), where.codeFolders().stream())
            .flatMap(
                root -> Stream.of("Documentation/netlink/specs", "specs", "").map(root::resolve))
            .filter(Files::isDirectory)
            .toList();
    Map<String, Path> specs = new HashMap<>();
    for (Spec spec :
        Parallel.map(folders.stream().flatMap(Drafting::yamlIn).toList(), Spec::load)) {
      Family family = spec.family();
      if (family != null && spec.looksLikeSpec() && !family.isRaw()) {
        specs.putIfAbsent(family.name(), spec.file().normalize());
      }
    }
    return drafter.families().stream()
        .map(family -> new Entry(family.name(), family.place(), specs.get(family.name())))
        .toList();
  }

  private static Stream<Path> yamlIn(Path folder) {
    return InputFiles.list(folder).stream()
        .filter(file -> file.toString().matches("(?s).*\\.ya?ml") && Files.isRegularFile(file));
  }

  /** Returns the C files that were passed over. */
  public List<Unread> unread() {
    return drafter.unread();
  }

  /** Takes what a snapshot has of the family, and an SPDX expression. */
  public Draft draft(String family, @Nullable KernelFamily kernel, String license) {
    return drafter.draft(family, kernel, license, this::fitsSchema);
  }

  private boolean fitsSchema(String text) {
    workspace.edit(HERE, text);
    return workspace.load(HERE).errors(true).isEmpty();
  }
}
