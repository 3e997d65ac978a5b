package dev.nlspec.c.code;

import dev.nlspec.c.source.SourceFile;
import dev.nlspec.c.source.SourceTree;
import dev.nlspec.c.text.CDefinition;
import dev.nlspec.c.text.CFile;
import dev.nlspec.c.text.Range;
import dev.nlspec.c.text.Tokens;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Finds where a macro makes a symbol from a prefix and an argument, as in {@code STAT_ ## name}.
 */
final class PastedNames {
  private final SourceTree tree;
  private final Map<String, Map<String, List<Expression>>> byPrefix = new ConcurrentHashMap<>();

  PastedNames(SourceTree tree) {
    this.tree = tree;
  }

  /** Returns the pastings that give a symbol, each with the call of its macro. */
  List<Expression> of(String symbol) {
    List<Expression> found = new ArrayList<>();
    for (int end = symbol.indexOf('_') + 1; end > 0; end = symbol.indexOf('_', end) + 1) {
      found.addAll(
          byPrefix
              .computeIfAbsent(symbol.substring(0, end), this::byEnding)
              .getOrDefault(symbol.substring(end), List.of()));
    }
    return found;
  }

  private Map<String, List<Expression>> byEnding(String prefix) {
    Map<String, List<Expression>> found = new HashMap<>();
    for (SourceFile file : tree.mentioning(prefix)) {
      CFile code = file.code();
      for (int at : code.fault() == null ? code.find(prefix) : List.<Integer>of()) {
        CDefinition macro = code.around(at);
        boolean pasted = code.is(at + 1, "##") && !code.is(at + 3, "##") && !code.is(at - 1, "##");
        int parameter =
            macro == null || !pasted ? -1 : macro.parameters().indexOf(code.text(at + 2));
        for (Call call : macro == null || parameter < 0 ? List.<Call>of() : callsOf(file, macro)) {
          found
              .computeIfAbsent(call.argument(parameter).identifier(), ending -> new ArrayList<>())
              .add(new Expression(file, new Range(at, at + 3), call));
        }
      }
    }
    return found;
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
