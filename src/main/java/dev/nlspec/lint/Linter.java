package dev.nlspec.lint;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.finding.Severity;
import dev.nlspec.finding.Span;
import dev.nlspec.lint.rule.Kconfig;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.ElementPaths;
import dev.nlspec.model.Family;
import dev.nlspec.model.ModelFaults;
import dev.nlspec.model.Spec;
import dev.nlspec.schema.SchemaCheck;
import dev.nlspec.schema.Slips;
import dev.nlspec.yaml.Document;
import dev.nlspec.yaml.Mapping;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Checks specs against their schemas and themselves. One instance serves all threads. */
public final class Linter {
  /**
   * The outcome for one spec.
   *
   * @param spec the spec, with plainly misspelt keys read as meant
   * @param skipped the ids of the rules that did not run
   */
  public record Result(Spec spec, List<Finding> findings, Set<String> skipped) {}

  /** Ends the rules' work on a spec that has too many findings. */
  private static final class Overflow extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final SchemaCheck schemas;
  private final @Nullable Kconfig kconfig;

  /** Takes the kernel tree in which to look up {@code config-cond}, if there is one. */
  public Linter(SchemaCheck schemas, @Nullable Path kernelTree) {
    this(kernelTree == null ? null : new Kconfig(kernelTree), schemas);
  }

  private Linter(@Nullable Kconfig kconfig, SchemaCheck schemas) {
    this.schemas = schemas;
    this.kconfig = kconfig;
  }

  /**
   * Returns a linter with other schemas, which shares what this one has read of the kernel tree.
   */
  public Linter with(SchemaCheck other) {
    return new Linter(kconfig, other);
  }

  /** Runs the rules that {@code enabled} admits. */
  public Result lint(Path file, Document document, Predicate<RuleInfo> enabled) {
    Spec spec = Spec.of(file, document);
    Family family = spec.family();
    Function<Mapping, SchemaCheck.Result> schema = tree -> schemas.check(file, tree);
    return lint(
        spec,
        family == null ? null : schema.apply(family.source()),
        schema,
        () -> true,
        kconfig,
        enabled);
  }

  /**
   * Repairs slips such as a missing dash and runs the rules on the result, so that a slip is one
   * finding. Internal.
   *
   * @param checked the verdict of its schema; null if the file holds no spec
   * @param schema gives that verdict for another version of the spec
   * @param mayTry whether there is time to try another repair
   */
  public static Result lint(
      Spec spec,
      SchemaCheck.@Nullable Result checked,
      Function<Mapping, SchemaCheck.Result> schema,
      BooleanSupplier mayTry,
      @Nullable Kconfig kconfig,
      Predicate<RuleInfo> enabled) {
    Slips slips = Slips.in(spec.document(), checked, schema, mayTry);
    if (slips.isEmpty()) {
      return lint(spec, checked, kconfig, enabled);
    }
    Spec meant = Spec.of(spec.file(), slips.meant());
    Family family = meant.family();
    if (checked == null || family == null) {
      return new Result(spec, slips.errors(), Set.of());
    }
    Result result = lint(meant, schema.apply(family.source()), kconfig, enabled);
    return new Result(
        spec, ElementPaths.assign(checked.tree(), slips.with(result.findings())), result.skipped());
  }

  /**
   * Runs the rules on a spec that is loaded already.
   *
   * @param checked the verdict of its schema; null if the file holds no spec
   */
  public static Result lint(
      Spec spec,
      SchemaCheck.@Nullable Result checked,
      @Nullable Kconfig kconfig,
      Predicate<RuleInfo> enabled) {
    Family written = spec.family();
    if (written == null || checked == null) {
      return new Result(spec, spec.faults(), Set.of());
    }
    Document document = spec.document();
    // The rules read a plainly misspelt key as meant, so that a typo is one finding.
    Family family =
        checked.tree().equals(written.source()) ? written : Family.resolve(checked.tree());
    Set<Finding> findings = new TreeSet<>(Finding.ORDER);
    findings.addAll(document.findings());
    findings.addAll(checked.findings());
    Set<String> skipped = new HashSet<>();
    if (!checked.complete()) {
      findings.add(
          ModelFaults.stoppedAt(checked.findings().get(checked.findings().size() - 1).span()));
    }
    try {
      runRules(
          new Subject(document, family, kconfig),
          rule -> checked.complete() && enabled.test(rule),
          sink(findings, checked.findings()),
          skipped);
    } catch (Overflow e) {
      Rules.ALL.forEach(rule -> skipped.add(rule.info().id()));
    }
    // After an error, unresolved numbers are follow-on noise.
    if (findings.stream().noneMatch(finding -> finding.severity() == Severity.ERROR)) {
      findings.addAll(family.gaps());
    }
    return new Result(
        new Spec(spec.file(), document, family),
        ElementPaths.assign(checked.tree(), findings),
        skipped);
  }

  /**
   * Sets up the validator and the rules ahead of the first spec, and returns how many there are.
   */
  public static int prepare() {
    SchemaCheck.prepare();
    return Rules.ALL.size();
  }

  private static void runRules(
      Subject subject, Predicate<RuleInfo> enabled, Consumer<Finding> sink, Set<String> skipped) {
    for (Rule rule : Rules.ALL) {
      if (enabled.test(rule.info()) && rule.appliesTo(subject)) {
        rule.check(subject, sink);
      } else {
        skipped.add(rule.info().id());
      }
    }
  }

  /** Collects the rules' findings, but drops those at a place that has a schema finding. */
  private static Consumer<Finding> sink(Set<Finding> findings, List<Finding> fromSchema) {
    Set<Span> reported = new HashSet<>();
    fromSchema.forEach(finding -> reported.add(finding.span()));
    return finding -> {
      if (!reported.contains(finding.span())) {
        findings.add(finding);
      }
      if (findings.size() > ModelFaults.MOST_FINDINGS) {
        throw new Overflow();
      }
    };
  }
}
