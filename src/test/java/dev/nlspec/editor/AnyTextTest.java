package dev.nlspec.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.engine.Loaded;
import dev.nlspec.finding.Edit;
import dev.nlspec.finding.Source;
import dev.nlspec.finding.Span;
import dev.nlspec.testing.Mutations;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** No request may throw, or point outside the text. Takes {@code -Dseed} and {@code -Drounds}. */
class AnyTextTest {
  private static final List<String> PIECES =
      List.of(
          "[", "]", "{", "}", ",", ": ", ":", "- ", "-", "\"", "'", "\\", "#", " #", "&a ", "*all",
          "!", "|", ">", "\n", "\r", "\r\n", "\t", " ", "😀", "\uD83D", "\uFEFF", "\uFFFF", "---",
          "? ", "<<: ", "''", "!!str ", "name: ");

  private final Random random = new Random(Long.getLong("seed", 1));

  private String edit(String text) {
    int at = random.nextInt(text.length() + 1);
    return switch (random.nextInt(12)) {
      case 0 -> text.substring(0, at);
      case 1, 2, 3 ->
          text.substring(0, at) + text.substring(Math.min(text.length(), at + random.nextInt(30)));
      default ->
          text.substring(0, at) + PIECES.get(random.nextInt(PIECES.size())) + text.substring(at);
    };
  }

  @Test
  void everyRequestIsAnsweredWithinTheText() {
    Mutations mutations = new Mutations(random.nextLong(), Mutations.languageKeys());
    for (int round = 0; round < Integer.getInteger("rounds", 15); round++) {
      String text = mutations.damage(mutations.mutate(Demo.TEXT));
      Loaded good = Typed.load(text);
      for (int step = 0; step < 5; step++) {
        Loaded now = Typed.load(text);
        good = now.spec().family() == null ? good : now;
        Source source = new Source("demo.yaml", text);
        Assistant assistant = new Assistant(good, source, null);
        assertThat(assistant.hints(0, Integer.MAX_VALUE))
            .allMatch(hint -> hint.offset() <= source.text().length());
        assistant.outline().forEach(heading -> check(heading, source));
        for (int i = 0; i < 40; i++) {
          ask(assistant, source, random.nextInt(text.length() + 3) - 1);
        }
        text = edit(text);
      }
    }
  }

  @Test
  void deepAndEmptyTextsAreAnswered() {
    for (String text :
        List.of("", "\uFEFF", "[".repeat(20_000), "- ".repeat(20_000), "a: {".repeat(9000))) {
      Typed typed = Typed.of(text + "§");
      ask(typed.assistant(), typed.text(), 0);
      ask(typed.assistant(), typed.text(), typed.cursor());
    }
  }

  private static void check(Heading heading, Source source) {
    assertThat(source.span(0, source.text().length()).contains(heading.whole())).isTrue();
    assertThat(heading.whole().contains(heading.nameSpan())).isTrue();
    assertThat(heading.name()).isNotBlank();
    heading.members().forEach(member -> check(member, source));
  }

  private void ask(Assistant assistant, Source source, int offset) {
    List<Span> spans = new ArrayList<>(assistant.definitions(offset));
    assistant.occurrences(offset).forEach(place -> spans.add(place.span()));
    assistant.hover(offset).ifPresent(hover -> spans.add(hover.span()));
    assertThat(assistant.declarations(offset)).isEmpty();
    for (Proposal proposal : assistant.complete(offset)) {
      Span span = proposal.edit().span();
      assertThat(offset).isBetween(span.start(), span.end());
      spans.add(span);
    }
    if (assistant.prepareRename(offset) instanceof Answer.Given<OldName> name) {
      spans.add(name.value().span());
      String other = List.of("other", "on", "mtu", "1").get(random.nextInt(4));
      if (assistant.rename(offset, other) instanceof Answer.Given<List<Edit>> edits) {
        assertThat(Typed.load(Edit.apply(source, edits.value()).text()).spec().family())
            .isNotNull();
      }
    }
    assertThat(spans).allMatch(source.span(0, source.text().length())::contains);
  }
}
