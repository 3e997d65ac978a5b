package dev.nlspec.engine;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.finding.Severity;
import dev.nlspec.lint.Linter;
import dev.nlspec.model.Family;
import dev.nlspec.model.Spec;
import dev.nlspec.report.Triage;
import dev.nlspec.schema.Grammar;
import dev.nlspec.schema.SchemaCheck;
import dev.nlspec.schema.Slips;
import dev.nlspec.yaml.Mapping;
import dev.nlspec.yaml.YamlFaults;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A spec as every command sees it. The model is that of the text as written: no command acts on a
 * guess at a misspelt key. Internal.
 */
public final class Loaded {
  private final Spec spec;
  private final Workspace workspace;
  private SchemaCheck.@Nullable Result schema;

  Loaded(Spec spec, Workspace workspace) {
    this.spec = spec;
    this.workspace = workspace;
  }

  public Spec spec() {
    return spec;
  }

  /** Returns the verdict of the schema, or null if the file holds no spec. */
  synchronized SchemaCheck.@Nullable Result schema() {
    Family family = spec.family();
    if (schema == null && family != null) {
      schema = check(family.source());
    }
    return schema;
  }

  /** Returns the schema's verdict on any version of this spec. */
  SchemaCheck.Result check(Mapping tree) {
    return workspace.schemas().check(spec.file(), tree, workspace.project(spec.file())::isExtraKey);
  }

  /**
   * Returns why the model may not be what the author meant: the YAML and schema errors that {@code
   * lint} would show, else the numbers that cannot be worked out.
   *
   * @param validate false to leave the schema out
   */
  public List<Finding> errors(boolean validate) {
    List<Finding> found =
        validate
            ? Slips.in(spec.document(), schema(), this::check).errors()
            : spec.document().findings();
    if (spec.family() == null) {
      return spec.document().root() == null ? found : spec.faults();
    }
    List<Finding> shown =
        found.isEmpty()
            ? found
            : new Triage("lint", AllRules.CATALOG, workspace.configurations(), null)
                .apply(spec.file(), spec.document(), found, rule -> false).stream()
                    .filter(Loaded::isLoadError)
                    .toList();
    return shown.isEmpty() ? spec.faults() : shown;
  }

  /** Returns what the schema of any version of this spec allows. */
  public Grammar grammar(Mapping tree) {
    return workspace.schemas().grammar(spec.file(), tree);
  }

  /** Returns what the schema and some rules find in any version of this spec, before triage. */
  public List<Finding> findingsIn(Spec version, Predicate<RuleInfo> rules) {
    Loaded loaded = version.equals(spec) ? this : workspace.load(version);
    return Linter.lint(version, loaded.schema(), null, rules).findings();
  }

  /** Returns whether a finding is an error in the YAML or against the schema. */
  static boolean isLoadError(Finding finding) {
    return finding.severity() == Severity.ERROR
        && (finding.rule().startsWith("schema/")
            || YamlFaults.all().stream().anyMatch(rule -> rule.id().equals(finding.rule())));
  }
}
