package dev.nlspec.engine;

import static java.util.Objects.requireNonNull;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Fix;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words with which a correction is sent to a maintainer. */
record CommitMessage(Correction correction, PatchRoot root) {
  private static final int LONGEST_SUBJECT = 75;
  private static final Pattern USE = Pattern.compile("\\w+ (as .+) by (.+)");
  private static final Pattern MAKE =
      Pattern.compile("make (\\S+) (?:an? (?=[su]\\d|[su]int))?(.+)");

  /**
   * What there is to say of a rule.
   *
   * @param action starts a subject that goes on with a count
   * @param harm what a client gets wrong until the spec is corrected
   */
  private record Cause(String action, String noun, String harm) {}

  private static final String SWAPPED =
      "The spec has the wrong byte order. Where that differs from the kernel's, a client that"
          + " follows it reads and sends values with their bytes swapped.";
  private static final String SIGN =
      "The spec and the kernel disagree on the sign. A client that follows the spec takes a value"
          + " with the top bit set for another number than the kernel does.";

  private Cause cause() {
    String rule = correction.findings().get(0).rule();
    return switch (rule) {
      case "header/value" -> numberCause(correction.findings().get(0).path());
      case "header/layout" ->
          new Cause(
              "correct the layout of",
              "member",
              "The spec lays a struct out differently from the header. A client that follows it"
                  + " uses the wrong offsets or sizes when it reads or builds the struct.");
      case "header/byte-order" -> new Cause("correct the byte order of", "struct member", SWAPPED);
      case "code/byte-order" -> new Cause("correct the byte order of", "attribute", SWAPPED);
      case "header/sign" -> new Cause("correct the sign of", "struct member", SIGN);
      case "code/sign" -> new Cause("correct the sign of", "attribute", SIGN);
      case "code/width" ->
          new Cause(
              "correct the width of",
              "attribute",
              "The spec gives another width than the kernel uses. A client that follows it"
                  + " truncates the value or fails to decode it, and the kernel may refuse or"
                  + " misread what it sends.");
      case "code/kind", "kernel/type" ->
          new Cause(
              "correct the type of",
              "attribute",
              "The spec gives another type than the kernel uses. A client that follows it decodes"
                  + " or builds the payload as something that it is not.");
      case "code/address" ->
          new Cause(
              "correct the type of",
              "address attribute",
              "The spec does not describe an address as the kernel handles it, so a client that"
                  + " follows it does not show or take it as that address.");
      case "code/binary" ->
          new Cause(
              "give the type of",
              "binary attribute",
              "The spec has opaque bytes where the kernel uses a type, so a client that follows it"
                  + " leaves them undecoded.");
      case "kernel/version" -> numberCause("version");
      case "kernel/permission" ->
          new Cause(
              "correct the permission of",
              "operation",
              "The spec does not state the privilege that the kernel asks for, so a client that"
                  + " follows it may get an EPERM that it does not expect.");
      case "kernel/group" ->
          new Cause(
              "add",
              "multicast group",
              "The spec lacks a multicast group of the kernel, so a client that follows it cannot"
                  + " subscribe to that group.");
      default -> nameCause(rule);
    };
  }

  private static Cause nameCause(String rule) {
    return switch (rule) {
      case "header/unknown-name" ->
          new Cause(
              "use the header's spelling for",
              "name",
              "The spec uses a name that the header does not have, so C code that is generated from"
                  + " it refers to a symbol that does not exist. The new name keeps the number, but"
                  + " clients that use the old one have to follow.");
      case "header/unlinked" ->
          new Cause(
              "link to the header in",
              "place",
              "The C names that follow from the spec are not those of the header, so generated code"
                  + " cannot use the header's definitions, and nothing keeps the two in step.");
      case "message/header-member" ->
          new Cause(
              "correct",
              "list entry",
              "The spec lists a member of the fixed header as an attribute of a message, so a"
                  + " client that follows it looks for an attribute that does not exist.");
      case "ref/unknown-attribute" ->
          new Cause(
              "correct",
              "list entry",
              "A message lists an attribute that its set does not have, so a client that follows"
                  + " the spec cannot send or decode it under that name.");
      case "name/space" ->
          new Cause(
              "remove the spaces from",
              "name",
              "A name has a space in it, so no C identifier can be made of it.");
      default -> new Cause("correct", "place", "A client that follows the spec is misled by it.");
    };
  }

  private static Cause numberCause(String path) {
    if (path.startsWith("attribute-sets/")) {
      return new Cause(
          "correct",
          "attribute id",
          "The spec numbers attributes differently from the header. With a wrong id, a client that"
              + " follows it reads and sends another attribute than it means.");
    }
    if (path.startsWith("operations")) {
      return new Cause(
          "correct",
          "operation id",
          "The spec numbers operations differently from the header. With a wrong id, a client that"
              + " follows it sends another command than it means, or does not recognise a"
              + " message.");
    }
    return path.contains("/")
        ? new Cause(
            "correct",
            "value",
            "The spec has other values than the header. A client that follows it gives the kernel's"
                + " numbers the wrong meaning, and sends numbers that mean something else.")
        : new Cause(
            "correct",
            "version",
            "The spec has another version than the kernel's family, so a client that follows it"
                + " puts the wrong version in its requests.");
  }

  String subject() {
    String file = correction.rewrites().get(0).file().getFileName().toString();
    String prefix = "netlink: specs: " + file.replaceFirst("\\.ya?ml$", "") + ": ";
    List<Fix> fixes =
        correction.findings().stream().map(finding -> requireNonNull(finding.fix())).toList();
    List<String> actions = fixes.stream().map(Fix::description).distinct().toList();
    String listed = prefix + together(actions);
    long places = fixes.stream().map(Fix::edits).distinct().count();
    return Phrases.visible(
        actions.size() == 1 || listed.length() <= LONGEST_SUBJECT
            ? listed
            : prefix + cause().action + " " + Phrases.count(places, cause().noun));
  }

  /** Joins actions, as in "make port and vni big-endian". */
  private static String together(List<String> actions) {
    List<Matcher> parts = actions.stream().map(MAKE::matcher).filter(Matcher::matches).toList();
    if (actions.size() == 1 || parts.size() < actions.size()) {
      return Phrases.join(actions, "and");
    }
    if (parts.stream().map(part -> part.group(2)).distinct().count() > 1) {
      return "make "
          + Phrases.join(
              parts.stream().map(part -> part.group().substring(part.start(1))).toList(), "and");
    }
    return "make "
        + Phrases.join(parts.stream().map(part -> part.group(1)).toList(), "and")
        + " "
        + parts.get(0).group(2);
  }

  List<String> paragraphs() {
    List<String> paragraphs = new ArrayList<>(List.of(cause().harm));
    correction.findings().stream().map(this::evidence).distinct().forEach(paragraphs::add);
    List<String> generated =
        correction.rewrites().stream().skip(1).map(rewrite -> root.nameOf(rewrite.file())).toList();
    String check = correction.findings().get(0).rule().replaceFirst("/.*", "");
    paragraphs.add(
        (List.of("header", "code", "kernel").contains(check)
                ? "Make the spec agree with the " + check
                : "Correct the spec")
            + (generated.isEmpty() ? "" : ", and regenerate " + Phrases.join(generated, "and"))
            + ". Found by nlspec-doc ("
            + correction.findings().get(0).rule()
            + ").");
    return paragraphs;
  }

  private String evidence(Finding finding) {
    StringBuilder text = new StringBuilder("- ").append(root.citing(finding.message()));
    for (Finding.Related related : finding.related()) {
      Span span = related.span();
      if (!span.source().name().equals(finding.span().source().name())) {
        // A label mostly repeats the message, and adds only the name of the call.
        Matcher use = USE.matcher(related.label());
        boolean repeats = use.matches() && finding.message().contains(use.group(1));
        text.append(repeats ? "; see " + use.group(2) : "; " + related.label())
            .append(" in ")
            .append(root.cited(span.source().name()))
            .append(':')
            .append(span.source().lineOf(span.start()));
      }
    }
    return text.append('.').toString();
  }
}
