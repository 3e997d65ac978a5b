package dev.nlspec.c;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.cli.Tool;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SymbolTableTest {
  private static final String CLASH =
      """
      attribute-sets:
        - {name: dev, attributes: [{name: x-y, type: u32}]}
        - {name: dev-x, attributes: [{name: pad, type: pad}, {name: "y", type: u32}]}
      """;

  @TempDir Path folder;

  private Path write(String name, String fragment) {
    return TestFiles.write(folder.resolve(name), Specs.complete(fragment));
  }

  private List<String> findings(String fragment) {
    List<String> messages = new ArrayList<>();
    for (String line :
        Tool.run("lint", write("demo.yaml", fragment), "--format", "json").out().split("\n")) {
      if (line.contains("\"message\"") && line.contains(" in C")) {
        messages.add(line.substring(line.indexOf(": \"") + 3, line.lastIndexOf('"')));
      }
    }
    return messages;
  }

  @Test
  void thePageTheSearchTheExportAndTheDiffHaveTheNameOfTheHeader() {
    Path spec = write("demo.yaml", CLASH);
    assertThat(Tool.run("gen", "--spec", spec, "--mode", "uapi", "--header").exits(0).out())
        .contains("DEMO_A_DEV_X_Y_2,");
    assertThat(Tool.run("show", spec, "--format", "json").exits(0).out())
        .contains("\"DEMO_A_DEV_X_Y_2\"");
    Tool.run("build", spec, "-o", folder.resolve("site")).exits(0);
    assertThat(TestFiles.read(folder.resolve("site/demo.html"))).contains("DEMO_A_DEV_X_Y_2");
    assertThat(TestFiles.read(folder.resolve("site/assets/search-index.js")))
        .contains("\"y\",\"dev-x\",\"DEMO_A_DEV_X_Y_2\"");
    Path old = write("old/demo.yaml", CLASH.replace("{name: x-y, type: u32}", ""));
    assertThat(Tool.run("diff", old, spec, "--all").out())
        .contains("DEMO_A_DEV_X_Y is now DEMO_A_DEV_X_Y_2");
  }

  @Test
  void anOperationThatTakesAMadeUpNameIsReported() {
    String spec =
        """
        protocol: genetlink-legacy
        operations:
          enum-model: directional
          list: [{name: NAME, doc: d, do: {request: {}, reply: {}}}]
        """;
    String clash = spec.replace("NAME", "user-max");
    assertThat(findings(clash))
        .containsExactly(
            "operation 'user-max' and the maximum of the requests are both DEMO_CMD_USER_MAX in C");
    assertThat(SymbolTable.of(Specs.family(clash)).name(Symbol.Kind.USER_MAX, null).text())
        .isEqualTo("DEMO_CMD_USER_MAX_2");
    assertThat(findings(spec.replace("NAME", "kernel-max"))).hasSize(1);
    assertThat(findings(spec.replace("NAME", "user-limit"))).isEmpty();
  }

  @Test
  void everyOtherSortOfMadeUpNameIsReported() {
    assertThat(
            findings(
                """
                definitions:
                  - {name: nlgrp-events, type: const, value: 1}
                  - {name: h, type: const, value: 1, name-prefix: -uapi-linux-demo-}
                  - {name: state, type: enum, entries: [up]}
                  - {name: mode, type: enum, enum-name: int, entries: [fast]}
                attribute-sets:
                  - {name: main, enum-name: demo-state, attributes: [{name: port, type: nest, nested-attributes: port}]}
                  - {name: port, attr-max-name: port.max, attributes: [{name: id, type: u32}]}
                operations:
                  list: [{name: port, doc: d, attribute-set: main, do: {request: {attributes: [port]}}}]
                mcast-groups: {list: [{name: events}]}
                """))
        .containsExactlyInAnyOrder(
            "constant 'nlgrp-events' and the index of multicast group 'events' are both"
                + " DEMO_NLGRP_EVENTS in C",
            "constant 'h' and the include guard of the uAPI header are both _UAPI_LINUX_DEMO_H in"
                + " C",
            "the tag of enum 'mode' would be 'int' in C, which is a reserved word",
            "the tag of attribute set 'main' and the tag of enum 'state' are both demo_state in C",
            "the maximum of attribute set 'port' would be 'PORT.MAX' in C, which is no identifier",
            "the do policy of operation 'port' and the policy of attribute set 'port' are both"
                + " demo_port_nl_policy in C");
  }

  @Test
  void setsThatShareAPrefixInAHeaderWrittenByHandAreLeftAlone() {
    String sets =
        """
        attribute-sets:
          - {name: a, name-prefix: x-, attributes: [{name: one, type: u32}]}
          - {name: b, name-prefix: x-, attributes: [{name: two, type: u32, value: 2}]}
        """;
    assertThat(findings("protocol: genetlink-legacy\n" + sets)).isEmpty();
    assertThat(findings(sets)).hasSize(1);
  }
}
