package dev.nlspec.c.link;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.nlspec.io.Subprocess;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The questions that linking asks of the compiler: what a header declares, and the values of
 * expressions after it. Nothing else in linking runs the compiler.
 */
final class HeaderFacts {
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

  private final CCompiler compiler;
  private final List<String> before;
  private final Map<String, Header> headers = new ConcurrentHashMap<>();

  /** Takes the headers to read before every other. */
  HeaderFacts(CCompiler compiler, List<String> before) {
    this.compiler = compiler;
    this.before = before;
  }

  /** Returns what a header declares. Each is compiled once. */
  Header read(String name) {
    return headers.computeIfAbsent(name, this::compile);
  }

  /** Returns the values of those integer expressions that the compiler accepts. */
  Map<String, BigInteger> numbers(Header header, Collection<String> expressions) {
    return Probe.numbers(compiler, header.source(), expressions);
  }

  /** Returns the values of those macros that are strings. */
  Map<String, String> strings(Header header, Collection<String> macros) {
    return Probe.strings(compiler, header.source(), macros);
  }

  private Header compile(String name) {
    String includes =
        Stream.concat(before.stream(), Stream.of(name))
            .distinct()
            .map(HeaderFacts::include)
            .collect(joining());
    String fault = null;
    for (String prelude : PRELUDES) {
      Subprocess result = compiler.checkSyntax(prelude + includes);
      if (result.succeeded()) {
        return scan(name, prelude + includes, null);
      }
      fault = requireNonNullElse(fault, CCompiler.firstError(result));
    }
    return scan(name, PRELUDES.get(0) + includes, fault);
  }

  /** A header that does not compile declares nothing, but its fault may be in any of its files. */
  private Header scan(String name, String source, @Nullable String fault) {
    NameScanner names = new NameScanner(name, compiler.preprocess(source).bytes());
    List<Path> files =
        names.files().stream().map(Declared::pathOf).filter(compiler::isInput).toList();
    Header header = Header.of(name, source, names, files);
    return fault == null ? header : header.broken(fault);
  }

  private static String include(String header) {
    return header.startsWith("/") ? "#include \"" + header + "\"\n" : "#include <" + header + ">\n";
  }

  private static String optional(String... headers) {
    return Stream.of(headers)
        .map(header -> "#if __has_include(<" + header + ">)\n" + include(header) + "#endif\n")
        .collect(joining());
  }
}
