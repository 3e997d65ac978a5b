package dev.nlspec.patch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Phrases;
import dev.nlspec.io.GitProgram;
import dev.nlspec.io.Subprocess;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * One patch, laid out as {@code git format-patch} does. It has no date, so its bytes depend on
 * nothing but its content. Internal.
 *
 * @param paragraphs those of the commit message, not yet wrapped
 */
public record PatchMail(String subject, List<String> paragraphs, List<FileChange> changes) {
  private static final String START = "From " + "0".repeat(40) + " Mon Sep 17 00:00:00 2001\n";
  private static final String SIGNATURE = "\nnlspec-doc\n\n";

  /** Of a file's name without ".patch", as in {@code git format-patch}. */
  private static final int LONGEST_STEM = 57;

  /** The most that a mail allows without an encoding (RFC 5322). */
  private static final int LONGEST_LINE = 998;

  /** The one who sends a patch. Internal. */
  public record Author(String name, String address) {
    /** Returns the user that git is configured with in a folder. */
    public static Author in(Path folder) {
      Subprocess git =
          GitProgram.in(folder)
              .run("", List.of("-c", "user.useConfigOnly=true", "var", "GIT_AUTHOR_IDENT"));
      String ident = git.text();
      int open = ident.indexOf(" <");
      int close = ident.indexOf('>');
      if (!git.succeeded() || open < 1 || close <= open + 2) {
        throw new Failure(
            "the patches need an author, and git knows none"
                + git.err()
                    .lines()
                    .reduce((first, last) -> last)
                    .map(line -> " (" + Phrases.visible(line) + ")")
                    .orElse("")
                + "; run 'git config --global user.name \"Your Name\"' and"
                + " 'git config --global user.email you@example.org'");
      }
      return new Author(ident.substring(0, open), ident.substring(open + 2, close));
    }
  }

  String fileName(int number) {
    String words =
        subject.replaceAll("[^\\w.]+", "-").replaceAll("\\.+", ".").replaceAll("[-.]+$", "");
    String stem = String.format(Locale.ROOT, "%04d-%s", number, words);
    return stem.substring(0, Math.min(stem.length(), LONGEST_STEM)) + ".patch";
  }

  byte[] bytes(Author author, int number, int total) {
    String message = paragraphs.stream().map(MailText::wrapped).collect(Collectors.joining("\n"));
    String body =
        new String(message.getBytes(UTF_8), ISO_8859_1)
            + ("---\n" + FileChange.statistics(changes) + "\n")
            + changes.stream().map(FileChange::diff).collect(Collectors.joining())
            + ("-- " + SIGNATURE);
    // 'git am' drops a carriage return at the end of a line, unless it is encoded.
    boolean encoded =
        body.contains("\r")
            || body.contains("\0")
            || body.lines().anyMatch(line -> line.length() > LONGEST_LINE);
    String place =
        String.format(
            Locale.ROOT, " %0" + Integer.toString(total).length() + "d/%d", number, total);
    String head =
        START
            + ("From: "
                + MailText.displayName(author.name)
                + " <"
                + Phrases.visible(author.address)
                + ">\n")
            + ("Subject: [PATCH"
                + (total == 1 ? "" : place)
                + "] "
                + MailText.header(subject)
                + "\n");
    if (encoded || body.chars().anyMatch(c -> c > '~')) {
      head +=
          "MIME-Version: 1.0\nContent-Type: text/plain; charset=UTF-8\nContent-Transfer-Encoding: "
              + (encoded ? "quoted-printable\n" : "8bit\n");
    }
    return (new String(head.getBytes(UTF_8), ISO_8859_1)
            + "\n"
            + (encoded ? MailText.quotedPrintable(body) : body))
        .getBytes(ISO_8859_1);
  }

  /** Returns whether some bytes are a patch that this program has written. */
  static boolean isOurs(byte[] bytes) {
    String text = new String(bytes, ISO_8859_1);
    return text.startsWith(START) && text.endsWith(SIGNATURE);
  }
}
