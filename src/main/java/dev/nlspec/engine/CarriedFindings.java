package dev.nlspec.engine;

import dev.nlspec.finding.Edit;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Fix;
import dev.nlspec.finding.Source;
import dev.nlspec.finding.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Moves the findings of an earlier text to their places in the present one. It takes all between
 * the first and the last difference as one change, and drops the findings that touch it.
 */
final class CarriedFindings {
  private final Source now;
  private final Edit change;

  CarriedFindings(Source before, Source now) {
    this.now = now;
    this.change = Edit.between(before.whole(), now.text());
  }

  List<Finding> of(List<Finding> findings) {
    return findings.stream().flatMap(finding -> carried(finding).stream()).toList();
  }

  /** A fix may depend on any part of the text, so it is not carried along. */
  private Optional<Finding> carried(Finding finding) {
    Fix fix = finding.fix();
    if (fix != null && moved(fix.span()).isEmpty()) {
      // The user is mending it.
      return Optional.empty();
    }
    List<Finding.Related> related = new ArrayList<>();
    for (Finding.Related other : finding.related()) {
      if (other.span().source().name().equals(now.name())) {
        moved(other.span())
            .ifPresent(span -> related.add(new Finding.Related(span, other.label())));
      } else {
        related.add(other);
      }
    }
    return moved(finding.span())
        .map(
            span ->
                new Finding(
                    finding.rule(),
                    finding.severity(),
                    finding.message(),
                    span,
                    finding.path(),
                    finding.help(),
                    related,
                    null));
  }

  private Optional<Span> moved(Span span) {
    Span old = change.span();
    int shift = change.replacement().length() - (old.end() - old.start());
    if (span.end() <= old.start()) {
      return Optional.of(now.span(span.start(), span.end()));
    }
    return span.start() >= old.end()
        ? Optional.of(now.span(span.start() + shift, span.end() + shift))
        : Optional.empty();
  }
}
