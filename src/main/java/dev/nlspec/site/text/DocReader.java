package dev.nlspec.site.text;

import com.vladsch.flexmark.ast.AutoLink;
import com.vladsch.flexmark.ast.Code;
import com.vladsch.flexmark.ast.Emphasis;
import com.vladsch.flexmark.ast.FencedCodeBlock;
import com.vladsch.flexmark.ast.Heading;
import com.vladsch.flexmark.ast.IndentedCodeBlock;
import com.vladsch.flexmark.ast.ListBlock;
import com.vladsch.flexmark.ast.OrderedList;
import com.vladsch.flexmark.ast.StrongEmphasis;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.sequence.Escaping;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Turns the doc strings of one family into blocks, with its own names as links. */
public final class DocReader {
  /** A longer doc is shown as it is, which keeps the parser's time in bounds. */
  private static final int LONGEST_PARSED = 32_000;

  /** Most docs are plain, and a site without another kind never loads the parser. */
  private static final class Flexmark {
    static final Parser PARSER = Parser.builder().build();

    private Flexmark() {}
  }

  private final Map<String, String> anchors;

  /** Takes the anchor of each name that a literal may link to. */
  public DocReader(Map<String, String> anchors) {
    this.anchors = anchors;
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
    return doc.length() > LONGEST_PARSED
        ? new Doc(List.of(new Doc.Literal(doc)))
        : blocks(Flexmark.PARSER.parse(Markdown.of(doc)));
  }

  private Doc blocks(Node parent) {
    List<Doc.Block> blocks = new ArrayList<>();
    for (Node node : parent.getChildren()) {
      if (node instanceof ListBlock) {
        List<Doc> items = new ArrayList<>();
        node.getChildren().forEach(item -> items.add(blocks(item)));
        blocks.add(
            new Doc.Items(node instanceof OrderedList list ? list.getStartNumber() : -1, items));
      } else if (node instanceof FencedCodeBlock code) {
        blocks.add(
            new Doc.Literal(code.getContentChars().toString().stripTrailing().stripIndent()));
      } else if (node instanceof IndentedCodeBlock code) {
        blocks.add(
            new Doc.Literal(Escaping.unescapeString(code.getContentChars()).stripTrailing()));
      } else {
        List<Text.Piece> pieces = new ArrayList<>();
        inline(node, node instanceof Heading ? Text.Style.STRONG : Text.Style.PLAIN, pieces);
        blocks.add(new Doc.Paragraph(new Text(pieces)));
      }
    }
    return new Doc(blocks);
  }

  private void inline(Node parent, Text.Style style, List<Text.Piece> pieces) {
    for (Node node : parent.getChildren()) {
      if (node instanceof Code code) {
        String name = code.getText().toString().strip();
        pieces.add(
            new Text.Piece(
                name, Text.Style.CODE, anchors.containsKey(name) ? "#" + anchors.get(name) : ""));
      } else if (node instanceof AutoLink link) {
        pieces.add(
            new Text.Piece(link.getText().toString(), Text.Style.PLAIN, link.getText().toString()));
      } else if (node instanceof StrongEmphasis || node instanceof Emphasis) {
        inline(node, node instanceof Emphasis ? Text.Style.EMPHASIS : Text.Style.STRONG, pieces);
      } else {
        pieces.add(new Text.Piece(node.getChars().unescape(), style, ""));
      }
    }
  }
}
