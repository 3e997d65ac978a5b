package dev.nlspec.c.header;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.nlspec.io.Subprocess;
import java.math.BigInteger;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One header as the compiler sees it, with all that it includes. */
final class Header {
  /** Many uAPI headers count on their user to have included something first. */
  private static final List<String> PRELUDES =
      List.of(
          optional("stddef.h", "stdint.h", "linux/types.h"),
          optional(
              "stddef.h",
              "stdint.h",
              "sys/types.h",
              "sys/socket.h",
              "netinet/in.h",
              "linux/types.h",
              "linux/netlink.h"));

  private final String name;
  private final Toolchain toolchain;
  private final Map<String, Declared> constants = new HashMap<>();
  private final Map<String, Declared> structs = new TreeMap<>();
  private String source = "";
  private @Nullable String fault;

  /** Compiles a header after those of {@code --include}. */
  Header(String name, List<String> before, Toolchain toolchain) {
    this.name = name;
    this.toolchain = toolchain;
    String includes =
        Stream.concat(before.stream(), Stream.of(name))
            .distinct()
            .map(Header::include)
            .collect(joining());
    for (String prelude : PRELUDES) {
      source = prelude + includes;
      Subprocess result = toolchain.checkSyntax(source);
      if (result.succeeded()) {
        fault = null;
        for (Declared declared : NameScanner.scan(name, toolchain.preprocess(source).text())) {
          (declared.kind() == Declared.Kind.STRUCT ? structs : constants)
              .put(declared.name(), declared);
        }
        break;
      }
      fault = requireNonNullElse(fault, Toolchain.firstError(result));
    }
  }

  private static String include(String header) {
    return header.startsWith("/") ? "#include \"" + header + "\"\n" : "#include <" + header + ">\n";
  }

  private static String optional(String... headers) {
    return Stream.of(headers)
        .map(header -> "#if __has_include(<" + header + ">)\n" + include(header) + "#endif\n")
        .collect(joining());
  }

  String name() {
    return name;
  }

  /** Returns the compiler's first complaint, if the header does not compile. */
  @Nullable String fault() {
    return fault;
  }

  /** Returns the enumerator of a name, else its macro. */
  @Nullable Declared constant(String symbol) {
    return constants.get(symbol);
  }

  Collection<Declared> constants() {
    return constants.values();
  }

  @Nullable Declared struct(String tag) {
    return structs.get(tag);
  }

  Map<String, BigInteger> numbers(Collection<String> expressions) {
    return Probe.numbers(toolchain, source, expressions);
  }

  Map<String, String> strings(Collection<String> macros) {
    return Probe.strings(toolchain, source, macros);
  }
}
