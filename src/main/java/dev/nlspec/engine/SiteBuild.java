package dev.nlspec.engine;

import dev.nlspec.export.Dossier;
import dev.nlspec.model.Spec;
import dev.nlspec.report.Report;
import dev.nlspec.site.Site;
import dev.nlspec.site.SiteOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What building a site has found. Internal.
 *
 * @param rendered how many of the specs have a page
 * @param withEvidence how many of the specs had evidence
 * @param obstacles why others had none, though it was at hand
 * @param skipped the specs of releases that could not be compared, and the unused templates
 */
public record SiteBuild(
    Report report, int rendered, int withEvidence, List<String> obstacles, List<String> skipped) {
  /**
   * Lints specs and writes their reference, and calls {@code step} after checking each.
   *
   * @param evidence null for a site of the specs alone
   */
  public static SiteBuild run(
      Workspace workspace,
      List<Path> files,
      Plan plan,
      @Nullable EvidenceOptions evidence,
      SiteOptions options,
      Runnable step) {
    AtomicInteger withEvidence = new AtomicInteger();
    try (Checker checker = new Checker(plan, new Selection(List.of(), workspace, null, null));
        Dossiers dossiers = evidence == null ? null : new Dossiers(workspace, evidence);
        Timelines timelines =
            new Timelines(
                Release.read(options.releases(), files),
                workspace,
                dossiers == null ? null : dossiers.evidence())) {
      if (dossiers != null && !files.isEmpty()) {
        dossiers.evidence().startEarly(files.get(0));
      }
      Function<Spec, Site.Checked> check =
          spec -> {
            Checked checked = checker.check(new Job(spec.file(), () -> spec, null)).orElseThrow();
            // After a YAML or schema error, what the evidence says against the model is
            // follow-on noise.
            Dossier dossier =
                dossiers == null || checked.findings().stream().anyMatch(Loaded::isLoadError)
                    ? null
                    : dossiers.of(spec).orElse(null);
            withEvidence.addAndGet(dossier == null ? 0 : 1);
            step.run();
            return new Site.Checked(spec, checked.findings(), dossier, timelines.of(spec));
          };
      Site.Result result =
          Site.build(
              options,
              files,
              file -> {
                Spec spec = workspace.load(file).spec();
                return new Site.Unchecked(spec, () -> check.apply(spec));
              });
      return new SiteBuild(
          Report.of(files, result.findings()),
          result.rendered(),
          withEvidence.get(),
          dossiers == null ? List.of() : dossiers.obstacles(),
          Stream.concat(timelines.warnings().stream(), result.notes().stream()).toList());
    }
  }
}
