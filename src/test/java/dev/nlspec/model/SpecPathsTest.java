package dev.nlspec.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpecPathsTest {
  @Test
  void familiesAreFoundFromAnywhereInAKernelTreeAfterTheLocalOnes(@TempDir Path tree) {
    Path inTree = TestFiles.write(tree.resolve("Documentation/netlink/specs/a.yaml"), "");
    Path local = TestFiles.write(tree.resolve("tools/net/specs/b.yaml"), "");
    assertThat(SpecPaths.familySpecs(tree.resolve("tools/net"))).startsWith(local, inTree);
  }
}
