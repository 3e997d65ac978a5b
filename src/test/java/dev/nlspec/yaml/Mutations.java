package dev.nlspec.yaml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Small YAML files with a few bytes inserted, replaced, removed or repeated. */
final class Mutations {
  private static final List<String> FILES =
      List.of(
          """
          # SPDX-License-Identifier: MIT
          ---
          name: demo
          doc: Some text
            that goes on.  # why

          sets:
            -
              name: dev
              attributes:
                - name: id
                  value: 0x10
                - {name: up, checks: {min: -1, max: 1_0}}
          """,
          """
          a: |
            kept

              deeper
          b: >-  # folded
            one
            two

          c:
            - |2+
               x

            - "say \\"\\x41\\u00e9\\n \\
              more"
            - 'it''s
              here'
          """,
          """
          %YAML 1.1
          %TAG !y! tag:yaml.org,2002:
          ---
          base: &base {x: 1, y: [on, ~, 1.5]}
          list: &list
          - &one !y!str 010
          - *one
          - !!int "7"
          both:
            <<: [*base, {z: 2001-02-28}]
            x: *list
          ? key
          : - 1:30
          ...
          """,
          """
          top:
            flow: [a b, "c", {d: e, f, "g":h}, i: j,
              [k], ? l : m,  # note
              n
              o]
            none: {}
          """);

  private static final List<String> PIECES =
      Stream.of(
              List.of(
                  "\t", "\t", "\t", " \t", "\t ", "\n\t", "\t\n", "\n  \t", "\t#", " ", "  ", "\n",
                  "\n  ", "\r", "\r\n"),
              List.of(
                  "\u0085",
                  "\u2028",
                  "\u2029",
                  "\ufeff",
                  "\n\ufeff",
                  "\u00a0",
                  "é",
                  "😀",
                  "\ufffd",
                  "\ufffe",
                  "\u009f",
                  "\0",
                  "\u001b",
                  "\u007f",
                  "\f"),
              List.of(
                  "\\",
                  "\\L",
                  "\\P",
                  "\\N",
                  "\\_",
                  "\\/",
                  "\\'",
                  "\\\t",
                  "\\e",
                  "\\0",
                  "\\q",
                  "\\x4",
                  "\\ud83d",
                  "\\U0001F600",
                  "\\U00110000",
                  "\\UFFFFFFFF"),
              List.of(
                  "%YAML 1.2\n",
                  "%YAML 1.3\n",
                  "%YAML 2.0\n",
                  "%TAG ! !x\n",
                  "%TAG !! tag:x\n",
                  "%FOO x\n",
                  "%",
                  "%73",
                  "---",
                  "\n---\n",
                  "--- ",
                  "...",
                  "\n...\n"),
              List.of(
                  "!",
                  "! ",
                  "!x ",
                  "!!str ",
                  "!!str",
                  "!!int ",
                  "!!float ",
                  "!!bool ",
                  "!!null ",
                  "!!map ",
                  "!!seq ",
                  "!!merge ",
                  "!!timestamp ",
                  "!<tag:yaml.org,2002:str> "),
              List.of(
                  "&",
                  "&a ",
                  "&a",
                  "&one ",
                  "&a.b ",
                  "*",
                  "*one",
                  "*base ",
                  "*list",
                  "<<",
                  "<<: ",
                  "<<: *base\n",
                  "="),
              List.of(
                  "[", "]", "{", "}", ",", ":", ": ", "?", "? ", "-", "- ", "#", " #", "|", ">",
                  "|#", "'", "\"", "@", "`"),
              List.of(
                  "0", "1", "9", "_", ".", "+", "e", "x", "0x_", "0b", "~", ".inf", " 10:00:00"))
          .flatMap(List::stream)
          .toList();

  private Mutations() {}

  static byte[] next(Random random) {
    // One char for each byte, so that an edit can split a character.
    StringBuilder file = new StringBuilder(FILES.get(random.nextInt(FILES.size())));
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(file.length() + 1);
      if (random.nextBoolean()) {
        at = Math.min(file.length(), file.indexOf(random.nextBoolean() ? "\n" : " ", at) + 1);
      }
      int end = Math.min(file.length(), at + 1 + random.nextInt(4));
      String piece =
          new String(PIECES.get(random.nextInt(PIECES.size())).getBytes(UTF_8), ISO_8859_1);
      switch (random.nextInt(16)) {
        case 0 -> file.insert(at, (char) random.nextInt(256));
        case 1, 2 -> file.delete(at, end);
        case 3 -> file.insert(at, file.substring(at, end));
        case 4, 5, 6 -> file.replace(at, end, piece);
        case 7 -> file.setLength(Math.max(at, file.length() / 2));
        default -> file.insert(at, piece);
      }
    }
    return file.toString().getBytes(ISO_8859_1);
  }
}
