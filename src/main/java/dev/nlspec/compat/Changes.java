package dev.nlspec.compat;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import java.util.List;

/** The findings of the diff: wire breaks are errors, source breaks warnings, and the rest notes. */
public final class Changes {
  static final RuleInfo RENUMBERED =
      RuleInfo.error("wire/renumbered", "An id or a value has changed")
          .because(
              """
              Programs have the old number built in. Ids are implicit, so an insertion, a removal or a \
              move renumbers all that follow; that is one finding, at its cause.\
              """);
  static final RuleInfo REUSED =
      RuleInfo.error("wire/reused", "An id now stands for something else")
          .because(
              "An attribute has gone, and one of another name and type has its id. Old programs"
                  + " read the new one as the old.");
  static final RuleInfo REMOVED =
      RuleInfo.error("wire/removed", "Something that programs rely on has gone")
          .because(
              """
              A family, operation, mode, reply, attribute, entry, format or group is no longer there. \
              Generic netlink looks families and groups up by name, so renaming one removes it.\
              """);
  static final RuleInfo TYPE =
      RuleInfo.error("wire/type", "The bytes of a value have changed")
          .because("It has another width, byte order or structure, or a nest holds another set.");
  static final RuleInfo LAYOUT =
      RuleInfo.error("wire/layout", "A struct or a fixed header has another layout")
          .because(
              "Programs read members at the old offsets. Members added at the end are compatible,"
                  + " unless something follows the struct.");
  static final RuleInfo TIGHTENED =
      RuleInfo.error("wire/tightened", "A request that passed is now refused")
          .because(
              "A check is tighter, an input is no longer accepted, or validation has become"
                  + " strict.");
  static final RuleInfo PERMISSION =
      RuleInfo.error("wire/permission", "An operation needs more privilege")
          .because("Programs that ran without it now get EPERM.");
  static final RuleInfo RENAMED =
      RuleInfo.warning("source/renamed", "Something has a new name, and its number is kept")
          .because(
              "Binaries keep working. Code that is generated from the spec, or uses its names, has"
                  + " to follow.");
  static final RuleInfo C_NAME =
      RuleInfo.warning("source/c-name", "A C name has changed or gone")
          .because("Binaries keep working, but C code that uses the old name no longer compiles.");
  static final RuleInfo REFINED =
      RuleInfo.warning("source/refined", "The same bytes are described differently")
          .because("As from a binary to a struct, or from u32 to s32. Bindings get another type.");
  static final RuleInfo ADDED =
      RuleInfo.note("compatible/added", "Something is new")
          .because("No existing number has changed. Listed with `--all`.");
  static final RuleInfo LOOSENED =
      RuleInfo.note("compatible/loosened", "A check or a permission is looser")
          .because("Every old request still passes. Listed with `--all`.");
  static final RuleInfo DESCRIBED =
      RuleInfo.note(
              "compatible/described",
              "A doc, a display hint, a version or a check that no request meets has changed")
          .because("No message changes. Listed with `--all`.");
  public static final RuleInfo CORRECTED =
      RuleInfo.note("compatible/corrected", "A change makes the spec agree with the kernel")
          .because(
              "The old spec contradicted the header or the code of its own revision, and the new"
                  + " one agrees with them. Only `check` has that evidence. Changing the spec and"
                  + " the C side together is still a break.");

  static final RuleInfo UNREADABLE =
      RuleInfo.warning("diff/unreadable", "The old version is no readable spec")
          .because(
              "Nothing can be compared, so a break would go unnoticed. Faults that only the linter"
                  + " finds do not keep a version from being compared.");

  private Changes() {}

  public static List<RuleInfo> all() {
    return List.of(
        RENUMBERED,
        REUSED,
        REMOVED,
        TYPE,
        LAYOUT,
        TIGHTENED,
        PERMISSION,
        RENAMED,
        C_NAME,
        REFINED,
        ADDED,
        LOOSENED,
        DESCRIBED,
        CORRECTED,
        UNREADABLE);
  }

  public static boolean isCompatible(Finding finding) {
    return finding.rule().startsWith("compatible/");
  }
}
