package dev.nlspec.c.link;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * An architecture as compilers and the kernel name it.
 *
 * @param target a regular expression for the start of a compiler's target name
 * @param folder its folder below arch/
 */
record Architecture(String target, String folder) {
  private static final List<Architecture> ALL =
      List.of(
          new Architecture("x86_64|i.86", "x86"),
          new Architecture("aarch64|arm64", "arm64"),
          new Architecture("arm", "arm"),
          new Architecture("powerpc|ppc", "powerpc"),
          new Architecture("riscv", "riscv"),
          new Architecture("s390", "s390"),
          new Architecture("mips", "mips"),
          new Architecture("loongarch", "loongarch"),
          new Architecture("sparc", "sparc"),
          new Architecture("hppa", "parisc"),
          new Architecture("m68k", "m68k"),
          new Architecture("alpha", "alpha"),
          new Architecture("sh", "sh"));

  /** Returns a tree's folder of uAPI headers for the target that a compiler names under -v. */
  static Optional<Path> headersIn(Path tree, String about) {
    for (Architecture each : ALL) {
      Path headers = tree.resolve("arch/" + each.folder + "/include/uapi");
      if (Pattern.compile("(?m)^Target: (" + each.target + ")").matcher(about).find()
          && Files.isDirectory(headers)) {
        return Optional.of(headers);
      }
    }
    return Optional.empty();
  }
}
