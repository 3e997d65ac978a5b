package dev.nlspec.c.gen;

import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;

import dev.nlspec.c.Symbol;
import dev.nlspec.c.Symbols;
import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.finding.Source;
import dev.nlspec.model.Family;
import dev.nlspec.model.Spec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the generated files that no longer agree with their spec. Internal. */
public final class StaleFiles {
  static final RuleInfo STALE =
      RuleInfo.error("gen/stale", "A generated file is not what its spec gives")
          .because(
              """
              The spec has changed since the file was generated, or the file was edited by hand. The \
              kernel is built from the file, so it does not do what the spec says.\
              """);

  static final RuleInfo UNCOMPARED =
      RuleInfo.note("gen/uncompared", "A generated file cannot be compared byte for byte")
          .because(
              """
              Its banner is that of another release of the generator, which words the same spec \
              differently, or it is malformed or of a mode that this tool lacks. In a file of another \
              release, the names of attributes, entries and operations are still compared.\
              """);

  /** The findings, how many files the spec has, and how many of them were compared in full. */
  public record Result(List<Finding> findings, int files, int compared) {}

  private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/|//[^\n]*");
  private static final Pattern WORD = Pattern.compile("\\w+");

  private final Spec spec;
  private final Family family;
  private final List<Finding> findings = new ArrayList<>();
  private final UserGenerator user;
  private int compared;

  private StaleFiles(Spec spec, UserGenerator user) {
    this.user = user;
    this.spec = spec;
    this.family = requireNonNull(spec.resolved());
  }

  public static List<RuleInfo> rules() {
    return List.of(STALE, UNCOMPARED);
  }

  /** Checks those of some files that come from a spec, whose numbers must be known. */
  public static Result of(Spec spec, List<GeneratedFile> all, UserGenerator user) {
    List<GeneratedFile> own = GeneratedFile.from(spec.file(), all);
    StaleFiles check = new StaleFiles(spec, user);
    own.forEach(check::compare);
    return new Result(check.findings, own.size(), check.compared);
  }

  private void compare(GeneratedFile file) {
    Optional<String> mode = Banner.unsupportedMode(file.text());
    if (mode.isPresent()) {
      add(UNCOMPARED, file, "is in the mode " + quote(mode.get()) + ", which this tool lacks");
      return;
    }
    if (Banner.isForeign(file.text())) {
      add(UNCOMPARED, file, "is user-space code from another generator");
      return;
    }
    Regeneration.Outcome outcome;
    try {
      outcome = Regeneration.outcome(file, new Regeneration.Input(spec, List.of()), user);
    } catch (Failure e) {
      add(UNCOMPARED, file, "has a malformed banner: " + e.getMessage());
      return;
    }
    if (outcome instanceof Regeneration.Broken broken) {
      findings.addAll(broken.findings());
    } else if (outcome instanceof Regeneration.Failed failed) {
      add(UNCOMPARED, file, "cannot be generated here: " + failed.message());
    } else {
      compare(file, ((Regeneration.Generated) outcome).after());
    }
  }

  private void compare(GeneratedFile file, String due) {
    String text = file.text();
    boolean sameGenerator = Banner.isSameRelease(text, due);
    if (text.equals(due) || (!sameGenerator && code(text).equals(code(due)))) {
      compared++;
    } else if (sameGenerator || !names(text, file).equals(names(due, file))) {
      compared++;
      stale(file, due, sameGenerator);
    } else {
      add(
          UNCOMPARED,
          file,
          "is from another release of the generator; only its names are compared");
    }
  }

  private static String code(String text) {
    return COMMENT.matcher(text).replaceAll("").replaceAll("\\s+", "");
  }

  /** Returns the spec's own names that any release of the generator writes in a file. */
  private List<String> names(String text, GeneratedFile file) {
    boolean header = file.recipe().target() == Target.UAPI;
    Set<String> own = new HashSet<>();
    for (Symbol symbol : Symbols.of(family)) {
      if (symbol.kind() == Symbol.Kind.ATTRIBUTE
          || symbol.kind() == Symbol.Kind.OPERATION
          || (header && symbol.kind() == Symbol.Kind.ENTRY)) {
        own.add(symbol.name());
      }
    }
    Stream<String> found =
        WORD.matcher(COMMENT.matcher(text).replaceAll(""))
            .results()
            .map(MatchResult::group)
            .filter(own::contains)
            .distinct();
    return (header ? found : found.sorted()).toList();
  }

  private void stale(GeneratedFile file, String due, boolean sameGenerator) {
    Source now = new Source(nameOf(file), file.text());
    Source wanted = new Source("", due);
    Finding finding = finding(STALE, file, "is not what this spec generates");
    if (sameGenerator) {
      int line = now.lineOf(Arrays.mismatch(file.text().toCharArray(), due.toCharArray()));
      String expected = wanted.line(line).strip();
      finding =
          finding.withRelated(
              now.lineSpan(Math.min(line, now.lineCount())),
              line > wanted.lineCount()
                  ? "the generated text ends before this line"
                  : expected.isEmpty()
                      ? "the spec gives an empty line here"
                      : "the spec gives " + quote(expected));
    }
    findings.add(
        finding.withHelp(
            sameGenerator
                ? "run 'nlspec-doc regen'"
                : "regenerate it, with the tree's own generator or 'nlspec-doc regen'"));
  }

  private static String nameOf(GeneratedFile file) {
    return file.file().normalize().toString();
  }

  private void add(RuleInfo rule, GeneratedFile file, String fault) {
    findings.add(finding(rule, file, fault));
  }

  private Finding finding(RuleInfo rule, GeneratedFile file, String fault) {
    return rule.at(family.source().head(), nameOf(file) + " " + fault)
        .withPath("generated/" + file.name());
  }
}
