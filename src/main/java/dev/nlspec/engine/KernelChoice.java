package dev.nlspec.engine;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Spelling;
import dev.nlspec.io.Parallel;
import dev.nlspec.kernel.Snapshot;
import dev.nlspec.model.Family;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Spec;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The kernel to compare with, and what to ask of it. Internal.
 *
 * @param required the families whose absence is an error
 * @param replies whether to run the dumps that need no input, and check their replies
 * @param dumps if not empty, the only dumps to run
 */
public record KernelChoice(
    Supplier<Snapshot> snapshot, List<String> required, boolean replies, List<String> dumps) {
  /** Fails if a family or a dump is named that none of the specs has. */
  void checkNames(List<Job> jobs) {
    if (required.isEmpty() && dumps.isEmpty()) {
      return;
    }
    List<Family> families =
        Parallel.map(
                jobs, job -> Optional.ofNullable(job.now()).map(Supplier::get).map(Spec::family))
            .stream()
            .flatMap(Optional::stream)
            .toList();
    if (families.size() == jobs.size()) {
      checkNames("--require", "family", required, families.stream().map(Family::name).toList());
      checkNames(
          "--op",
          "dump",
          dumps,
          families.stream()
              .flatMap(family -> family.operations().stream())
              .filter(op -> op.mode(true) != null)
              .map(Operation::name)
              .toList());
    }
  }

  private static void checkNames(
      String option, String noun, List<String> given, List<String> known) {
    for (String name : given) {
      if (!known.contains(name)) {
        String suggestion = Spelling.suggestion(name, known);
        throw new Failure(
            option
                + ": the specs have no "
                + noun
                + " "
                + quote(name)
                + (suggestion == null ? "" : "; " + suggestion));
      }
    }
  }
}
