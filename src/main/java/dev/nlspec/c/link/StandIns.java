package dev.nlspec.c.link;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nlspec.io.InputFiles;
import dev.nlspec.io.Scratch;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The headers that a kernel tree's uAPI headers include and that the tree lacks: those which a
 * build or an installation makes, and the C library's. With them, no header of the host is needed.
 */
final class StandIns {
  /** What installing the kernel's headers strips from them. */
  private static final String ANNOTATIONS =
      """
      #define __user
      #define __force
      #define __iomem
      #define __attribute_const__
      #define __packed __attribute__((packed))
      """;

  /** The types and limits of the C language, from what the compiler predefines for its target. */
  private static final String LANGUAGE =
      """
      #pragma once
      typedef __SIZE_TYPE__ size_t;
      typedef __PTRDIFF_TYPE__ ptrdiff_t;
      typedef __INTPTR_TYPE__ intptr_t;
      typedef __UINTPTR_TYPE__ uintptr_t;
      typedef signed char int8_t;
      typedef unsigned char uint8_t;
      typedef short int16_t;
      typedef unsigned short uint16_t;
      typedef int int32_t;
      typedef unsigned uint32_t;
      typedef long long int64_t;
      typedef unsigned long long uint64_t;
      void *memcpy(void *, const void *, size_t);
      void *memset(void *, int, size_t);
      #define NULL ((void *)0)
      #define offsetof(type, member) __builtin_offsetof(type, member)
      #define UINT16_MAX 65535
      #define UINT32_MAX 4294967295U
      #define UINT64_MAX 18446744073709551615ULL
      #define SHRT_MAX __SHRT_MAX__
      #define USHRT_MAX 65535
      #define INT_MAX __INT_MAX__
      #define INT_MIN (-INT_MAX - 1)
      #define UINT_MAX (~0U)
      #define LONG_MAX __LONG_MAX__
      #define ULONG_MAX (~0UL)
      """;

  private static final String BOOLEANS =
      """
      #define bool _Bool
      #define true 1
      #define false 0
      """;

  /** The types that Linux fixes for every C library. */
  private static final String SYSTEM =
      """
      #pragma once
      #include <stddef.h>
      typedef long ssize_t;
      typedef int pid_t;
      typedef unsigned uid_t, gid_t, socklen_t;
      typedef unsigned short sa_family_t;
      struct sockaddr { sa_family_t sa_family; char sa_data[14]; };
      struct sockaddr_storage { sa_family_t ss_family; char ss_data[126]; }
        __attribute__((aligned(sizeof(long))));
      """;

  private static final Pattern ADDRESS_FAMILY = Pattern.compile("#define\\s+AF_\\w+\\s+\\d+\\b");
  private static final Map<String, String> BY_NAME = new TreeMap<>();

  static {
    define(ANNOTATIONS, "linux/compiler.h", "linux/compiler_types.h");
    define(LANGUAGE, "stddef.h");
    define(BOOLEANS, "stdbool.h");
    define("#include <stddef.h>\n", "stdint.h", "inttypes.h", "limits.h", "stdlib.h", "string.h");
    define(SYSTEM, "sys/types.h");
    define("#include <sys/types.h>\n", "sys/socket.h", "unistd.h");
    define("#include <linux/time.h>\n", "time.h", "sys/time.h");
    define("#include <linux/ioctl.h>\n", "sys/ioctl.h");
    define(HeaderFacts.optional("linux/in.h", "linux/in6.h"), "netinet/in.h");
    define("#include <asm/byteorder.h>\n", "endian.h");
  }

  private StandIns() {}

  private static void define(String text, String... names) {
    Stream.of(names).forEach(name -> BY_NAME.put(name, text));
  }

  /**
   * Address families serve as attribute ids, and no uAPI header has them. The kernel's own does.
   */
  private static String addressFamilies(Path header) {
    StringBuilder macros = new StringBuilder();
    if (Files.isRegularFile(header) && !header.toString().matches("(?s).*[\"\\\\\\n].*")) {
      List<String> lines =
          new String(InputFiles.readWhole(header, 16), ISO_8859_1).lines().toList();
      for (int i = 0; i < lines.size(); i++) {
        Matcher macro = ADDRESS_FAMILY.matcher(lines.get(i));
        if (macro.lookingAt() && macros.isEmpty()) {
          macros.append("#line 1 \"").append(header).append("\"\n").append("\n".repeat(i));
        }
        if (!macros.isEmpty()) {
          macros.append(macro.lookingAt() ? macro.group() : "").append('\n');
        }
      }
    }
    return macros.toString();
  }

  /** Returns the one file of a tree whose content the stand-ins depend on. */
  static Path inputIn(Path tree) {
    return tree.resolve("include/linux/socket.h");
  }

  /** Writes the stand-ins for a tree, and returns their folder. */
  static Path write(Path tree, Scratch scratch) {
    Map<String, String> all = new TreeMap<>(BY_NAME);
    // An unbuilt tree lacks the asm headers that only forward to asm-generic.
    Path generic = tree.resolve("include/uapi/asm-generic");
    for (Path header : Files.isDirectory(generic) ? InputFiles.list(generic) : List.<Path>of()) {
      all.put(
          "asm/" + header.getFileName(), "#include <asm-generic/" + header.getFileName() + ">\n");
    }
    all.merge("sys/socket.h", addressFamilies(inputIn(tree)), String::concat);
    all.forEach((name, text) -> scratch.write("stand-ins/" + name, text.getBytes(UTF_8)));
    return scratch.resolve("stand-ins");
  }
}
