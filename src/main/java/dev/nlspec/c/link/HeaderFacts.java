package dev.nlspec.c.link;

import static java.util.stream.Collectors.joining;

import dev.nlspec.finding.Failure;
import dev.nlspec.io.Once;
import dev.nlspec.io.Subprocess;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The questions that linking asks of the compiler: what a header declares, and the values of
 * expressions after it. Nothing else in linking runs the compiler.
 *
 * <p>Starting the compiler is most of the cost. So a header is presumed to compile, and the run
 * that gives its values also confirms that. An answer counts only if {@link #confirm} accepts its
 * header.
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
  private final Once<String, Header> presumed = new Once<>();
  private final Map<String, Header> confirmed = new ConcurrentHashMap<>();
  private final Once<String, Header> checked = new Once<>();
  private final Once<String, Subprocess> prelude = new Once<>();
  private final Once<List<?>, Probe.Values> answers = new Once<>();

  /** Takes the headers to read before every other. */
  HeaderFacts(CCompiler compiler, List<String> before) {
    this.compiler = compiler;
    this.before = before;
  }

  /** Returns what a header declares, as far as is known by now. */
  Header read(String name) {
    Header known = confirmed.get(name);
    return known != null
        ? known
        : presumed.get(name, () -> scan(name, PRELUDES.get(0) + includes(name)));
  }

  /** Returns whether what {@link #read} gave was right. If not, it gives the right one from now. */
  boolean confirm(Header header) {
    Header known = settled(header.name());
    return known.source().equals(header.source()) && Objects.equals(known.fault(), header.fault());
  }

  /** Returns what a header declares for certain, or why it does not compile. */
  Header settled(String name) {
    if (!confirmed.containsKey(name)) {
      confirmed.putIfAbsent(name, checked.get(name, () -> check(name)));
    }
    return read(name);
  }

  /** Returns the values of integer expressions and of string macros after a header. */
  Probe.Values values(Header header, List<String> numbers, List<String> strings) {
    Probe.Values values =
        answers.get(
            List.of(header.source(), numbers, strings),
            () -> new Probe(header.source(), numbers, strings).run(compiler));
    if (values.built()) {
      confirmed.putIfAbsent(header.name(), header);
    } else if (values.error() != null && confirm(header)) {
      throw new Failure("the C compiler cannot build an object file: " + values.error());
    }
    return values;
  }

  private Header check(String name) {
    Header first = read(name);
    Subprocess plain = compiler.checkSyntax(first.source());
    if (plain.succeeded()) {
      return first;
    }
    demandPrelude();
    String source = PRELUDES.get(1) + includes(name);
    return compiler.checkSyntax(source).succeeded()
        ? scan(name, source)
        : first.broken(compiler.errorOf(plain));
  }

  /** If the first prelude fails, then so does every header, and through no fault of its own. */
  private void demandPrelude() {
    Subprocess result = prelude.get("", () -> compiler.checkSyntax(PRELUDES.get(0)));
    if (!result.succeeded()) {
      throw new Failure(
          "the C compiler cannot read <linux/types.h>: "
              + compiler.errorOf(result)
              + "; --kernel-tree takes all headers from a kernel tree, and none from the system");
    }
  }

  private String includes(String name) {
    return Stream.concat(before.stream(), Stream.of(name))
        .distinct()
        .map(HeaderFacts::include)
        .collect(joining());
  }

  private Header scan(String name, String source) {
    NameScanner names = new NameScanner(name, compiler.preprocess(source));
    return Header.of(
        name,
        source,
        names,
        names.files().stream().map(Declared::pathOf).filter(compiler::isInput).toList());
  }

  private static String include(String header) {
    return header.startsWith("/") ? "#include \"" + header + "\"\n" : "#include <" + header + ">\n";
  }

  /** Returns C text that includes those of the headers which exist. */
  static String optional(String... headers) {
    return Stream.of(headers)
        .map(header -> "#if __has_include(<" + header + ">)\n" + include(header) + "#endif\n")
        .collect(joining());
  }
}
