package dev.nlspec.c.user;

import dev.nlspec.c.gen.CText;
import java.util.List;

/** The head of a C function. */
record Signature(String result, String name, List<String> parameters) {
  Signature(String result, String name, String... parameters) {
    this(result, name, List.of(parameters));
  }

  void declare(CText out) {
    out.function(result, name, parameters, ";");
  }

  /** Writes the head and opens the body. */
  CText define(CText out) {
    return out.gap().function(result, name, parameters, "").open("");
  }
}
