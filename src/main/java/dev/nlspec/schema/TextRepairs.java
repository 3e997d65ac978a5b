package dev.nlspec.schema;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Edit;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.Source;
import dev.nlspec.finding.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Guesses at slips of single characters: a colon, a space or quotes, and what pasting brings. */
final class TextRepairs {
  private static final Pattern NO_BREAK = Pattern.compile("[\u00a0\u2007\u202f]");
  private static final Pattern FENCE = Pattern.compile("(?m)^(?:```|~~~)[^\r\n]*+\\R?");
  private static final Pattern FIRST_WORD = Pattern.compile(" *+(?:- ++)?([a-z][a-z-]*+)(.*)");

  /** A dash or a bullet that a word processor has put at the start of an item. */
  private static final Pattern BULLET = Pattern.compile(" *+([\u2010-\u2015\u2022\u2212])(?: .*)?");

  /** A comment of C that is alone on its line, or follows one word that is no doc. */
  private static final Pattern C_COMMENT =
      Pattern.compile(" *+(?:- ++)?(?!doc:)(?:[a-z-]++: ++)?(?:[\\w-]++ ++)?(//.*|/\\*.*\\*/) *+");

  private TextRepairs() {}

  /** Returns whether a line has pasted text that can make a right key or value look misspelt. */
  static boolean isPasted(String line) {
    return line.contains("\u00a0") || C_COMMENT.matcher(line).matches();
  }

  static List<Repair> at(Outline file, int line) {
    List<Repair> repairs = new ArrayList<>();
    Source source = file.source();
    if (FENCE.matcher(source.line(line)).lookingAt()) {
      repairs.add(
          Repair.ofText(
              source.lineSpan(line),
              "this is a Markdown code fence, not YAML",
              "remove the fence lines",
              replacing(FENCE, source.span(0, source.text().length()), "")));
    }
    List<Edit> spaces = replacing(NO_BREAK, source.lineSpan(line), " ");
    if (!spaces.isEmpty()) {
      String message = "this is a no-break space, which YAML reads as a letter";
      repairs.add(Repair.ofText(spaces.get(0).span(), message, "use a plain space", spaces));
      repairs.add(
          Repair.ofText(
              spaces.get(0).span(),
              message,
              "use plain spaces, here and on the other lines",
              replacing(NO_BREAK, source.span(0, source.text().length()), " ")));
      return repairs;
    }
    repairs.addAll(foreignSigns(source, line));
    if (file.text(line).matches("-[\\w{].*")) {
      repairs.add(space(file, file.start(line)));
    }
    Matcher word = FIRST_WORD.matcher(source.line(line));
    if (word.matches() && Vocabulary.isKey(word.group(1))) {
      int start = source.startOfLine(line);
      Span key = source.span(start + word.start(1), start + word.end(1));
      String rest = word.group(2);
      if (rest.matches(":\\S.*")) {
        repairs.add(space(file, key.end()));
      } else if (rest.matches("| ++[^:].*| *+[=;].*")) {
        Matcher sign = Pattern.compile(" *+[=;] *+").matcher(rest);
        Edit colon =
            sign.lookingAt()
                ? new Edit(
                    source.span(key.end(), key.end() + sign.end()), sign.hitEnd() ? ":" : ": ")
                : file.insert(key.end(), ":");
        repairs.add(
            Repair.ofText(
                key,
                "a ':' is missing after " + quote(key.text()),
                "write " + quote(key.text() + ":"),
                List.of(colon)));
      }
    }
    return repairs;
  }

  /** Guesses that a line has a bullet for a dash, or a comment as C writes it. */
  private static List<Repair> foreignSigns(Source source, int line) {
    int start = source.startOfLine(line);
    Matcher bullet = BULLET.matcher(source.line(line));
    if (bullet.matches()) {
      Span at = source.span(start + bullet.start(1), start + bullet.end(1));
      return List.of(
          Repair.ofText(
              at,
              "this " + quote(at.text()) + " is not the '-' that starts an item",
              "write a plain '-'",
              List.of(new Edit(at, "-"))));
    }
    Matcher comment = C_COMMENT.matcher(source.line(line));
    if (!comment.matches()) {
      return List.of();
    }
    Span at = source.span(start + comment.start(1), start + comment.end(1));
    String words = at.text().replaceAll("^/[/*]|\\*/$", "").strip();
    return List.of(
        Repair.ofText(
            at,
            "this is a comment in C, but not in YAML",
            "start it with '#'",
            List.of(new Edit(at, ("# " + words).strip()))));
  }

  private static Repair space(Outline file, int sign) {
    Span at = file.source().span(sign, sign + 1);
    return Repair.ofText(
        at,
        "a space is missing after the " + quote(at.text()),
        "add the space",
        List.of(file.insert(sign + 1, " ")));
  }

  private static List<Edit> replacing(Pattern pattern, Span range, String replacement) {
    return pattern
        .matcher(range.source().text())
        .region(range.start(), range.end())
        .results()
        .map(found -> new Edit(range.source().span(found.start(), found.end()), replacement))
        .toList();
  }

  /** Guesses that the doc in which a line lies has characters that YAML takes for its own. */
  static List<Repair> quoting(Outline file, int inside) {
    int line = inside;
    while (line > 0 && !file.key(line).equals("doc")) {
      line = file.outer(line, file.indent(line));
    }
    if (line == 0) {
      return List.of();
    }
    Source source = file.source();
    int colon = source.text().indexOf(':', file.start(line));
    String value = source.span(colon + 1, source.endOfLine(line)).text().strip();
    int last = file.end(line, file.contentIndent(line));
    // A block needs no quotes, and an open quote or a bad escape is another fault.
    if (value.matches("[|>][-+\\d]*+( .*)?|\"[^\"]*+\"?|'[^']*+")
        || (value.isEmpty() && last == line)) {
      return List.of();
    }
    int start =
        value.isEmpty() ? file.start(file.next(line)) : source.text().indexOf(value, colon + 1);
    Matcher sign =
        Pattern.compile("\\A[-`@%*&!\\[\\]{}|>'\",?]|:(?=\\s|\\z)|(?<= )#")
            .matcher(source.text())
            .region(start, source.endOfLine(last));
    if (!sign.find()) {
      return List.of();
    }
    Span at = source.span(sign.start(), sign.end());
    String message =
        "this text needs quotes: YAML gives the " + quote(at.text()) + " in it a meaning";
    if (last == line) {
      return List.of(
          Repair.ofText(
              at,
              message,
              "put the text in quotes",
              List.of(
                  new Edit(source.span(start, start + value.length()), Phrases.yamlText(value)))));
    }
    int column = value.isEmpty() ? 0 : file.indent(file.next(line));
    Edit block =
        value.isEmpty()
            ? file.insert(colon + 1, " >-")
            : new Edit(
                source.span(colon + 1, start), " >-" + source.lineEnd() + " ".repeat(column));
    return List.of(
        Repair.ofLayout(
            at, message, "write 'doc: >-', with the text on the lines below it", List.of(block)));
  }
}
