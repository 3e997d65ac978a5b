package dev.nlspec.site.view;

import dev.nlspec.site.text.Doc;
import dev.nlspec.site.text.Text;
import java.util.List;

/**
 * One family's reference. The names of these records' components are what templates use.
 *
 * @param slug the stem of its file names
 * @param documented how many of its elements have a doc, in percent
 * @param deferred the levels of trees that a script adds when they are opened
 */
public record Page(
    String name,
    String slug,
    String level,
    Doc doc,
    String summary,
    int documented,
    int attributeCount,
    List<Fact> overview,
    List<OperationView> operations,
    List<Section> sets,
    List<Section> definitions,
    List<Section> subMessages,
    List<Row> groups,
    KernelTable support,
    List<Branch> deferred,
    EvidenceWords.Summary evidence,
    boolean hasChanges) {
  /** Makes a page of the spec alone. */
  public Page(
      String name,
      String slug,
      String level,
      Doc doc,
      String summary,
      int documented,
      int attributeCount,
      List<Fact> overview,
      List<OperationView> operations,
      List<Section> sets,
      List<Section> definitions,
      List<Section> subMessages,
      List<Row> groups,
      KernelTable support,
      List<Branch> deferred) {
    this(
        name,
        slug,
        level,
        doc,
        summary,
        documented,
        attributeCount,
        overview,
        operations,
        sets,
        definitions,
        subMessages,
        groups,
        support,
        deferred,
        EvidenceWords.Summary.NONE,
        false);
  }

  /** A labelled fact. */
  public record Fact(String label, Text value) {}

  /**
   * What every element shows.
   *
   * @param symbol its C name, or empty
   * @param headerLine its line in the header preview, or 0
   * @param line its line in the spec
   */
  public record Head(
      String anchor,
      String kind,
      String name,
      String symbol,
      int headerLine,
      int line,
      Doc doc,
      List<Text> facts,
      List<Text> users,
      Notes notes) {
    /** Makes a head without evidence. */
    public Head(
        String anchor,
        String kind,
        String name,
        String symbol,
        int headerLine,
        int line,
        Doc doc,
        List<Text> facts,
        List<Text> users) {
      this(anchor, kind, name, symbol, headerLine, line, doc, facts, users, Notes.NONE);
    }
  }

  /** An attribute, entry, member, format or group. */
  public record Row(Head head, String number, Text type) {}

  /** A set, definition or sub-message, with the titles of its table's columns. */
  public record Section(
      Head head, String numberTitle, String typeTitle, List<Row> rows, List<ByteRow> layout) {}

  /** One line of a struct's drawing, from an offset. */
  public record ByteRow(long offset, List<Cell> cells) {}

  /** A part of a member in a struct's drawing, so many columns wide. */
  public record Cell(String label, String anchor, int width, boolean padding) {}

  /**
   * An operation or notification, with its columns in the overview.
   *
   * @param replySymbol the C name of a reply that has one of its own, or empty
   */
  public record OperationView(
      Head head,
      String replySymbol,
      String requestId,
      String replyId,
      String modes,
      String permission,
      String condition,
      List<Exchange> exchanges) {}

  /**
   * A do, a dump or a notification, with the command line that performs it.
   *
   * @param placeholders the attributes whose values the reader has to fill in
   */
  public record Exchange(
      String title, List<MessageView> messages, String command, List<String> placeholders) {
    /** Makes an exchange with nothing to fill in. */
    public Exchange(String title, List<MessageView> messages, String command) {
      this(title, messages, command, List.of());
    }
  }

  /** A request, reply or notification. */
  public record MessageView(String title, List<Segment> wire, List<TreeNode> tree) {}

  /** One part of a message on the wire; its kind is netlink, generic, fixed or attributes. */
  public record Segment(String kind, Text name, String size, String detail) {}

  /**
   * An attribute or format in a tree.
   *
   * @param inside the anchor of the set or sub-message that it holds, or empty
   * @param erratum what the evidence says against it, or empty
   * @param required whether the handler refuses a request without it
   * @param state leaf, open (the children are here), deferred (they are in a branch) or recursive
   */
  public record TreeNode(
      String anchor,
      String name,
      String number,
      String type,
      String summary,
      String inside,
      String insideName,
      String state,
      List<TreeNode> children,
      String erratum,
      boolean required) {
    /** Makes a node without evidence. */
    public TreeNode(
        String anchor,
        String name,
        String number,
        String type,
        String summary,
        String inside,
        String insideName,
        String state,
        List<TreeNode> children) {
      this(anchor, name, number, type, summary, inside, insideName, state, children, "", false);
    }
  }

  /** The children of one set or sub-message. */
  public record Branch(String anchor, List<TreeNode> nodes) {}
}
