package dev.nlspec.lsp;

import dev.nlspec.engine.Revision;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Span;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Location;

/** The protocol's form of the findings in one revision. */
record Diagnostics(Revision revision, Abilities abilities) {
  /** Returns the one diagnostic of a spec that could not be checked. */
  Diagnostic unchecked(String fault) {
    return new Diagnostic(
        Positions.range(revision.text().lineSpan(1)),
        "this spec cannot be checked: " + fault,
        DiagnosticSeverity.Error,
        Client.NAME);
  }

  Diagnostic of(Finding finding) {
    Diagnostic diagnostic =
        new Diagnostic(
            Positions.range(finding.span()),
            message(finding),
            switch (finding.severity()) {
              case ERROR -> DiagnosticSeverity.Error;
              case WARNING -> DiagnosticSeverity.Warning;
              case NOTE -> DiagnosticSeverity.Information;
            },
            Client.NAME,
            finding.rule());
    if (abilities.takesRelatedPlaces() && !finding.related().isEmpty()) {
      diagnostic.setRelatedInformation(
          finding.related().stream().map(other -> related(finding, other)).toList());
    }
    return diagnostic;
  }

  /** A related place may stand for a merged finding, such as a wire break, so none is left out. */
  private String message(Finding finding) {
    List<String> lines = new ArrayList<>(List.of(finding.message()));
    if (finding.help() != null) {
      lines.add("help: " + finding.help());
    }
    if (!abilities.takesRelatedPlaces()) {
      finding.related().forEach(other -> lines.add(inWords(other)));
    }
    return String.join("\n", lines);
  }

  private DiagnosticRelatedInformation related(Finding finding, Finding.Related other) {
    String name = other.span().source().name();
    if (name.equals(revision.file().toString())) {
      return place(revision.id(), other.span(), other.label());
    }
    // A version in git is no file that the editor could open.
    return new File(name).isFile()
        ? place(Uris.of(Path.of(name)), other.span(), other.label())
        : place(revision.id(), finding.span(), inWords(other));
  }

  private static DiagnosticRelatedInformation place(String uri, Span span, String label) {
    return new DiagnosticRelatedInformation(new Location(uri, Positions.range(span)), label);
  }

  private static String inWords(Finding.Related other) {
    return other.span() + ": " + other.label();
  }
}
