package dev.nlspec.lint;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.finding.Severity;
import dev.nlspec.finding.Span;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.ElementPaths;
import dev.nlspec.model.Family;
import dev.nlspec.model.Spec;
import dev.nlspec.schema.SchemaCheck;
import dev.nlspec.yaml.Document;
import dev.nlspec.yaml.Mapping;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Checks specs against their schemas and themselves. One instance serves all threads. */
public final class Linter {
  /**
   * The outcome for one spec.
   *
   * @param spec the spec, with plainly misspelt keys read as meant
   */
  public record Result(Spec spec, List<Finding> findings) {}

  private final SchemaCheck schemas;

  public Linter(SchemaCheck schemas) {
    this.schemas = schemas;
  }

  /** Runs the rules that {@code enabled} admits. */
  public Result lint(Path file, Document document, Predicate<RuleInfo> enabled) {
    Mapping tree = Spec.treeOf(document);
    if (tree == null) {
      Spec none = new Spec(file, document, null);
      return new Result(none, none.faults());
    }
    SchemaCheck.Result checked = schemas.check(file, tree);
    Family family = Family.resolve(checked.tree());
    List<Finding> findings = new ArrayList<>(document.findings());
    findings.addAll(checked.findings());
    // A rule has nothing to add where the schema has spoken, nor the resolver after any error.
    Set<Span> spoken = new HashSet<>();
    checked.findings().forEach(finding -> spoken.add(finding.span()));
    Subject subject = new Subject(document, family);
    for (Rule rule : Rules.ALL) {
      if (enabled.test(rule.info())) {
        rule.check(
            subject,
            finding -> {
              if (!spoken.contains(finding.span())) {
                findings.add(finding);
              }
            });
      }
    }
    if (findings.stream().noneMatch(finding -> finding.severity() == Severity.ERROR)) {
      findings.addAll(family.gaps());
    }
    return new Result(
        new Spec(file, document, family), ElementPaths.assign(checked.tree(), findings));
  }
}
