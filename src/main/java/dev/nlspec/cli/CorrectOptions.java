package dev.nlspec.cli;

import static dev.nlspec.finding.Phrases.count;

import dev.nlspec.engine.Checked;
import dev.nlspec.engine.Correctable;
import dev.nlspec.engine.Corrected;
import dev.nlspec.engine.PatchSeries;
import dev.nlspec.engine.Results;
import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The choice to make specs agree with their evidence. */
final class CorrectOptions {
  @Option(
      names = "--correct",
      description =
          "Edit the specs to agree with their headers, their code and a kernel, and regenerate"
              + " their files. This changes ids and types.")
  boolean correct;

  @Option(
      names = "--rule",
      paramLabel = "RULE",
      split = ",",
      description =
          "Correct only these rules. Renames and links to headers are made only if their rule is"
              + " named.")
  List<String> rules = new ArrayList<>();

  @Option(
      names = "--patches",
      paramLabel = "DIR",
      description =
          "Write the corrections to this folder as a series for 'git am', and nothing else.")
  @Nullable Path patches;

  boolean isUsed() {
    return correct || patches != null;
  }

  /** Returns whether the specs themselves are edited. */
  boolean writes(FixOptions fixes) {
    return correct && patches == null && !fixes.preview;
  }

  /** Returns the rules to correct, or null for no correction. */
  @Nullable Correctable correctable(FixOptions fixes, GitOptions git) {
    if (!isUsed()) {
      if (!rules.isEmpty()) {
        throw new Failure("--rule chooses what --correct mends, so it needs that option");
      }
      return null;
    }
    if (patches != null && fixes.isUsed()) {
      throw new Failure(
          "--patches and " + (fixes.preview ? "--diff" : "--fix") + " exclude each other");
    }
    if (writes(fixes)) {
      git.requireWorkTree("--correct");
    }
    return Correctable.of(rules);
  }

  /** Writes or previews the corrections, and says what became of them. */
  void carryOut(Terminal terminal, Results results, FixOptions fixes) {
    List<Corrected> all = results.specs().stream().map(Checked::corrected).toList();
    if (writes(fixes)) {
      all.forEach(Corrected::write);
    }
    for (Corrected corrected : all) {
      for (Corrected.Refusal refusal : corrected.refusals()) {
        Finding finding = refusal.finding();
        terminal.say(
            Phrases.visible(
                finding.span().source().name()
                    + ": "
                    + finding.rule()
                    + " at "
                    + finding.path()
                    + " is left, since "
                    + refusal.reason()));
      }
    }
    String verb = writes(fixes) ? "corrected " : "would correct ";
    if (patches != null) {
      int written = PatchSeries.write(all, patches);
      verb =
          "wrote "
              + (written == 1 ? "1 patch" : written + " patches")
              + " to "
              + Phrases.visible(patches.toString())
              + ", for ";
    }
    terminal.say(
        verb
            + count(all.stream().mapToInt(Corrected::size).sum(), "finding")
            + " in "
            + count(all.stream().filter(corrected -> corrected.size() > 0).count(), "spec"));
  }
}
