package dev.nlspec.c.link;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nlspec.c.Symbols;
import dev.nlspec.cache.Cache;
import dev.nlspec.io.Overlay;
import dev.nlspec.model.Family;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The compiler's stored answers follow the inputs that its line markers do not show. */
class CachedHeadersTest {
  private static final String HEADER = "include/uapi/linux/demo.h";

  /** Longer than the time for which the cache distrusts a file that has just changed. */
  private static final long SETTLING_MILLIS = 120;

  private final Family family =
      Specs.family(
          """
          attribute-sets:
            - name: demo
              attributes: [{name: rx, type: u32}, {name: tx, type: u32}, {name: drops, type: u32}]
          """);

  @TempDir Path tree;
  @TempDir Path outside;
  private String compiler = "cc";
  private Overlay overlay = Overlay.NONE;

  @BeforeEach
  void makeATree() {
    Needs.program("cc");
    write("include/uapi/linux/types.h", "");
  }

  private Path write(String name, String text) {
    return TestFiles.write(tree.resolve(name), text);
  }

  private static String idsFrom(int first) {
    return "enum { DEMO_A_RX = " + first + ", DEMO_A_TX, DEMO_A_DROPS };\n";
  }

  private Linkage link(Cache cache) {
    try (cache;
        Headers headers = new Headers(compiler, tree, List.of(), List.of(), overlay, cache)) {
      return headers.link(family);
    }
  }

  private Linkage linkCached() {
    try {
      Thread.sleep(SETTLING_MILLIS);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
    return link(Cache.in(outside.resolve("cache")));
  }

  private String firstIdIn(Linkage linkage) {
    CSymbol symbol = linkage.of(family.sets().get("demo").attributes().get("rx")).symbol();
    return symbol == null ? "absent" : String.valueOf(symbol.number());
  }

  private String firstId() {
    return firstIdIn(linkCached());
  }

  @Test
  void aLinkThatIsPointedFromOneListedFolderToAnotherIsSeen() throws IOException {
    write("include/uapi/a/other.h", "");
    write("include/uapi/b/ids.h", "#define OTHER\n");
    write(
        HEADER,
        "#if __has_include(<z/ids.h>)\n" + idsFrom(2) + "#else\n" + idsFrom(1) + "#endif\n");
    Path link = Files.createSymbolicLink(tree.resolve("include/uapi/z"), Path.of("a"));
    assertThat(firstId()).isEqualTo("1");
    Files.delete(link);
    Files.createSymbolicLink(link, Path.of("b"));
    assertThat(firstId()).isEqualTo("2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"../../../new.h\"", "<../../new.h>", "\".hidden/new.h\""})
  void aFileThatAppearsWhereNoListingLooksIsSeen(String name) {
    write(
        HEADER,
        "#if __has_include(" + name + ")\n" + idsFrom(2) + "#else\n" + idsFrom(1) + "#endif\n");
    assertThat(firstId()).isEqualTo("1");
    write(name.contains("hidden") ? "include/uapi/linux/.hidden/new.h" : "new.h", "");
    assertThat(firstId()).isEqualTo("2");
  }

  @Test
  void aShadowBelowAFileOutsideTheSearchedFoldersIsSeen() {
    write(HEADER, "#include \"../../../other/outer.h\"\n");
    write("other/outer.h", "#include \"linux/ids.h\"\n");
    write("other/linux/unrelated.h", "");
    write("include/uapi/linux/ids.h", idsFrom(1));
    assertThat(firstId()).isEqualTo("1");
    write("other/linux/ids.h", idsFrom(2));
    assertThat(firstId()).isEqualTo("2");
  }

  @Test
  void aCompilerWithoutLineMarkersIsAskedEachTime() {
    compiler = "cc -P";
    write(HEADER, idsFrom(1));
    assertThat(firstId()).isEqualTo("1");
    write(HEADER, idsFrom(2));
    assertThat(firstId()).isEqualTo("2");
  }

  @Test
  void aFullDiskIsNotRememberedAsAnAnswer() {
    Path full = TestFiles.write(outside.resolve("full"), "");
    String script =
        """
        case "$*" in *" -c "*)
          if [ -e '%s' ]; then
            cat >/dev/null
            echo 'probe-0:1:1: fatal error: error writing to x.s: No space left on device' >&2
            exit 1
          fi
        esac
        exec cc "$@"
        """;
    compiler = "sh " + TestFiles.write(outside.resolve("cc"), script.formatted(full));
    write(HEADER, idsFrom(1));
    assertThatThrownBy(this::firstId).hasMessageContaining("No space left on device");
    assertThat(full.toFile().delete()).isTrue();
    assertThat(firstId()).isEqualTo("1");
  }

  @Test
  void aHiddenCopyPlaysNoPartInAGuess() {
    String ids = idsFrom(1).replace("DEMO_A_", "OLD_DEMO_");
    write(HEADER, ids);
    write("include/uapi/.backup/one.h", ids);
    write("include/uapi/.backup/two.h", ids);
    EndingIndex index = new EndingIndex(List.of(tree.resolve("include/uapi")), Overlay.NONE);
    Run run = Run.of(family, Symbols.of(family)).get(0);
    assertThat(index.find(run, Set.of()))
        .contains(new EndingIndex.Guess("linux/demo.h", "OLD_DEMO_"));
  }

  @Test
  void anIncludeThatLeavesItsFolderWorksInAnotherVersion() {
    write("ids.h", idsFrom(1));
    write(HEADER, "#include \"../../../ids.h\"\n");
    Path changed = write("include/uapi/linux/other.h", "");
    overlay = new Overlay(Map.of(changed, Optional.of("/* staged */\n".getBytes(UTF_8))));
    assertThat(firstIdIn(link(Cache.OFF))).isEqualTo("1");
  }

  @Test
  void anErrorInAStandInNamesNoTemporaryFolder() {
    write(HEADER, "struct sockaddr { int a; };\n#include <sys/socket.h>\n");
    assertThat(link(Cache.OFF).unopened().get(0).compilerError())
        .startsWith("<stand-ins>/sys/types.h:");
  }
}
