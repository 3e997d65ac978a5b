package dev.nlspec.kernel.drift;

import dev.nlspec.finding.RuleInfo;
import java.util.List;

/** The findings of the kernel check. A rule's severity is that of its usual case. */
public final class DriftFaults {
  static final RuleInfo ABSENT =
      RuleInfo.note("kernel/absent-family", "The kernel has not registered the family")
          .because(
              "It is not built, its module is not loaded, or the kernel is older. It is an error if"
                  + " `--require` names the family.");
  static final RuleInfo UNVERIFIED =
      RuleInfo.note("kernel/unverified", "A policy dump cannot show this")
          .because(
              """
              Classic netlink has no dump. A dump leaves out big-endian, untyped and rejected attributes, \
              and whatever a handler checks by itself.\
              """);
  static final RuleInfo VERSION =
      RuleInfo.warning("kernel/version", "The kernel's family has another version")
          .because(
              "Kernels rarely look at the version in a request, but a client may compare the one in"
                  + " a reply. A spec without `version` says 1.");
  static final RuleInfo HEADER =
      RuleInfo.error("kernel/header-size", "The kernel expects a fixed header of another size")
          .because(
              "Attributes then start at another offset, and neither side can read the other's"
                  + " messages.");
  static final RuleInfo GROUP =
      RuleInfo.warning("kernel/group", "Only one side has a multicast group")
          .because(
              "Clients cannot subscribe to a group that the spec lacks. A group that only the spec"
                  + " has is a note, since version or configuration may explain it.");
  static final RuleInfo OPERATION =
      RuleInfo.warning("kernel/operation", "Only one side has an operation")
          .because(
              "It is a note if the operation comes after the other side's last one, since the two"
                  + " may be of different versions.");
  static final RuleInfo MODE =
      RuleInfo.error("kernel/mode", "Only one side has an operation's do or dump")
          .because(
              "The kernel refuses a mode that it lacks; that is a note if the kernel is visibly"
                  + " older than the spec. A mode that the spec lacks is a warning.");
  static final RuleInfo CONFIG =
      RuleInfo.error("kernel/config", "An operation's presence does not follow its `config-cond`")
          .because(
              "Missing with its option on is an error, and present with it off a warning. Missing"
                  + " with it off, or with no configuration to look at, is a note.");
  static final RuleInfo PERMISSION =
      RuleInfo.warning("kernel/permission", "The kernel asks for another permission")
          .because(
              "Readers of the spec cannot tell that the operation needs `CAP_NET_ADMIN`, or in"
                  + " which user namespace.");
  static final RuleInfo REFUSED =
      RuleInfo.error(
              "kernel/refused-attribute",
              "A request lists an attribute that the kernel's policy lacks")
          .because(
              """
              Under strict validation the kernel refuses the whole request. It is a note where an older \
              kernel explains it, and `kernel/unverified` where the kernel may validate leniently.\
              """);
  static final RuleInfo OMITTED =
      RuleInfo.warning(
              "kernel/omitted-attribute", "The kernel accepts an attribute that the spec omits")
          .because(
              """
              Clients built from the spec cannot send it. A policy that several operations share says \
              nothing about one of them, so there only ids that the whole set lacks count.\
              """);
  static final RuleInfo TYPE =
      RuleInfo.error("kernel/type", "The kernel's policy has another type")
          .because(
              "Another width or structure is refused or misread. Another sign, or a vaguer type for"
                  + " the same bytes, is a warning.");
  static final RuleInfo RANGE =
      RuleInfo.error("kernel/range", "The kernel's policy has another range")
          .because(
              "It is an error if the kernel refuses a value that the spec's limit allows, and a"
                  + " warning if the spec gives no limit or a narrower one.");
  static final RuleInfo LENGTH =
      RuleInfo.error("kernel/length", "The kernel's policy has another length")
          .because(
              "It is an error if the kernel refuses a length that the spec's limit allows, and a"
                  + " warning if the spec gives no limit or a narrower one.");
  static final RuleInfo MASK =
      RuleInfo.error("kernel/mask", "The kernel's policy allows other flags")
          .because(
              "It is an error if the kernel refuses a flag of the spec, unless that comes after its"
                  + " last one. A flag that the spec lacks is a warning.");

  private DriftFaults() {}

  public static List<RuleInfo> all() {
    return List.of(
        ABSENT,
        UNVERIFIED,
        VERSION,
        HEADER,
        GROUP,
        OPERATION,
        MODE,
        CONFIG,
        PERMISSION,
        REFUSED,
        OMITTED,
        TYPE,
        RANGE,
        LENGTH,
        MASK);
  }
}
