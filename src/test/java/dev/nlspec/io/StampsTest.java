package dev.nlspec.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StampsTest {
  @Test
  void noticesAChangeThatKeepsTheSizeAndTheTimeOfModification(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path file = Files.writeString(folder.resolve("a.h"), "1");
    FileTime time = Files.getLastModifiedTime(file);
    // A file that has only just been written counts as changed.
    Thread.sleep(100);
    Stamps stamps = new Stamps();
    stamps.add(file);
    assertThat(stamps.haveChanged()).isFalse();
    Files.setLastModifiedTime(Files.writeString(file, "2"), time);
    assertThat(stamps.haveChanged()).isTrue();
  }
}
