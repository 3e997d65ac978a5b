package dev.nlspec.site.text;

import com.vladsch.flexmark.ast.ListBlock;
import com.vladsch.flexmark.ast.ListItem;
import com.vladsch.flexmark.ast.OrderedList;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.util.ast.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Turns the doc strings of one family into blocks, with its own names as links. */
public final class DocReader {
  /** A longer doc is shown as it is, which keeps the parser's time in bounds. */
  private static final int LONGEST_PARSED = 32_000;

  /** Most docs are plain, and a site without another kind never loads the parser. */
  private static final class Flexmark {
    static final Parser PARSER = Parser.builder().build();

    private Flexmark() {}
  }

  private final Inline inline;

  /** Takes the anchor of each name that a literal may link to. */
  public DocReader(Map<String, String> anchors) {
    this.inline = new Inline(anchors);
  }

  public Doc read(String doc) {
    if (doc.isBlank()) {
      return new Doc(List.of());
    }
    if (Markdown.isPlain(doc)) {
      List<Doc.Block> paragraphs = new ArrayList<>();
      for (String paragraph :
          doc.contains("\n\n") ? doc.strip().split("\n\n+", -1) : new String[] {doc.strip()}) {
        paragraphs.add(new Doc.Paragraph(Text.plain(paragraph.replace('\n', ' '))));
      }
      return new Doc(paragraphs);
    }
    if (doc.length() > LONGEST_PARSED) {
      return new Doc(List.of(new Doc.Literal(doc)));
    }
    Markdown markdown = Markdown.of(doc, inline);
    return blocks(Flexmark.PARSER.parse(markdown.outline()), markdown);
  }

  private static Doc blocks(Node parent, Markdown markdown) {
    List<Doc.Block> blocks = new ArrayList<>();
    for (Node node : parent.getChildren()) {
      if (node instanceof ListBlock) {
        blocks.add(list(node, markdown));
      } else {
        blocks.addAll(markdown.blocksIn(node.getChars().toString()));
      }
    }
    return new Doc(blocks);
  }

  /** Numbers that do not count up are values, so they are kept as text. */
  private static Doc.Items list(Node list, Markdown markdown) {
    int start = list instanceof OrderedList ordered ? ordered.getStartNumber() : -1;
    List<String> markers = new ArrayList<>();
    List<Doc> items = new ArrayList<>();
    for (Node item : list.getChildren()) {
      markers.add(((ListItem) item).getOpeningMarker().toString());
      items.add(blocks(item, markdown));
    }
    if (start < 0
        || IntStream.range(0, items.size())
            .allMatch(i -> markers.get(i).matches((start + i) + "\\D"))) {
      return new Doc.Items(start, items);
    }
    return new Doc.Items(
        -1,
        IntStream.range(0, items.size())
            .mapToObj(i -> prefixed(markers.get(i) + " ", items.get(i)))
            .toList());
  }

  private static Doc prefixed(String words, Doc doc) {
    List<Doc.Block> blocks = new ArrayList<>(doc.blocks());
    if (!blocks.isEmpty() && blocks.get(0) instanceof Doc.Paragraph first) {
      blocks.set(0, new Doc.Paragraph(Text.of(words, first.text())));
    } else {
      blocks.add(0, new Doc.Paragraph(Text.plain(words)));
    }
    return new Doc(blocks);
  }
}
