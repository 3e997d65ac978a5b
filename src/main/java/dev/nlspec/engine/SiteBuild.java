package dev.nlspec.engine;

import dev.nlspec.model.Spec;
import dev.nlspec.report.Report;
import dev.nlspec.site.Site;
import dev.nlspec.site.SiteOptions;
import java.nio.file.Path;
import java.util.List;

/**
 * What building a site has found. Internal.
 *
 * @param rendered how many of the specs have a page
 */
public record SiteBuild(Report report, int rendered) {
  /** Lints specs and writes their reference, and calls {@code step} after loading each. */
  public static SiteBuild run(
      Workspace workspace, List<Path> files, Plan plan, SiteOptions options, Runnable step) {
    try (Checker checker = new Checker(plan, new Selection(List.of(), workspace, null, null))) {
      Site.Result result =
          Site.build(
              files,
              file -> {
                Spec spec = workspace.load(file).spec();
                Checked checked = checker.check(new Job(file, () -> spec, null)).orElseThrow();
                step.run();
                return new Site.Checked(spec, checked.findings());
              },
              options);
      return new SiteBuild(Report.of(files, result.findings()), result.rendered());
    }
  }
}
