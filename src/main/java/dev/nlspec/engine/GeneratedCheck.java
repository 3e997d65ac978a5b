package dev.nlspec.engine;

import dev.nlspec.c.gen.StaleFiles;
import dev.nlspec.model.Spec;
import org.jspecify.annotations.Nullable;

/** Checks that the files generated from a spec are up to date. */
record GeneratedCheck(Evidence evidence) implements Check {
  @Override
  public CheckResult run(Loaded loaded, @Nullable Spec old) {
    Spec spec = loaded.spec();
    EvidenceOptions places = evidence.placesOf(spec.file());
    if (!places.hasCode() && places.includeFolders().isEmpty()) {
      return CheckResult.skipped(EvidenceOptions.NO_CODE);
    }
    StaleFiles.Result result =
        StaleFiles.of(spec, evidence.generatedFiles(spec.file()), evidence.userSpace());
    return new CheckResult(
        result.findings(),
        rule -> result.compared() == result.files(),
        Coverage.of("file", result.compared(), result.files()));
  }
}
