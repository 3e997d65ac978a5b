package dev.nlspec.engine;

import dev.nlspec.cli.Tool;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A kernel tree with one family. */
final class SmallTree {
  static final String SPEC = "Documentation/netlink/specs/demo.yaml";

  final Path root;
  final Path spec;

  SmallTree(Path root, CharSequence header, CharSequence code) {
    Needs.program("cc");
    this.root = root;
    this.spec = root.resolve(SPEC);
    write("MAINTAINERS", "");
    write(
        "include/uapi/linux/types.h",
        """
        typedef unsigned char __u8;
        typedef unsigned short __u16;
        typedef unsigned int __u32;
        typedef short __s16;
        typedef int __s32;
        typedef __u16 __be16;
        typedef __u32 __be32;
        """);
    write("include/uapi/linux/demo.h", header.toString());
    write("net/demo.c", code.toString());
  }

  Path write(String name, String text) {
    return TestFiles.write(root.resolve(name), text);
  }

  Outcome check(Object... options) {
    return Tool.run(Stream.concat(Stream.of("check", spec), Stream.of(options)).toArray());
  }

  String text() {
    return TestFiles.read(spec);
  }
}
