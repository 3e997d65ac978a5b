package dev.nlspec.engine;

import dev.nlspec.finding.Failure;
import dev.nlspec.patch.FileChange;
import dev.nlspec.patch.PatchFolder;
import dev.nlspec.patch.PatchMail;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Turns corrections into a series for {@code git am}. Internal. */
public final class PatchSeries {
  private PatchSeries() {}

  /** Writes one patch for each step in the place of an earlier series, and returns how many. */
  public static int write(List<Corrected> specs, Path folder) {
    List<Correction> steps = specs.stream().flatMap(spec -> spec.steps().stream()).toList();
    if (steps.isEmpty()) {
      new PatchFolder(folder).clear();
      return 0;
    }
    List<Path> roots = steps.stream().map(step -> PatchRoot.of(step).folder()).distinct().toList();
    if (roots.size() > 1) {
      throw new Failure(
          "one series cannot apply to both "
              + roots.get(0)
              + " and "
              + roots.get(1)
              + "; name the specs of one of them");
    }
    PatchRoot root = new PatchRoot(roots.get(0));
    new PatchFolder(folder)
        .write(
            steps.stream().map(step -> mail(step, root)).toList(),
            PatchMail.Author.in(root.folder()));
    return steps.size();
  }

  private static PatchMail mail(Correction step, PatchRoot root) {
    CommitMessage message = new CommitMessage(step, root);
    return new PatchMail(
        message.subject(),
        message.paragraphs(),
        step.rewrites().stream()
            .map(
                rewrite ->
                    new FileChange(
                        root.nameOf(rewrite.file()),
                        Files.isExecutable(rewrite.file()),
                        rewrite.before().bytes(),
                        rewrite.after().bytes()))
            .toList());
  }
}
