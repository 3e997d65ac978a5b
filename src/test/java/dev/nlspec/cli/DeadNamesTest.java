package dev.nlspec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeadNamesTest {
  private static final String SPEC =
      """
      protocol: genetlink-legacy
      definitions:
        - {name: head, type: struct, members: [{name: family, type: u16}, {name: index, type: u16}]}
      attribute-sets:
        - {name: main, attributes: [{name: id, type: u32}]}
        - {name: other, attributes: [{name: index, type: u32}]}
      operations:
        fixed-header: head
        list:
          - name: get
            doc: Gets one.
            attribute-set: main
            do:
              request:
                attributes:%s
      """;
  private static final String ITEM = "\n            - ";

  @TempDir Path folder;

  private String corrected(String list, String... options) {
    Path file = TestFiles.write(folder.resolve("demo.yaml"), Specs.complete(SPEC.formatted(list)));
    Tool.run(
        Stream.concat(Stream.of("check", "--only", "lint", "--correct", file), Stream.of(options))
            .toArray());
    return TestFiles.read(file);
  }

  private static String with(String list) {
    return Specs.complete(SPEC.formatted(list));
  }

  @Test
  void membersOfTheFixedHeaderLeaveAFlowList() {
    assertThat(corrected(" [family, id, index]")).isEqualTo(with(" [id]"));
    assertThat(corrected(" [family, index]")).isEqualTo(with(" []"));
  }

  @Test
  void membersOfTheFixedHeaderLeaveABlockList() {
    assertThat(corrected(ITEM + "family" + ITEM + "id" + ITEM + "index"))
        .isEqualTo(with(ITEM + "id"));
    assertThat(corrected(" &all" + ITEM + "family" + ITEM + "index")).isEqualTo(with(" &all []"));
  }

  @Test
  void aNameStaysThatHasACommentOrThatAnotherOperationNeeds() {
    String commented = ITEM + "id" + ITEM + "family # why";
    String shared =
        " &all [index]\n"
            + "    - {name: set, doc: Sets., attribute-set: other, do: {request: {attributes:"
            + " *all}}}";
    assertThat(corrected(commented)).isEqualTo(with(commented));
    assertThat(corrected(shared)).isEqualTo(with(shared));
  }

  @Test
  void anUnknownNameGoesOnlyOnRequest() {
    assertThat(corrected(" [id, colour]")).isEqualTo(with(" [id, colour]"));
    assertThat(corrected(" [id, colour]", "--rule", "ref/unknown-attribute"))
        .isEqualTo(with(" [id]"));
  }
}
