package dev.nlspec.c.gen;

import dev.nlspec.c.Identifier;
import dev.nlspec.model.ConfigOptions;
import dev.nlspec.model.Operation;
import dev.nlspec.yaml.Scalar;

/** Puts code under the {@code #ifdef} of its operation; neighbours with one condition share it. */
final class Guard {
  private final CText out;
  private String open = "";

  Guard(CText out) {
    this.out = out;
  }

  void enter(Operation operation) {
    Scalar condition = operation.configCondition();
    String symbol =
        condition == null ? "" : Identifier.legal(ConfigOptions.symbol(condition.text()));
    if (!symbol.equals(open)) {
      leave();
      if (!symbol.isEmpty()) {
        out.line("#ifdef " + symbol);
      }
      open = symbol;
    }
  }

  void leave() {
    if (!open.isEmpty()) {
      out.line("#endif /* " + open + " */");
    }
    open = "";
  }
}
