package dev.nlspec.cache;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.io.Overlay;
import dev.nlspec.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheTest {
  private static final Codec<String> TEXT =
      new Codec<>() {
        @Override
        public void write(String value, Packer out) {
          out.text(value);
        }

        @Override
        public String read(Unpacker in) {
          return in.text();
        }
      };

  @TempDir Path folder;

  private Cache settledRun() throws InterruptedException {
    Thread.sleep(120);
    return Cache.in(folder.resolve("cache"));
  }

  /** Returns the cache's text of a file, with the given one as what reading it would give. */
  private String ask(Path file, Overlay overlay, String fresh) throws InterruptedException {
    try (Cache cache = settledRun()) {
      Memo memo = cache.open(List.of("subject"), "", overlay);
      memo.dependOn(file);
      return memo.get("text", TEXT, () -> fresh);
    }
  }

  @Test
  void aFileThatChangesDuringARunIsNotRemembered() throws InterruptedException {
    Path file = TestFiles.write(folder.resolve("a.h"), "old");
    try (Cache cache = settledRun()) {
      Memo memo = cache.open(List.of("subject"), "", Overlay.NONE);
      memo.keep("text", TEXT, "old");
      TestFiles.write(file, "new");
      memo.dependOn(file);
    }
    assertThat(ask(file, Overlay.NONE, "new")).isEqualTo("new");
    assertThat(ask(file, Overlay.NONE, "not asked")).isEqualTo("new");
  }

  @Test
  void eachVersionOfAFileHasItsOwnAnswers() throws InterruptedException {
    Path file = TestFiles.write(folder.resolve("a.h"), "disk");
    Overlay staged = new Overlay(Map.of(file, Optional.of(new byte[] {1})));
    Overlay older = new Overlay(Map.of(file, Optional.of(new byte[] {2})));
    Overlay unrelated = new Overlay(Map.of(folder.resolve("b.h"), Optional.empty()));
    assertThat(ask(file, staged, "staged")).isEqualTo("staged");
    assertThat(ask(file, Overlay.NONE, "disk")).isEqualTo("disk");
    assertThat(ask(file, older, "older")).isEqualTo("older");
    assertThat(ask(file, staged, "not asked")).isEqualTo("staged");
    assertThat(ask(file, unrelated, "not asked")).isEqualTo("disk");
  }

  @Test
  void theEntriesThatWereUsedLongestAgoGoFirst() throws IOException {
    Store store = new Store(folder, 250);
    for (String name : List.of("a", "b", "c")) {
      store.write(name, new byte[100]);
      Files.setLastModifiedTime(folder.resolve(name), FileTime.fromMillis(1000L * name.charAt(0)));
    }
    assertThat(store.read("a")).isPresent();
    store.trim();
    assertThat(TestFiles.below(folder)).containsExactly(folder.resolve("a"), folder.resolve("c"));
  }

  @Test
  void valuesComeBackAsTheyWere() {
    Packer out =
        new Packer().number(0).number(Integer.MAX_VALUE).number(-1).wide(Long.MIN_VALUE + 5);
    out.common("é").optional(null).common("b").optional("é").text("x".repeat(1000));
    Unpacker in = new Unpacker(out.toBytes());
    assertThat(List.of(in.number(), in.number(), in.number()))
        .containsExactly(0, Integer.MAX_VALUE, -1);
    assertThat(in.wide()).isEqualTo(Long.MIN_VALUE + 5);
    assertThat(Arrays.asList(in.common(), in.optional(), in.common(), in.optional(), in.text()))
        .containsExactly("é", null, "b", "é", "x".repeat(1000));
  }
}
