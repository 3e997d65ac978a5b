package dev.nlspec.yaml;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Source;
import java.util.Locale;
import java.util.Optional;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.parser.ParserImpl;

/** The parser's events, with positions as offsets into the source and errors as findings. */
final class Events {
  private final Source source;
  private final Tokens tokens;
  private final ParserImpl parser;

  Events(Source source) {
    this.source = source;
    tokens = new Tokens(source);
    parser = new ParserImpl(tokens);
  }

  Event next() {
    try {
      return parser.getEvent();
    } catch (MarkedYAMLException e) {
      int at = e.getProblemMark() == null ? 0 : e.getProblemMark().getIndex();
      int context = e.getContextMark() == null ? at : e.getContextMark().getIndex();
      throw new Unreadable(
          unicodeBreak(Math.min(context, at), at)
              .orElseGet(() -> SyntaxErrors.explain(source, at, context, e.getProblem())));
    } catch (YAMLException | IllegalArgumentException e) {
      int at = tokens.latestStart();
      throw new Unreadable(SyntaxErrors.explain(source, at, at, String.valueOf(e.getMessage())));
    }
  }

  /** Blames a line end that editors do not show, if one is on the line of the error. */
  private Optional<Finding> unicodeBreak(int context, int error) {
    int line = source.lineOf(error);
    int from = source.startOfLine(source.lineOf(context) == line - 1 ? line - 1 : line);
    for (int at = error - 1; at >= from; at--) {
      char c = source.text().charAt(at);
      if (Characters.isUnicodeBreak(c)) {
        String message =
            String.format(
                Locale.ROOT, "the invisible character U+%04X ends the line here", (int) c);
        return Optional.of(
            YamlFaults.SYNTAX
                .at(source.span(at, at + 1), message)
                .withHelp("replace it with a space"));
      }
    }
    return Optional.empty();
  }

  int start(Event event) {
    return event.getStartMark().getIndex();
  }

  int end(Event event) {
    return event.getEndMark().getIndex();
  }

  /** Returns where the value of the latest event starts, past its anchor and tag. */
  int contentStart(Event latest) {
    return Math.min(tokens.latestStart(), end(latest));
  }
}
