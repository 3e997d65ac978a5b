package dev.nlspec.yaml;

import dev.nlspec.finding.Edit;
import dev.nlspec.finding.Source;
import dev.nlspec.finding.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Edits that add and move the items of a list, in the style of their neighbours. Internal. */
public final class ListEdits {
  private static final Pattern ANCHOR = Pattern.compile("&([\\w-]+)\\s+");
  private static final Pattern LAST_ANCHOR = Pattern.compile(ANCHOR + "$");

  /** What follows an item of a flow list that ends its line: a comma, and a comment. */
  private static final Pattern LINE_REST = Pattern.compile("(\\s*,)?(\\s+#.*|\\s*)");

  private ListEdits() {}

  /** Returns the index of the item that an element is written in, or -1. */
  public static int indexOf(Sequence list, Mapping element) {
    for (int i = 0; i < list.items().size(); i++) {
      if (list.items().get(i).site().equals(element.site())) {
        return i;
      }
    }
    return -1;
  }

  /**
   * Returns the edit that adds an item to a list which has some.
   *
   * @param index the item to put it before, or the size of the list
   * @param keys its keys with their YAML text; the first is its name
   */
  public static Edit insert(Sequence list, int index, Map<String, String> keys, Style style) {
    boolean last = index == list.items().size();
    int modelIndex = last ? index - 1 : index;
    Node model = list.items().get(modelIndex);
    Source source = list.span().source();
    List<String> pairs =
        keys.entrySet().stream().map(key -> key.getKey() + ": " + key.getValue()).toList();
    boolean bare = keys.size() == 1 && list.items().stream().anyMatch(Scalar.class::isInstance);
    String gap = model.span().text().startsWith("{ ") ? " " : "";
    String inline =
        bare ? keys.values().iterator().next() : "{" + gap + String.join(", ", pairs) + gap + "}";
    if (list.isFlow()) {
      return insertInFlow(list, modelIndex, last, inline);
    }
    String dash = " ".repeat(dashIndent(model)) + "-";
    String item = dash + " " + inline;
    if (!bare && model instanceof Mapping mapping && !mapping.isFlow()) {
      int depth = model.isAlias() ? dash.length() + 1 : model.span().column() - 1;
      // An anchor or an alias takes the dash's line in any style.
      boolean lone =
          (model.isAlias() || source.line(dashLine(model)).matches("\\s*-\\s+&.*"))
              ? style.hasLoneDashes()
              : dashLine(model) < model.site().line();
      String newLine = source.lineEnd() + " ".repeat(depth);
      item =
          dash
              + (lone ? newLine : " ".repeat(Math.max(1, depth - dash.length())))
              + String.join(newLine, pairs);
    }
    Span neighbour = lines(list, modelIndex);
    return last
        ? new Edit(source.span(neighbour.end(), neighbour.end()), source.lineEnd() + item)
        : new Edit(source.span(neighbour.start(), neighbour.start()), item + source.lineEnd());
  }

  private static Edit insertInFlow(Sequence list, int index, boolean after, String text) {
    Span model = anchored(list.items().get(index));
    Source source = model.source();
    String lead = KeyEdits.leadOf(model);
    boolean ownLines = hasOwnLines(model);
    if (ownLines && after) {
      Span rest = restOf(model);
      return new Edit(
          rest, "," + commentAfter(model) + source.lineEnd() + lead + text + commaAfter(model));
    }
    if (ownLines) {
      int at = lines(list, index).start();
      return new Edit(source.span(at, at), lead + text + "," + source.lineEnd());
    }
    int at = after ? model.end() : model.start();
    String gap = lead.isBlank() && (after || index > 0) ? source.lineEnd() + lead : " ";
    return new Edit(source.span(at, at), after ? "," + gap + text : text + "," + gap);
  }

  /** Returns whether no alias would come before its anchor, if items changed their places. */
  public static boolean canMove(Sequence list, Map<Integer, Integer> fromByPlace) {
    String text =
        IntStream.range(0, list.items().size())
            .mapToObj(place -> fromByPlace.getOrDefault(place, place))
            .map(
                from ->
                    (list.isFlow() ? anchored(list.items().get(from)) : lines(list, from)).text())
            .collect(Collectors.joining("\n"));
    return ANCHOR
        .matcher(text)
        .results()
        .noneMatch(
            anchor ->
                Pattern.compile("\\*" + anchor.group(1) + "(?![\\w-])")
                    .matcher(text)
                    .region(0, anchor.start())
                    .find());
  }

  /**
   * Returns the edits that put, at each of some places, the item from another. Comments go along.
   */
  public static List<Edit> move(Sequence list, Map<Integer, Integer> fromByPlace) {
    List<Edit> edits = new ArrayList<>();
    boolean ownLines =
        fromByPlace.keySet().stream()
            .allMatch(place -> hasOwnLines(anchored(list.items().get(place))));
    fromByPlace.forEach(
        (place, from) -> {
          Span old = anchored(list.items().get(place));
          Span item = anchored(list.items().get(from));
          if (!list.isFlow()) {
            edits.add(new Edit(lines(list, place), lines(list, from).text()));
          } else if (ownLines) {
            edits.add(
                new Edit(
                    lines(list, place),
                    item.source().span(lines(list, from).start(), item.end()).text()
                        + commaAfter(old)
                        + commentAfter(item)));
          } else {
            edits.add(new Edit(old, item.text()));
          }
        });
    return edits;
  }

  /** Returns where an item is written, with its anchor. */
  private static Span anchored(Node item) {
    Span site = item.site();
    String lead = KeyEdits.leadOf(site);
    Matcher anchor = LAST_ANCHOR.matcher(lead);
    return anchor.find()
        ? site.source().span(site.start() - anchor.group().length(), site.end())
        : site;
  }

  private static boolean hasOwnLines(Span flowItem) {
    return KeyEdits.startsLine(flowItem) && LINE_REST.matcher(restOf(flowItem).text()).matches();
  }

  private static Span restOf(Span item) {
    Source source = item.source();
    return source.span(
        item.end(), Math.max(item.end(), source.endOfLine(source.lineOf(item.end()))));
  }

  private static String commaAfter(Span flowItem) {
    return restOf(flowItem).text().stripLeading().startsWith(",") ? "," : "";
  }

  private static String commentAfter(Span flowItem) {
    return restOf(flowItem).text().replaceFirst("^\\s*,", "");
  }

  /** Returns an item's whole lines, with the comments right above. */
  private static Span lines(Sequence list, int index) {
    Node item = list.items().get(index);
    Source source = item.site().source();
    int first = list.isFlow() ? item.site().line() : dashLine(item);
    int floor = index == 0 ? 0 : lastLine(list, index - 1);
    while (first - 1 > floor && source.line(first - 1).stripLeading().startsWith("#")) {
      first--;
    }
    return source.span(source.startOfLine(first), source.endOfLine(lastLine(list, index)));
  }

  private static int lastLine(Sequence list, int index) {
    return list.span().source().lineOf(KeyEdits.endOf(list.items().get(index).site()));
  }

  /** Returns how far the dash of an item in a block is indented. */
  static int dashIndent(Node item) {
    return Math.max(0, item.site().source().line(dashLine(item)).indexOf('-'));
  }

  private static int dashLine(Node item) {
    Source source = item.site().source();
    int line = item.site().line();
    while (line > 1 && !source.line(line).stripLeading().startsWith("-")) {
      line--;
    }
    return line;
  }
}
