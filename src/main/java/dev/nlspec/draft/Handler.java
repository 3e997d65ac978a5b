package dev.nlspec.draft;

import dev.nlspec.c.code.Fact;
import dev.nlspec.c.code.Globals;
import dev.nlspec.c.code.HandlerTables;
import dev.nlspec.c.source.Defined;
import dev.nlspec.c.source.SourceFile;
import dev.nlspec.policy.NlaType;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The do or the dump of one command, with what its functions show.
 *
 * @param function the name of its {@code doit} or {@code dumpit}
 * @param accepted the attributes that its policy has a line for
 * @param set the attributes at the top of its request, if anything shows them
 */
record Handler(
    Id command,
    boolean isDump,
    HandlerTables.Row row,
    String function,
    @Nullable Defined policy,
    List<Id> accepted,
    @Nullable Block set,
    Trace trace) {
  /** Runs the trace through the functions of one mode. */
  static Handler of(Code code, Trace trace, Id command, boolean isDump, HandlerTables.Row row) {
    String function = "";
    for (String member : row.handlers(isDump)) {
      HandlerTables.Initialiser giver = row.giverOf(member);
      function = giver.name(member);
      List<Defined> found = code.handlers(giver.file(), function);
      found.forEach(trace::run);
      if (found.isEmpty()) {
        trace.noteGap(function + "()");
      }
    }
    Defined policy =
        Globals.find(code.tree(), row.giverOf("policy").file(), row.policy()).orElse(null);
    List<Id> lines = policy == null ? List.of() : code.linesOf(policy);
    SourceFile file = row.giverOf("maxattr").file();
    Block set =
        Stream.of(
                lines.stream().map(Id::block),
                row.maxAttribute().stream()
                    .flatMap(word -> code.blocks().around(file, word).stream()),
                trace.lookUps().atTop().stream().map(Id::block))
            .flatMap(blocks -> blocks)
            .findFirst()
            .orElse(null);
    List<Id> accepted = lines.stream().filter(id -> !isRejected(code, id, row.policy())).toList();
    return new Handler(command, isDump, row, function, policy, accepted, set, trace);
  }

  private static boolean isRejected(Code code, Id id, String policy) {
    return code.factsOf(id).stream()
        .filter(fact -> fact.owner().equals(policy))
        .map(Fact::entry)
        .anyMatch(entry -> entry != null && entry.type() == NlaType.REJECT);
  }

  /** Returns the messages that answer the request. */
  List<Sent> replies() {
    return trace.messages().stream()
        .filter(
            message -> message.ways.contains(Sent.Way.REPLY) || (isDump && message.ways.isEmpty()))
        .toList();
  }

  /** Returns whether it could have a reply that the trace has missed. */
  boolean mayReplyUnseen() {
    return isDump
        || trace.gap() != null
        || trace.sendsUnknown()
        || trace.messages().stream().anyMatch(message -> message.ways.isEmpty());
  }

  /** Returns the commands that its replies carry, as far as they are known. */
  List<Id> replyCommands() {
    return replies().stream()
        .flatMap(
            reply ->
                Stream.concat(
                    reply.commands.stream(),
                    reply.hasOwnCommand ? Stream.of(command) : Stream.empty()))
        .distinct()
        .toList();
  }

  /** Returns the words for its {@code dont-validate}. */
  List<String> dontValidate() {
    return flags("validate", "GENL_DONT_VALIDATE_");
  }

  /** Returns the words for its {@code flags}. */
  List<String> permissions() {
    return flags("flags", "GENL_").stream().filter(flag -> flag.endsWith("admin-perm")).toList();
  }

  /** Returns the spec's words for the flags of a member that start with a prefix. */
  private List<String> flags(String member, String prefix) {
    return row.own().tokens(member).stream()
        .filter(word -> word.startsWith(prefix))
        .map(word -> Names.inSpec(word.substring(prefix.length())))
        .toList();
  }
}
