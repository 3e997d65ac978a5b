package dev.nlspec.c.link;

import dev.nlspec.cache.Cache;
import dev.nlspec.cache.Memo;
import dev.nlspec.cache.Packer;
import dev.nlspec.cache.Stamp;
import dev.nlspec.io.Once;
import dev.nlspec.io.Overlay;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Opens the cache's answers about the headers that one compiler finds. */
final class CompilerMemos {
  private final Cache cache;
  private final Overlay overlay;
  private final List<Path> searched;
  private final HeaderFolders folders;
  private final List<String> setting;
  private final String condition;
  private final Once<String, Memo> byHeader = new Once<>();

  CompilerMemos(CCompiler compiler, Overlay overlay, Cache cache) {
    this.overlay = overlay;
    this.searched = compiler.searched();
    this.folders = new HeaderFolders(cache.isOn() ? searched : List.of(), cache);
    Packer programs = new Packer().text(compiler.about());
    boolean sure = true;
    for (Path file : cache.isOn() ? compiler.ownFiles() : List.<Path>of()) {
      long version = cache.stamp(file).version();
      programs.wide(version);
      sure &= version != Stamp.UNSURE;
    }
    this.cache = sure ? cache : Cache.OFF;
    this.condition = programs.digest() + " " + folders.names();
    List<Path> addedOrRemoved =
        overlay.files().stream()
            .filter(file -> overlay.isFile(file) != Files.isRegularFile(file))
            .toList();
    this.setting =
        List.of(compiler.words().toString(), searched.toString(), addedOrRemoved.toString());
  }

  private List<String> subject(String... words) {
    return Stream.concat(Stream.of(words), setting.stream()).toList();
  }

  Memo of(String header) {
    return byHeader.get(header, () -> cache.open(subject("header", header), condition, overlay));
  }

  /** Notes the files that the compiler has read for a header. */
  void noteFiles(String header, List<Path> files) {
    Memo memo = of(header);
    for (Path file : files) {
      memo.dependOn(file);
      if (searched.stream().noneMatch(file.toAbsolutePath().normalize()::startsWith)) {
        // A new file beside it may take the place of one that it includes.
        memo.dependOn(file.toAbsolutePath().resolveSibling(""));
      }
    }
  }

  /** Returns the answers that rest on every header in the folders. */
  Memo ofAll(List<Path> indexed) {
    Optional<String> content = folders.content();
    String named =
        indexed.stream().map(folder -> folder.toAbsolutePath().toString()).toList().toString();
    return (content.isPresent() ? cache : Cache.OFF)
        .open(
            subject("all headers", named, Cache.digest(overlay)), content.orElse(""), Overlay.NONE);
  }
}
