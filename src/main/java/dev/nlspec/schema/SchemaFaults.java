package dev.nlspec.schema;

import dev.nlspec.finding.RuleInfo;
import java.util.List;

/** The findings of the schema check. */
public final class SchemaFaults {
  static final RuleInfo UNKNOWN_KEY =
      RuleInfo.error("schema/unknown-key", "A key that the schema does not have at this place")
          .because(
              """
              The kernel's tools refuse the spec. When the key is a slip of the pen for a real \
              one, the other rules read it as that one, so that a typo is one finding.\
              """)
          .examples(
              """
              mcast-groups:
                list:
                  - «nmae»: events
              """,
              """
              mcast-groups:
                list:
                  - name: events
              """);

  static final RuleInfo LEVEL =
      RuleInfo.error("schema/level", "A key or value that belongs to another level")
          .because(
              """
              `protocol` chooses the level: genetlink for new families, genetlink-c to control C \
              names, genetlink-legacy for the quirks of old families, and netlink-raw for \
              classic netlink. The finding names the level that is needed.\
              """)
          .examples(
              """
              protocol: genetlink
              «version»: 2
              """,
              """
              protocol: genetlink-legacy
              version: 2
              """);

  static final RuleInfo MISSING_KEY =
      RuleInfo.error("schema/missing-key", "A required key is absent")
          .because(
              "The kernel's tools refuse the spec. Only a member of a subset may omit its `type`.")
          .examples(
              """
              attribute-sets:
                - name: dev
                  attributes:
                    - name: «mtu»
              """,
              """
              attribute-sets:
                - name: dev
                  attributes:
                    - name: mtu
                      type: u32
              """);

  static final RuleInfo TYPE =
      RuleInfo.error("schema/wrong-type", "A value of the wrong kind")
          .because("Text, numbers, booleans, lists and mappings cannot stand in for each other.")
          .examples(
              """
              mcast-groups:
                list: «events»
              """,
              """
              mcast-groups:
                list:
                  - name: events
              """);

  static final RuleInfo VALUE =
      RuleInfo.error("schema/invalid-value", "A value that the schema does not allow")
          .because(
              """
              The value is not one of the allowed words, is out of range, or has characters that \
              a name may not have.\
              """)
          .examples(
              """
              attribute-sets:
                - name: dev
                  attributes:
                    - {name: «rx_bytes», type: «u46»}
              """,
              """
              attribute-sets:
                - name: dev
                  attributes:
                    - {name: rx-bytes, type: u64}
              """);

  static final RuleInfo CONFLICT =
      RuleInfo.error("schema/conflicting-keys", "Keys that exclude each other")
          .because("Each of the keys is valid alone, but the schema allows only one of them.")
          .examples(
              """
              protocol: netlink-raw
              protonum: 0
              definitions:
                - {name: inner, type: struct, members: [{name: a, type: u32}]}
                - name: outer
                  type: struct
                  members:
                    - {name: b, type: binary, struct: inner, «len»: 4}
              """,
              """
              protocol: netlink-raw
              protonum: 0
              definitions:
                - {name: inner, type: struct, members: [{name: a, type: u32}]}
                - name: outer
                  type: struct
                  members:
                    - {name: b, type: binary, struct: inner}
              """);

  private SchemaFaults() {}

  public static List<RuleInfo> all() {
    return List.of(UNKNOWN_KEY, LEVEL, MISSING_KEY, TYPE, VALUE, CONFLICT);
  }
}
