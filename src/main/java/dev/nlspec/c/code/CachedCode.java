package dev.nlspec.c.code;

import dev.nlspec.c.link.Linkage;
import dev.nlspec.c.source.CodeOnDisk;
import dev.nlspec.c.source.SourceTree;
import dev.nlspec.c.source.Unread;
import dev.nlspec.cache.Cache;
import dev.nlspec.cache.Memo;
import dev.nlspec.io.Once;
import dev.nlspec.io.Overlay;
import dev.nlspec.model.Family;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * One version of a tree's netlink code. It answers from the cache where it can, and reads the code
 * only when it cannot. One instance serves all threads. Internal.
 */
public final class CachedCode implements FactSource {
  /** The code, once it has been read. */
  private record Read(SourceTree tree, CodeReader reader) {}

  private final CodeOnDisk disk;
  private final Overlay version;
  private final List<Path> headerFolders;
  private final Memo memo;
  private final FactPacking packing;
  private final Once<String, Read> read = new Once<>();
  private final Once<SourceTree, HandlerTables> handlers = new Once<>();

  /** Takes the folders in which included headers are sought before the tree's. */
  public CachedCode(CodeOnDisk disk, Overlay version, List<Path> headerFolders, Cache cache) {
    this.disk = disk;
    this.version = version;
    this.headerFolders = headerFolders;
    this.packing = new FactPacking(version);
    Optional<String> digest = disk.digest();
    // Facts name their files as the user has, so the working folder counts too.
    List<String> subject =
        List.of(
            "code",
            Path.of("").toAbsolutePath().toString(),
            disk.roots(),
            headerFolders.toString(),
            Cache.digest(version));
    this.memo =
        (digest.isPresent() ? cache : Cache.OFF).open(subject, digest.orElse(""), Overlay.NONE);
    memo.dependOnAll(disk.furtherInputs());
  }

  private Read read() {
    return read.get(
        "",
        () -> {
          SourceTree tree = new SourceTree(disk, version, headerFolders);
          return new Read(tree, new CodeReader(tree));
        });
  }

  /** Reads the code, whatever the cache has. */
  public SourceTree tree() {
    return read().tree;
  }

  @Override
  public List<Unread> passedOver() {
    return memo.get(
            "passed over", packing, () -> new FactPacking.Answer(List.of(), tree().passedOver()))
        .unread();
  }

  @Override
  public List<Fact> factsOf(String symbol, Path home, Consumer<Unread> unread) {
    FactPacking.Answer answer =
        memo.get(
            symbol + " in " + home,
            packing,
            () -> {
              List<Unread> files = new ArrayList<>();
              return new FactPacking.Answer(read().reader.factsOf(symbol, home, files::add), files);
            });
    answer.unread().forEach(unread);
    return answer.facts();
  }

  /** Returns the attributes that a family's handlers demand. */
  public Requirements requirements(Family family, Linkage linkage) {
    return memo.get(
        "demands of " + DemandFinder.digest(family, linkage),
        new RequirementPacking(family),
        () ->
            new DemandFinder(family, linkage, tree())
                .find(handlers.get(tree(), () -> new HandlerTables(tree()))));
  }
}
