package dev.nlspec.engine;

import static java.util.Objects.requireNonNull;

import dev.nlspec.c.code.CodeComparison;
import dev.nlspec.c.code.CodeFacts;
import dev.nlspec.finding.Failure;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Family;
import dev.nlspec.model.Spec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Checks a spec against the C code that sends, reads and accepts its attributes.
 *
 * @param demanded whether the user has asked for it, so that a compiler that does not work is a
 *     failure
 */
record CodeCheck(Evidence evidence, boolean demanded) implements Check {
  /** Why a spec is skipped. The command fails for this reason only if it holds for every spec. */
  static final String NO_SYMBOLS = "no header has the attributes' symbols (-I, --include)";

  @Override
  public CheckResult run(Loaded loaded, @Nullable Spec old) {
    Spec spec = loaded.spec();
    if (!evidence.placesOf(spec.file()).hasCode()) {
      return CheckResult.skipped(EvidenceOptions.NO_CODE);
    }

    try {
      evidence.headers(spec.file());
    } catch (Failure e) {
      if (demanded) {
        throw e;
      }
      return CheckResult.skipped(String.valueOf(e.getMessage()));
    }
    Family family = requireNonNull(spec.resolved());
    CodeFacts facts = evidence.code(spec);
    List<Attribute> attributes = Coverage.attributesOf(family);
    if (!attributes.isEmpty()
        && attributes.stream().allMatch(attribute -> facts.symbolOf(attribute).isEmpty())) {
      return CheckResult.skipped(NO_SYMBOLS);
    }
    CodeComparison result = CodeComparison.of(family, facts);
    return new CheckResult(
        result.findings(),
        rule -> facts.unread().isEmpty() && !result.verified().isEmpty(),
        Coverage.of("attribute", result.verified().size(), attributes.size()));
  }
}
