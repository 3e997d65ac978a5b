package dev.nlspec.site.text;

import java.util.List;

/** The blocks of a doc string. */
public record Doc(List<Block> blocks) {
  /** One block. */
  public sealed interface Block permits Paragraph, Literal, Items {}

  /** Running text. */
  public record Paragraph(Text text) implements Block {}

  /** Lines that keep their layout. */
  public record Literal(String lines) implements Block {}

  /** A list, which is numbered from {@code start} unless that is negative. */
  public record Items(int start, List<Doc> items) implements Block {}

  /** Returns the first sentence, cut to about so many characters. */
  public String summary(int width) {
    if (blocks.isEmpty() || !(blocks.get(0) instanceof Paragraph first)) {
      return "";
    }
    String words = first.text.words();
    int stop = words.indexOf(". ");
    while (stop > 1 && words.charAt(stop - 2) == '.') {
      // The full stop of "e.g." ends no sentence.
      stop = words.indexOf(". ", stop + 1);
    }
    String sentence = stop < 0 ? words : words.substring(0, stop + 1);
    return sentence.length() <= width
        ? sentence
        : sentence.substring(0, Math.max(0, sentence.lastIndexOf(' ', width))) + "…";
  }
}
