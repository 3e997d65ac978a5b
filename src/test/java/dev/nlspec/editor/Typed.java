package dev.nlspec.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.engine.Loaded;
import dev.nlspec.engine.Setup;
import dev.nlspec.engine.Workspace;
import dev.nlspec.export.Dossier;
import dev.nlspec.finding.Edit;
import dev.nlspec.finding.Source;
import dev.nlspec.model.Spec;
import dev.nlspec.yaml.Document;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A buffer with a cursor, which a test marks with '§'. */
record Typed(Assistant assistant, Source text, int cursor) {
  private static final Workspace BUNDLED = new Workspace(new Setup(null, true, null, true, null));

  static Loaded load(String text) {
    return BUNDLED.load(
        Spec.of(Path.of("demo.yaml"), Document.load("demo.yaml", text.getBytes(UTF_8))));
  }

  static Typed of(String marked) {
    return after(marked.replace("§", ""), marked);
  }

  /** Returns a buffer whose last good version was another text. */
  static Typed after(String good, String marked) {
    return after(load(good), marked, null);
  }

  static Typed after(Loaded good, String marked, @Nullable Dossier evidence) {
    Source text = new Source("demo.yaml", marked.replace("§", ""));
    return new Typed(new Assistant(good, text, evidence), text, marked.indexOf('§'));
  }

  /** Returns a text in which the first place that reads like a marked part has its cursor. */
  static String mark(String text, String part) {
    int at = text.indexOf(part.replace("§", ""));
    assertThat(at).as(part).isNotNegative();
    return new StringBuilder(text).insert(at + part.indexOf('§'), '§').toString();
  }

  List<String> labels() {
    return assistant.complete(cursor).stream().map(Proposal::label).toList();
  }

  String accept(String label) {
    assertThat(labels()).contains(label);
    Proposal chosen = assistant.complete(cursor).get(labels().indexOf(label));
    return Edit.apply(text, List.of(chosen.edit())).text();
  }

  String hover() {
    return assistant.hover(cursor).map(Hover::markdown).orElse("");
  }

  /** Returns the renamed text, or the reason for the refusal. */
  String rename(String name) {
    Answer<List<Edit>> answer = assistant.rename(cursor, name);
    return answer instanceof Answer.Given<List<Edit>> edits
        ? Edit.apply(text, edits.value()).text()
        : ((Answer.Refused<List<Edit>>) answer).reason();
  }

  /** Returns the lines that have hints, each with them in angle brackets. */
  List<String> hinted() {
    List<Edit> edits =
        assistant.hints(0, text.text().length()).stream()
            .map(
                hint -> new Edit(text.span(hint.offset(), hint.offset()), "<" + hint.label() + ">"))
            .toList();
    return Edit.apply(text, edits)
        .text()
        .lines()
        .filter(line -> line.contains(">"))
        .map(String::strip)
        .toList();
  }
}
