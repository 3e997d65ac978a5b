package dev.nlspec.report;

import dev.nlspec.finding.Severity;

/** Colours text for a terminal, or leaves it alone. */
public enum Palette {
  PLAIN,
  ANSI;

  String of(Severity severity, String text) {
    return paint(
        switch (severity) {
          case ERROR -> "1;31";
          case WARNING -> "1;33";
          case NOTE -> "1;36";
        },
        text);
  }

  String bold(String text) {
    return paint("1", text);
  }

  String margin(String text) {
    return paint("1;34", text);
  }

  private String paint(String code, String text) {
    return this == PLAIN ? text : "\033[" + code + "m" + text + "\033[0m";
  }
}
