package dev.nlspec.client;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.finding.Severity;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Element;
import java.util.List;

/** The findings of the check of replies. */
public final class ReplyFaults {
  static final RuleInfo PAYLOAD =
      RuleInfo.error("reply/payload", "A payload does not fit its declared type")
          .because(
              """
              Its length is wrong for the integer, struct or address, a flag carries bytes, a string is \
              none, or a nest holds no attributes. A struct that is longer than the spec's is no finding, \
              and one that ends early at a member is a note: structs grow between kernels.\
              """);
  static final RuleInfo UNKNOWN_ATTRIBUTE =
      RuleInfo.warning(
              "reply/unknown-attribute", "The kernel sends an attribute id that the spec lacks")
          .because(
              "Strict clients fail on it. It is a note if the id comes after the set's last one, as"
                  + " a newer kernel's would.");
  static final RuleInfo UNKNOWN_VALUE =
      RuleInfo.warning("reply/unknown-value", "The kernel sends a value that the enum lacks")
          .because(
              "Strict clients fail on it. It is a note if the value comes after the enum's last"
                  + " one, as a newer kernel's would.");
  static final RuleInfo UNKNOWN_FORMAT =
      RuleInfo.warning("reply/unknown-format", "A sub-message cannot be decoded")
          .because(
              """
              The spec has no format for the selector's value, or the selector does not come before it at \
              the level that defines it. The kernel's own client fails on both.\
              """);
  static final RuleInfo UNLISTED =
      RuleInfo.warning(
              "reply/unlisted", "The kernel sends an attribute that the reply does not list")
          .because("Generated clients have no field for it, and drop it.");
  static final RuleInfo REPEATED =
      RuleInfo.error("reply/repeated", "An attribute repeats, and has no `multi-attr`")
          .because("Generated clients keep only one of the values.");
  static final RuleInfo ID =
      RuleInfo.error("reply/id", "A reply has another id than the spec's")
          .because("Clients that match replies by id drop it, or take it for a notification.");
  static final RuleInfo SKIPPED =
      RuleInfo.note("reply/skipped", "A dump was not checked")
          .because(
              "The kernel refused it, for permission, support or lack of input; or its name says"
                  + " that it changes state, and `--op` did not name it.");

  private ReplyFaults() {}

  public static List<RuleInfo> all() {
    return List.of(
        PAYLOAD, UNKNOWN_ATTRIBUTE, UNKNOWN_VALUE, UNKNOWN_FORMAT, UNLISTED, REPEATED, ID, SKIPPED);
  }

  static Finding of(Oddity oddity) {
    RuleInfo rule =
        switch (oddity.kind()) {
          case PAYLOAD -> PAYLOAD;
          case UNKNOWN_ATTRIBUTE -> UNKNOWN_ATTRIBUTE;
          case UNKNOWN_VALUE -> UNKNOWN_VALUE;
          case UNKNOWN_FORMAT -> UNKNOWN_FORMAT;
          case UNLISTED -> UNLISTED;
          case REPEATED -> REPEATED;
        };
    // A subset's member that gives only its name is defined in the full set.
    Element element =
        oddity.element() instanceof Attribute attribute && attribute.own().pairs().size() == 1
            ? attribute.origin()
            : oddity.element();
    return rule.at(element.span(), oddity.message())
        .withSeverity(oddity.newer() ? Severity.NOTE : rule.severity());
  }
}
