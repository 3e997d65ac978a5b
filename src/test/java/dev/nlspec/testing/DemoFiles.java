package dev.nlspec.testing;

import java.nio.file.Path;
import java.util.List;

/** A small kernel tree of the project's own, with one spec, its header and its code. */
public final class DemoFiles {
  public static final Path ROOT = Path.of("src/test/resources/demo-tree");
  public static final String SPEC = "Documentation/netlink/specs/demo.yaml";
  public static final String HEADER = "include/uapi/linux/demo.h";
  public static final String CODE = "net/demo.c";

  private DemoFiles() {}

  public static String read(String name) {
    return TestFiles.read(ROOT.resolve(name));
  }

  /** Makes a copy that may be changed, and returns its root. */
  public static Path copyTo(Path root) {
    Needs.program("cc");
    for (String name : List.of("MAINTAINERS", "include/uapi/linux/types.h", SPEC, HEADER, CODE)) {
      TestFiles.write(root.resolve(name), read(name));
    }
    return root;
  }
}
