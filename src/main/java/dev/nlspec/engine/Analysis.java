package dev.nlspec.engine;

import dev.nlspec.export.Dossier;
import dev.nlspec.finding.Edit;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Fix;
import dev.nlspec.finding.Source;
import dev.nlspec.finding.Span;
import dev.nlspec.lint.Fixer;
import dev.nlspec.model.Spec;
import dev.nlspec.report.SuppressionComment;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that is known of one version of an open spec. It is immutable. Internal. */
public final class Analysis {
  /** Each suppression is tried out, which takes a parse of the whole spec. */
  private static final int MOST_SUPPRESSIONS = 8;

  /** Starts of rule ids. */
  private static final String ANY_RULE = "";

  private static final String STYLE_RULE = "style/";

  /** A way to deal with a finding. Internal. */
  public record Remedy(Finding finding, Fix fix) {}

  private final LiveSettings settings;
  private final Revision revision;
  private final Spec spec;
  private final Spec lastGood;
  private final List<Finding> findings;
  private final @Nullable Dossier dossier;

  Analysis(
      LiveSettings settings,
      Revision revision,
      Spec spec,
      Spec lastGood,
      List<Finding> findings,
      @Nullable Dossier dossier) {
    this.settings = settings;
    this.revision = revision;
    this.spec = spec;
    this.lastGood = lastGood;
    this.findings = findings;
    this.dossier = dossier;
  }

  public Revision revision() {
    return revision;
  }

  /** Returns the last version that had a family, or this one if none had. */
  public Loaded lastGood() {
    return settings.workspace().load(lastGood);
  }

  /** Returns the evidence of this version or an earlier one, or null while there is none. */
  public @Nullable Dossier dossier() {
    return dossier;
  }

  /** Returns the fixes of the findings on some lines, and then their suppressions. */
  public List<Remedy> remedies(int firstLine, int lastLine) {
    List<Finding> here =
        findings.stream()
            .filter(found -> found.span().line() <= lastLine && firstLine <= found.span().endLine())
            .toList();
    List<Remedy> remedies = new ArrayList<>();
    Set<List<Edit>> offered = new HashSet<>();
    for (Finding finding : here) {
      Fix fix = finding.fix();
      if (fix != null && offered.add(fix.edits())) {
        remedies.add(new Remedy(finding, fix));
      }
    }
    for (Finding finding : here.subList(0, Math.min(here.size(), MOST_SUPPRESSIONS))) {
      SuppressionComment.of(spec.document(), finding, AllRules.CATALOG)
          .filter(fix -> offered.add(fix.edits()))
          .ifPresent(fix -> remedies.add(new Remedy(finding, fix)));
    }
    return remedies;
  }

  /** Returns the edit that {@code lint --fix} makes, if it makes one. */
  public List<Edit> safeFixes() {
    return changes(
        Stream.of(Edit.between(spec.document().source().whole(), mended(ANY_RULE).text())));
  }

  /**
   * Returns the edits of the style fixes. They go line by line, so that the cursor stays in place.
   */
  public List<Edit> styleFixes() {
    Source before = spec.document().source();
    Source after = mended(STYLE_RULE);
    int last = Math.min(before.lineCount(), after.lineCount());
    return changes(
        IntStream.rangeClosed(1, last)
            .mapToObj(
                line -> Edit.between(part(before, line, last), part(after, line, last).text())));
  }

  private static Span part(Source source, int line, int last) {
    return source.span(
        source.startOfLine(line),
        line == last ? source.text().length() : source.startOfLine(line + 1));
  }

  private static List<Edit> changes(Stream<Edit> edits) {
    return edits.filter(edit -> !edit.span().text().equals(edit.replacement())).toList();
  }

  private Source mended(String group) {
    return Fixer.mend(
            spec.document(),
            text ->
                settings.lint(Spec.of(spec.file(), text)).stream()
                    .filter(finding -> finding.rule().startsWith(group))
                    .toList())
        .document()
        .source();
  }
}
