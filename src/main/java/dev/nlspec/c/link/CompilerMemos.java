package dev.nlspec.c.link;

import dev.nlspec.cache.Cache;
import dev.nlspec.cache.Memo;
import dev.nlspec.cache.Packer;
import dev.nlspec.cache.Stamp;
import dev.nlspec.finding.Failure;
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
  private final UnlistedIncludes unlisted;
  private final Once<Path, List<Path>> unlistedByFile = new Once<>();
  private final HeaderFolders folders;

  /** The command and the search path. Each different setting has entries of its own. */
  private final List<String> setting;

  /** The compiler's identity and the names of all files it can find. A change drops the entries. */
  private final String condition;

  private final Once<String, Memo> byHeader = new Once<>();

  CompilerMemos(CCompiler compiler, Overlay overlay, Cache cache) {
    this.overlay = overlay;
    List<Path> searched = compiler.searched();
    this.unlisted = new UnlistedIncludes(searched, overlay);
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

  /** Notes the files that the compiler has read for a header, and those it may have looked for. */
  void noteFiles(String header, List<Path> files) {
    if (!cache.isOn()) {
      return;
    }
    Memo memo = of(header);
    try {
      for (Path file : files) {
        memo.dependOn(file);
        unlistedByFile.get(file, () -> unlisted.of(file)).forEach(memo::dependOn);
      }
    } catch (Failure unreadable) {
      memo.doNotStore();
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
