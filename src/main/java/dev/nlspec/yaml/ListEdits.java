package dev.nlspec.yaml;

import dev.nlspec.finding.Edit;
import dev.nlspec.finding.Source;
import dev.nlspec.finding.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Edits that add and move the items of a list, in the style of their neighbours. Internal. */
public final class ListEdits {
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
  public static Edit insert(Sequence list, int index, Map<String, String> keys) {
    boolean last = index == list.items().size();
    int modelIndex = last ? index - 1 : index;
    Node model = list.items().get(modelIndex);
    Source source = list.span().source();
    List<String> pairs =
        keys.entrySet().stream().map(key -> key.getKey() + ": " + key.getValue()).toList();
    boolean bare = keys.size() == 1 && list.items().stream().anyMatch(Scalar.class::isInstance);
    String inline = bare ? keys.values().iterator().next() : "{" + String.join(", ", pairs) + "}";
    if (list.isFlow()) {
      int at = last ? model.site().end() : model.site().start();
      String gap =
          KeyEdits.startsLine(model.site())
              ? source.lineEnd() + KeyEdits.leadOf(model.site())
              : " ";
      return new Edit(source.span(at, at), last ? "," + gap + inline : inline + "," + gap);
    }
    String dashLine = source.line(dashLine(list, modelIndex));
    String dash = " ".repeat(dashLine.indexOf('-')) + "-";
    String item = dash + " " + inline;
    if (!bare && model instanceof Mapping mapping && !mapping.isFlow()) {
      boolean own =
          !model.isAlias()
              && (dashLine.strip().equals("-")
                  || dashLine(list, modelIndex) == model.span().line());
      int depth = own ? model.span().column() - 1 : dash.length() + 1;
      String newLine = source.lineEnd() + " ".repeat(depth);
      item =
          dash
              + (dashLine(list, modelIndex) < model.site().line()
                  ? newLine
                  : " ".repeat(depth - dash.length()))
              + String.join(newLine, pairs);
    }
    Span neighbour = extent(list, modelIndex);
    return last
        ? new Edit(source.span(neighbour.end(), neighbour.end()), source.lineEnd() + item)
        : new Edit(source.span(neighbour.start(), neighbour.start()), item + source.lineEnd());
  }

  /**
   * Returns the edits that put, at each of some places, the item from another. Comments go along.
   */
  public static List<Edit> move(Sequence list, Map<Integer, Integer> fromByPlace) {
    List<Edit> edits = new ArrayList<>();
    fromByPlace.forEach(
        (place, from) -> edits.add(new Edit(extent(list, place), extent(list, from).text())));
    return edits;
  }

  /** Returns an item's text: in a block, its whole lines with the comments right above. */
  private static Span extent(Sequence list, int index) {
    Span item = list.items().get(index).site();
    if (list.isFlow()) {
      return item;
    }
    Source source = item.source();
    int first = dashLine(list, index);
    int floor = index == 0 ? 0 : lastLine(list, index - 1);
    while (first - 1 > floor && source.line(first - 1).stripLeading().startsWith("#")) {
      first--;
    }
    return source.span(source.startOfLine(first), source.endOfLine(lastLine(list, index)));
  }

  private static int lastLine(Sequence list, int index) {
    return list.span().source().lineOf(KeyEdits.endOf(list.items().get(index).site()));
  }

  private static int dashLine(Sequence list, int index) {
    Source source = list.span().source();
    int line = list.items().get(index).site().line();
    while (line > 1 && !source.line(line).stripLeading().startsWith("-")) {
      line--;
    }
    return line;
  }
}
