package dev.nlspec.c.code;

import dev.nlspec.c.source.SourceFile;
import dev.nlspec.c.source.SourceTree;
import dev.nlspec.c.source.Unread;
import dev.nlspec.c.text.CDefinition;
import dev.nlspec.c.text.CFile;
import dev.nlspec.c.text.CLimits;
import dev.nlspec.c.text.Range;
import dev.nlspec.c.text.Tokens;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * Finds where a macro makes a symbol from a prefix and an argument, as in {@code STAT_ ## name}.
 */
final class PastedNames {
  /** The symbols made from one prefix, by their endings, and the files that were passed over. */
  private record Pastings(Map<String, List<Expression>> byEnding, List<Unread> unread) {}

  private final SourceTree tree;
  private final Map<String, Pastings> byPrefix = new ConcurrentHashMap<>();

  PastedNames(SourceTree tree) {
    this.tree = tree;
  }

  /** Returns the pastings that give a symbol, each with the call of its macro. */
  List<Expression> of(String symbol, Consumer<Unread> unread) {
    List<Expression> found = new ArrayList<>();
    for (int end = symbol.indexOf('_') + 1; end > 0; end = symbol.indexOf('_', end) + 1) {
      Pastings pastings = byPrefix.computeIfAbsent(symbol.substring(0, end), this::pastingsOf);
      found.addAll(pastings.byEnding.getOrDefault(symbol.substring(end), List.of()));
      pastings.unread.forEach(unread);
    }
    return found;
  }

  private Pastings pastingsOf(String prefix) {
    Pastings all = new Pastings(new HashMap<>(), new ArrayList<>());
    for (SourceFile file : tree.mentioning(prefix)) {
      CFile code = file.code();
      List<Integer> places = code.find(prefix);
      String fault = code.fault();
      if (fault == null && (places.size() > CLimits.USES || !add(file, places, all))) {
        fault = CLimits.moreThan(CLimits.USES, "uses of " + prefix);
      }
      if (fault != null && !places.isEmpty()) {
        all.unread.add(new Unread(file.path(), fault));
      }
    }
    return all;
  }

  /** Adds the pastings at some places of a file, unless they are too many. */
  private static boolean add(SourceFile file, List<Integer> places, Pastings all) {
    CFile code = file.code();
    Map<Expression, String> endings = new LinkedHashMap<>();
    for (int at : places) {
      CDefinition macro = code.around(at);
      boolean pasted = code.is(at + 1, "##") && !code.is(at + 3, "##") && !code.is(at - 1, "##");
      int parameter = macro == null || !pasted ? -1 : macro.parameters().indexOf(code.text(at + 2));
      for (Call call : macro == null || parameter < 0 ? List.<Call>of() : callsOf(file, macro)) {
        endings.put(
            new Expression(file, new Range(at, at + 3), call),
            call.argument(parameter).identifier());
      }
      if (endings.size() > CLimits.USES) {
        return false;
      }
    }
    endings.forEach(
        (pasting, ending) ->
            all.byEnding.computeIfAbsent(ending, key -> new ArrayList<>()).add(pasting));
    return true;
  }

  /** Returns the calls up to where the macro is dropped or defined anew. */
  private static List<Call> callsOf(SourceFile file, CDefinition macro) {
    CFile code = file.code();
    List<Call> calls = new ArrayList<>();
    for (int at : code.find(macro.name(), new Range(macro.body().end(), code.size()))) {
      if (code.is(at - 2, Tokens.DIRECTIVE)) {
        break;
      } else if (code.is(at + 1, "(")) {
        calls.add(Call.at(new Expression(file, Range.of(at), null), at));
      }
    }
    return calls;
  }
}
