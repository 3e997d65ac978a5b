package dev.nlspec.yaml;

import dev.nlspec.finding.Source;
import java.util.Arrays;
import java.util.Locale;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** The parser's events, with positions as offsets into the source and errors as findings. */
final class Events {
  private final Source source;
  private final ParserImpl parser;

  /** The parser counts code points; these are the indexes of those that take two chars. */
  private final int[] wide;

  Events(Source source) {
    this.source = source;
    String text = source.text();
    // One buffer for the whole text: the reader copies what it holds each time it refills.
    LoadSettings settings =
        LoadSettings.builder()
            .setBufferSize(text.length() + 2)
            .setCodePointLimit(Integer.MAX_VALUE)
            .build();
    parser = new ParserImpl(settings, new StreamReader(settings, text));
    wide = new int[text.length() - text.codePointCount(0, text.length())];
    for (int i = 0, found = 0; found < wide.length; i++) {
      if (Character.isHighSurrogate(text.charAt(i))) {
        wide[found] = i - found;
        found++;
      }
    }
  }

  Event next() {
    try {
      return parser.next();
    } catch (MarkedYamlEngineException e) {
      int at = e.getProblemMark().map(this::offset).orElse(0);
      int context = e.getContextMark().map(this::offset).orElse(at);
      throw new Unreadable(SyntaxErrors.explain(source, at, context, e.getProblem()));
    } catch (ReaderException e) {
      int at = Math.max(0, source.text().indexOf(e.getCodePoint()));
      throw new Unreadable(
          YamlFaults.SYNTAX.at(
              source.span(at, at + 1),
              String.format(
                  Locale.ROOT,
                  "control character U+%04X is not allowed in YAML",
                  e.getCodePoint())));
    } catch (YamlEngineException | IllegalArgumentException e) {
      throw new Unreadable(SyntaxErrors.explain(source, 0, 0, String.valueOf(e.getMessage())));
    }
  }

  int start(Event event) {
    return offset(event.getStartMark().orElseThrow());
  }

  int end(Event event) {
    return offset(event.getEndMark().orElseThrow());
  }

  private int offset(Mark mark) {
    int found = Arrays.binarySearch(wide, mark.getIndex());
    return Math.min(mark.getIndex() + (found >= 0 ? found : -found - 1), source.text().length());
  }
}
