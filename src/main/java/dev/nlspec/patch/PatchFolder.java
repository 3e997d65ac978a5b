package dev.nlspec.patch;

import dev.nlspec.finding.Failure;
import dev.nlspec.io.AtomicFile;
import dev.nlspec.io.InputFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The folder that holds one series of patches, beside any files of the user. Internal. */
public record PatchFolder(Path folder) {
  private static final int MOST_MEBIBYTES = 64;

  /** Puts a series in the place of the last one, which stays if the new one cannot be written. */
  public void write(List<PatchMail> series, PatchMail.Author author) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (PatchMail mail : series) {
      int number = files.size() + 1;
      files.put(mail.fileName(number), mail.bytes(author, number, series.size()));
    }
    try {
      List<Path> old = ours();
      for (String name : files.keySet()) {
        Path file = folder.resolve(name);
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !old.contains(file)) {
          throw new Failure(
              file
                  + ": it is no patch of this program, so none is written; move it, or name another"
                  + " folder");
        }
      }
      AtomicFile.createFolder(folder);
      replace(old, files);
    } catch (IOException e) {
      throw Failure.of("write", folder, e);
    }
  }

  /** Removes the last series. */
  public void clear() {
    try {
      for (Path file : ours()) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw Failure.of("write", folder, e);
    }
  }

  private void replace(List<Path> old, Map<String, byte[]> files) throws IOException {
    Path staging = Files.createTempDirectory(folder, ".nlspec-");
    try {
      files.forEach((name, bytes) -> AtomicFile.write(staging.resolve(name), bytes));
      for (Path file : old) {
        Files.delete(file);
      }
      for (String name : files.keySet()) {
        Files.move(staging.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      for (String name : files.keySet()) {
        Files.deleteIfExists(staging.resolve(name));
      }
      Files.delete(staging);
    }
  }

  private List<Path> ours() throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.getFileName().toString().matches("\\d{4,}-netlink-.*\\.patch"))
          .filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
          .filter(file -> PatchMail.isOurs(InputFiles.readWhole(file, MOST_MEBIBYTES)))
          .toList();
    }
  }
}
