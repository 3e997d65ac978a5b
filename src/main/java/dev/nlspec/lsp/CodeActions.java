package dev.nlspec.lsp;

import dev.nlspec.engine.Analysis;
import dev.nlspec.finding.Edit;
import dev.nlspec.finding.Fix;
import dev.nlspec.finding.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;

/** The protocol's code actions for one version of a spec. */
record CodeActions(Analysis spec, Abilities abilities) {
  /** Takes the kinds that the editor asks for, or null if it names none. */
  List<CodeAction> in(Range range, @Nullable List<String> kinds) {
    List<CodeAction> actions = new ArrayList<>();
    if (kinds == null || kinds.contains(CodeActionKind.QuickFix)) {
      Span part = Positions.span(spec.revision().text(), range);
      spec.remedies(part.line(), part.endLine()).forEach(remedy -> actions.add(quickFix(remedy)));
    }
    // Editors ask at each move of the cursor, so the whole spec is mended only on request.
    if (kinds != null
        && (kinds.contains(CodeActionKind.Source) || kinds.contains(CodeActionKind.SourceFixAll))) {
      List<Edit> edits = spec.safeFixes();
      if (!edits.isEmpty()) {
        actions.add(action("apply all safe fixes", CodeActionKind.SourceFixAll, edits));
      }
    }
    return actions;
  }

  private CodeAction quickFix(Analysis.Remedy remedy) {
    Fix fix = remedy.fix();
    CodeAction action = action(fix.description(), CodeActionKind.QuickFix, fix.edits());
    action.setDiagnostics(
        List.of(new Diagnostics(spec.revision(), abilities).of(remedy.finding())));
    action.setIsPreferred(fix.safe());
    return action;
  }

  private CodeAction action(String words, String kind, List<Edit> edits) {
    CodeAction action =
        new CodeAction(words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1));
    action.setKind(kind);
    action.setEdit(Items.edit(spec.revision(), edits, abilities));
    return action;
  }
}
