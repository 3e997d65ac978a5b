package dev.nlspec.yaml;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.Source;
import dev.nlspec.finding.Span;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts the YAML parser's errors in a spec author's words. */
final class SyntaxErrors {
  private static final Pattern CONFLICT = Pattern.compile("^(<{7}|>{7})( .*)?$", Pattern.MULTILINE);

  private SyntaxErrors() {}

  /** Returns the finding for a merge conflict, which may or may not be a syntax error too. */
  static Optional<Finding> conflict(Source source) {
    if (!hasLineWithAngle(source)) {
      return Optional.empty();
    }
    Matcher marker = CONFLICT.matcher(source.text());
    return marker.find()
        ? Optional.of(
            YamlFaults.SYNTAX
                .at(
                    source.span(marker.start(), marker.end()),
                    "the file has merge-conflict markers")
                .withHelp("finish the merge"))
        : Optional.empty();
  }

  private static boolean hasLineWithAngle(Source source) {
    for (int line = source.text().isEmpty() ? 0 : source.lineCount(); line > 0; line--) {
      char first = source.text().charAt(source.startOfLine(line));
      if (first == '<' || first == '>') {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the finding for a parser error.
   *
   * @param context where the construct that the parser was reading begins
   */
  static Finding explain(Source source, int at, int context, String problem) {
    int line = source.lineOf(at);
    String text = source.line(line);
    int tab = text.indexOf('\t');
    if (tab >= 0 && (text.substring(0, tab).isBlank() || problem.contains("TAB"))) {
      int offset = source.startOfLine(line) + tab;
      return YamlFaults.SYNTAX
          .at(source.span(offset, offset + 1), "a tab cannot indent or separate in YAML")
          .withHelp("use spaces");
    }
    int noBreak =
        source
            .text()
            .indexOf(
                ":\u00a0",
                source.startOfLine(Math.max(1, Math.min(line - 1, source.lineOf(context)))));
    if (noBreak >= 0 && noBreak <= at) {
      return syntax(source, noBreak + 1, "a no-break space follows this ':'")
          .withHelp("use a plain space");
    }
    if (problem.contains("could not find expected ':'")) {
      return syntax(source, context, "expected a key followed by ':'")
          .withHelp("add the colon, or indent the line if it continues the text above");
    }
    if (problem.contains("mapping values are not allowed")) {
      return syntax(source, at, "unexpected ':' inside a value")
          .withHelp(
              "quote text that contains ': '; if this line is a key, align it with its siblings");
    }
    if (problem.contains("unexpected end of stream")
        || problem.contains("unexpected document separator")) {
      return syntax(source, context, "this quote is never closed");
    }
    Finding finding;
    if (problem.contains("expected <block end>")
        || problem.contains("expected '<document start>'")) {
      finding =
          syntax(source, at, "this does not line up with the block that it is in")
              .withHelp("check the indentation");
    } else {
      finding = other(source, at, problem);
    }
    return source.lineOf(context) == line
        ? finding
        : finding.withRelated(character(source, context), "the enclosing value starts here");
  }

  private static Finding other(Source source, int at, String problem) {
    String found = character(source, at).text();
    if (problem.contains("',' or ']'") || problem.contains("',' or '}'")) {
      String bracket = problem.contains("',' or ']'") ? "']'" : "'}'";
      return syntax(source, at, "a ',' or a closing " + bracket + " is missing before this");
    }
    if (problem.contains("escape")) {
      return syntax(source, at, "in double quotes a '\\' starts an escape, and this is not one")
          .withHelp("write '\\\\' for a backslash");
    }
    if (problem.contains("sequence entries")) {
      return syntax(source, at, "a list item cannot start here")
          .withHelp("start it on a line of its own, or quote the text");
    }
    if (problem.contains("indicator") || problem.contains("comment or a line break")) {
      return syntax(source, at, "text cannot follow '|' or '>' on the same line")
          .withHelp("start the text on the next line");
    }
    if (found.isBlank()) {
      return syntax(source, at, "the value before this is incomplete");
    }
    return syntax(source, at, "YAML does not allow " + Phrases.quote(found) + " here")
        .withHelp("if it is a part of some text, put that text in quotes");
  }

  private static Finding syntax(Source source, int at, String message) {
    return YamlFaults.SYNTAX.at(character(source, at), message);
  }

  private static Span character(Source source, int at) {
    String text = source.text();
    return source.span(at, at < text.length() ? text.offsetByCodePoints(at, 1) : at).firstLine();
  }
}
