package dev.nlspec.c.code;

import dev.nlspec.c.text.CDefinition;
import dev.nlspec.c.text.CFile;
import java.util.ArrayList;
import java.util.List;

/** Reads which attributes a function puts straight into a nest that it has begun. */
final class NestContent {
  private NestContent() {}

  /**
   * Returns the symbols up to the nest's end or its first inner nest, or up to a call that may open
   * one.
   */
  static List<String> after(Call start) {
    Expression nest = start.whole().widened().destination();
    CDefinition function = start.whole().owner();
    if (nest == null || function == null || start.name().equals("nla_put_empty_nest")) {
      return List.of();
    }
    CFile code = nest.code();
    String message = start.argument(0).identifier();
    int block = code.parent(nest.range().start());
    int end = code.is(block, "{") ? code.partner(block) : function.body().end();
    List<String> symbols = new ArrayList<>();
    int first = Reach.pastElse(code, code.statement(start.whole().range().end()).end() + 1);
    for (int at = first; at < end && !code.is(at, "case"); at++) {
      if (!code.is(at + 1, "(") || !code.is(at + 2, message) || !code.isIdentifier(at)) {
        continue;
      }
      if (code.is(at, "nla_nest_cancel")) {
        // The rest of this block is outside the nest.
        at = Math.max(at, code.partner(code.parent(at)));
        continue;
      }
      Call call = Call.at(nest, at);
      NetlinkCalls.Signature sender = NetlinkCalls.sender(call.name());
      Expression kept = call.whole().destination();
      if (sender == null || (kept != null && kept.identifier().equals(nest.identifier()))) {
        break;
      }
      String symbol = Variables.origin(call.argument(sender.subject())).identifier();
      if (!symbol.isEmpty() && Character.isUpperCase(symbol.charAt(0))) {
        symbols.add(symbol);
      }
      if (sender.shape().kind() == Shape.Kind.NEST) {
        break;
      }
    }
    return symbols.stream().distinct().toList();
  }
}
