package dev.nlspec.c.link;

import static java.util.stream.Collectors.joining;

import dev.nlspec.c.text.CLimits;
import dev.nlspec.cache.Packer;
import dev.nlspec.finding.Failure;
import dev.nlspec.io.Once;
import dev.nlspec.io.Subprocess;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The questions that linking asks of the compiler: what a header declares, and the values of
 * expressions after it. Nothing else in linking runs the compiler.
 *
 * <p>Starting the compiler is most of the cost. So a header is presumed to compile, and the run
 * that gives its values also confirms that. An answer counts only if {@link #confirm} accepts its
 * header.
 */
final class HeaderFacts {
  /** Many uAPI headers count on their user to have included these first. */
  private static final String SHORT_PRELUDE = optional("stddef.h", "stdint.h", "linux/types.h");

  /** For a second try, if a header does not compile after the short prelude. */
  private static final String LONG_PRELUDE =
      optional(
          "stddef.h",
          "stdint.h",
          "sys/types.h",
          "sys/socket.h",
          "netinet/in.h",
          "linux/types.h",
          "linux/netlink.h");

  private final CCompiler compiler;
  private final List<String> before;
  private final CompilerMemos memos;
  private final Once<String, Header> presumed = new Once<>();
  private final Map<String, Header> confirmed = new ConcurrentHashMap<>();
  private final Once<String, Header> checked = new Once<>();
  private final Once<String, Subprocess> prelude = new Once<>();
  private final Once<List<?>, Probe.Values> answers = new Once<>();

  /** Takes the headers to read before every other. */
  HeaderFacts(CCompiler compiler, List<String> before, CompilerMemos memos) {
    this.memos = memos;
    this.compiler = compiler;
    this.before = before;
  }

  /** Returns what a header declares, as far as is known by now. */
  Header read(String name) {
    Header known = confirmed.get(name);
    return known != null
        ? known
        : presumed.get(name, () -> scan(name, SHORT_PRELUDE + includes(name)));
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
            List.of(header.source(), numbers, strings), () -> probe(header, numbers, strings));
    if (values.built()) {
      confirmed.putIfAbsent(header.name(), header);
    } else if (values.error() != null && confirm(header)) {
      throw new Failure("the C compiler cannot build an object file: " + values.error());
    }
    return values;
  }

  private Probe.Values probe(Header header, List<String> numbers, List<String> strings) {
    Packer question = new Packer().text(header.source());
    question.list(numbers, question::text).list(strings, question::text);
    return memos
        .of(header.name())
        .get(
            "values " + question.digest(),
            new Probe.Packing(),
            () -> new Probe(header.source(), numbers, strings).run(compiler),
            Probe.Values::isLasting);
  }

  private Header check(String name) {
    Header first = read(name);
    if (first.fault() != null) {
      return first;
    }
    String error = verdict(name, first.source()).error();
    if (error == null) {
      return first;
    }
    String source = LONG_PRELUDE + includes(name);
    // The scan also notes the files on which the verdict rests.
    Header second = scan(name, source);
    if (second.fault() != null || verdict(name, source).error() == null) {
      return second;
    }
    demandPrelude();
    return first.broken(error);
  }

  private Verdict verdict(String name, String source) {
    return memos
        .of(name)
        .get(
            "verdict " + source,
            Verdict.PACKING,
            () -> {
              Subprocess result = compiler.checkSyntax(source);
              return new Verdict(result.succeeded() ? null : compiler.errorOf(result));
            },
            Verdict::isLasting);
  }

  /** If the short prelude fails, then so does every header, and through no fault of its own. */
  private void demandPrelude() {
    Subprocess result = prelude.get("", () -> compiler.checkSyntax(SHORT_PRELUDE));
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
    return memos
        .of(name)
        .get("names " + source, new HeaderPacking(), () -> preprocess(name, source));
  }

  private Header preprocess(String name, String source) {
    Subprocess result = compiler.preprocess(source);
    NameScanner names = new NameScanner(name, compiler.textOf(result));
    List<String> named =
        names.files().stream().filter(file -> !CCompiler.isPseudoFile(file)).toList();
    List<Path> files = named.stream().map(Declared::pathOf).filter(compiler::isInput).toList();
    memos.noteFiles(name, files);
    Header header = Header.of(name, source, names, files);
    String excess = result.excess() != null ? compiler.errorOf(result) : excessOf(names, files);
    // Without line markers, as under -P, or with one that names no file, an input may be unknown.
    boolean knowsInputs = !files.isEmpty() && files.size() == named.size();
    if (!result.succeeded() || excess != null || !knowsInputs) {
      memos.of(name).doNotStore();
    }
    return excess == null ? header : header.broken(excess);
  }

  private static @Nullable String excessOf(NameScanner names, List<Path> files) {
    for (Path file : files) {
      if (file.toFile().length() > CLimits.HEADER_MEBIBYTES << 20) {
        return file + " " + CLimits.largerThan(CLimits.HEADER_MEBIBYTES);
      }
    }
    return names.excess() == null ? null : "once preprocessed, it " + names.excess();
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
