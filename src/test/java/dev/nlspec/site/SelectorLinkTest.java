package dev.nlspec.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.cli.Tool;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SelectorLinkTest {
  @Test
  void aSelectorInAnEnclosingSetIsLinked(@TempDir Path folder) {
    Path spec =
        TestFiles.write(
            folder.resolve("demo.yaml"),
            Specs.complete(
                """
                protocol: netlink-raw
                protonum: 0
                attribute-sets:
                  - name: outer
                    attributes: [{name: kind, type: string}, {name: stats, type: nest, nested-attributes: stats}]
                  - name: stats
                    attributes: [{name: app, type: sub-message, sub-message: app, selector: kind}]
                sub-messages:
                  - {name: app, formats: [{value: vlan}]}
                """));
    Tool.run("build", spec, "-o", folder.resolve("site")).exits(0);
    assertThat(TestFiles.read(folder.resolve("site/demo.html")))
        .containsPattern("format chosen by <a href=\"#attribute-set-outer.kind\"");
  }
}
