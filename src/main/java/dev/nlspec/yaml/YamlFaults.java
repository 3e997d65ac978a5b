package dev.nlspec.yaml;

import dev.nlspec.finding.RuleInfo;
import java.util.List;

/** The findings of the loader. */
public final class YamlFaults {
  static final RuleInfo SYNTAX =
      RuleInfo.error("yaml/syntax", "The file is not one well-formed YAML document")
          .because(
              """
              Nothing can read a file with a syntax error, merge-conflict markers, a second \
              document, an alias without its anchor or no content at all. No other rule runs \
              on it.\
              """)
          .examples(
              """
              name: demo
              doc: Usage«:» see below
              """,
              """
              name: demo
              doc: "Usage: see below"
              """);

  static final RuleInfo DUPLICATE_KEY =
      RuleInfo.error("yaml/duplicate-key", "A mapping has the same key twice")
          .because(
              """
              The kernel's loader silently keeps the last value, and stricter YAML libraries \
              refuse the file. Often a `-` is missing, so that two list items run together and \
              every later id is one too low.\
              """)
          .examples(
              """
              attribute-sets:
                - name: dev
                  attributes:
                    - name: ifindex
                      type: u32
                      «name»: mtu
              """,
              """
              attribute-sets:
                - name: dev
                  attributes:
                    - name: ifindex
                      type: u32
                    - name: mtu
                      type: u32
              """);

  static final RuleInfo DUPLICATE_ANCHOR =
      RuleInfo.error("yaml/duplicate-anchor", "Two anchors have the same name")
          .because("YAML allows an anchor to be redefined, but the kernel's loader refuses it.")
          .examples(
              """
              definitions:
                - {name: a, type: enum, entries: &names [up, down]}
                - {name: b, type: enum, entries: «&names» [left, right]}
              """,
              """
              definitions:
                - {name: a, type: enum, entries: &names [up, down]}
                - {name: b, type: enum, entries: *names}
              """);

  static final RuleInfo ENCODING =
      RuleInfo.error("yaml/encoding", "The file is not plain UTF-8")
          .because(
              """
              The kernel's loader reads UTF-8 and expects the SPDX comment in the very first \
              bytes, so it refuses UTF-16, a byte-order mark and legacy code pages. Files in \
              the first two are still checked in full. A code page is never guessed.\
              """);

  static final RuleInfo LIMIT =
      RuleInfo.error("yaml/limit", "The file is past a limit on size, nesting or alias expansion")
          .because(
              """
              The limits lie far above any real spec. They keep a damaged or hostile file from \
              using up time and memory.\
              """);

  private YamlFaults() {}

  public static List<RuleInfo> all() {
    return List.of(SYNTAX, DUPLICATE_KEY, DUPLICATE_ANCHOR, ENCODING, LIMIT);
  }
}
