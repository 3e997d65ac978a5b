package dev.nlspec.engine;

import dev.nlspec.lint.Linter;
import dev.nlspec.model.Spec;
import dev.nlspec.report.Triage;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Checks a spec against its schema and itself.
 *
 * @param treeOf gives the kernel tree in which to look up a spec's {@code config-cond}, if any
 * @param mayRepair whether there is time to try another repair of a slip
 */
record LintCheck(
    Triage triage,
    Evidence evidence,
    Function<Path, Optional<Path>> treeOf,
    BooleanSupplier mayRepair)
    implements Check {
  @Override
  public CheckResult run(Loaded loaded, @Nullable Spec old) {
    Spec spec = loaded.spec();
    Linter.Result result =
        Linter.lint(
            spec,
            loaded.schema(),
            loaded::check,
            mayRepair,
            treeOf.apply(spec.file()).map(evidence::kconfig).orElse(null),
            triage.settings(spec.file())::enables);
    return new CheckResult(
        result.findings(), rule -> !result.skipped().contains(rule), Coverage.NONE);
  }
}
