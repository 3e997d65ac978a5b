package dev.nlspec.lint.rule;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Fix;
import dev.nlspec.finding.Spelling;
import dev.nlspec.model.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Adds "did you mean" to a finding about a name that does not resolve. */
public final class Suggestions {
  private Suggestions() {}

  /** Returns the finding with help and a fix, if one of the candidates is near to the name. */
  public static Finding nearest(Finding finding, String name, List<? extends Element> candidates) {
    List<String> names = new ArrayList<>(candidates.size());
    for (Element candidate : candidates) {
      names.add(candidate.name());
    }
    Optional<String> near = Spelling.nearest(name, names);
    if (near.isEmpty()) {
      return finding;
    }
    Element meant = candidates.get(names.indexOf(near.get()));
    Finding helped =
        finding.withHelp(
            "did you mean " + quote(meant.name()) + " (line " + meant.span().line() + ")?");
    return finding.span().text().equals(name)
        ? helped.withFix(
            Fix.unsafe("write " + quote(meant.name()), finding.span(), meant.span().text()))
        : helped;
  }
}
