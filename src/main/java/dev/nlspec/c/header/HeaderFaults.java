package dev.nlspec.c.header;

import dev.nlspec.finding.RuleInfo;
import java.util.List;

/** The findings of the header check. */
public final class HeaderFaults {
  static final RuleInfo VALUE =
      RuleInfo.error("header/value", "The header gives a symbol another value")
          .because(
              """
              The header defines the ABI, so a client built from the spec sends or reads the wrong \
              number. A run of members that one omission shifts is one finding. The examples assume \
              `enum { DEMO_A_UNSPEC, DEMO_A_OLD, DEMO_A_MTU };`.\
              """)
          .examples(
              """
              attribute-sets:
                - {name: demo, attributes: [{name: «mtu», type: u32}]}
              """,
              """
              attribute-sets:
                - {name: demo, attributes: [{name: mtu, type: u32, value: 2}]}
              """);
  static final RuleInfo LAYOUT =
      RuleInfo.error("header/layout", "The header lays a struct out differently")
          .because(
              """
              A member has another offset or size, or the struct another size, for the compiler's \
              target. Members that the header has after the spec's last one are only a note. The \
              examples assume `struct pair { __u16 a; __u32 b; };`.\
              """)
          .examples(
              """
              protocol: genetlink-legacy
              definitions:
                - {name: pair, type: struct, members: [{name: a, type: u16}, {name: «b», type: u32}]}
              """,
              """
              protocol: genetlink-legacy
              definitions:
                - name: pair
                  type: struct
                  members: [{name: a, type: u16}, {name: pad, type: u16}, {name: b, type: u32}]
              """);
  static final RuleInfo BYTE_ORDER =
      RuleInfo.error("header/byte-order", "The header gives a struct's member another byte order")
          .because(
              "A client built from the spec swaps its bytes. Only a type such as `__be16` counts,"
                  + " since headers often leave a big-endian member unmarked. A little-endian"
                  + " member that the spec leaves in host order is a warning. The examples assume"
                  + " `struct peer { __be16 port; __s16 skew; };`.")
          .examples(
              """
              protocol: genetlink-legacy
              definitions:
                - {name: peer, type: struct, members: [{name: «port», type: u16}]}
              """,
              """
              protocol: genetlink-legacy
              definitions:
                - name: peer
                  type: struct
                  members: [{name: port, type: u16, byte-order: big-endian}]
              """);

  static final RuleInfo SIGN =
      RuleInfo.warning("header/sign", "The header gives a struct's member another sign")
          .because(
              "A client built from the spec misreads a value with the top bit set. A member with an"
                  + " `enum` does not count. The examples assume `struct peer { __be16 port; __s16"
                  + " skew; };`.")
          .examples(
              """
              protocol: genetlink-legacy
              definitions:
                - name: peer
                  type: struct
                  members: [{name: pad, type: u16}, {name: «skew», type: u16}]
              """,
              """
              protocol: genetlink-legacy
              definitions:
                - name: peer
                  type: struct
                  members: [{name: pad, type: u16}, {name: skew, type: s16}]
              """);

  static final RuleInfo UNCOMPARED =
      RuleInfo.note("header/uncompared", "No header has a counterpart")
          .because(
              "The numbers of this set, enum, struct, constant or group rest on the spec alone.");

  static final RuleInfo NAME =
      RuleInfo.warning("header/unknown-name", "The header lacks a name that the spec implies")
          .because(
              """
              The name is misspelt, or the header is older than the spec. C code generated from the \
              spec does not compile, and the number cannot be verified. The examples assume \
              `enum { DEMO_A_UNSPEC, DEMO_A_OLD, DEMO_A_MTU };`.\
              """)
          .examples(
              """
              attribute-sets:
                - {name: demo, attributes: [{name: old, type: u32}, {name: «mut», type: u32}]}
              """,
              """
              attribute-sets:
                - {name: demo, attributes: [{name: old, type: u32}, {name: mtu, type: u32}]}
              """);
  static final RuleInfo UNLINKED =
      RuleInfo.note("header/unlinked", "A set or enum is in a header under other C names")
          .because(
              """
              None of its C names exists where the spec points, but one enum among the uAPI headers \
              has members that end in its names. Its values are compared with that enum, and the \
              finding gives the `header` and `name-prefix` that would link the two.\
              """);
  static final RuleInfo EXTRA =
      RuleInfo.note("header/extra", "The header has members that the spec lacks")
          .because(
              "Clients built from the spec cannot use them. Counters, maximums and aliases do not"
                  + " count.");
  static final RuleInfo UNUSABLE =
      RuleInfo.warning(
              "header/unusable", "A header that the spec names is missing or does not compile")
          .because(
              """
              Nothing in it can be compared. `-I` adds a folder to search, and `--include` a header \
              to read first. It is a note if the spec only implies the header, or if the header is \
              internal to the kernel.\
              """);

  private HeaderFaults() {}

  public static List<RuleInfo> all() {
    return List.of(VALUE, LAYOUT, BYTE_ORDER, SIGN, NAME, UNLINKED, UNCOMPARED, EXTRA, UNUSABLE);
  }
}
