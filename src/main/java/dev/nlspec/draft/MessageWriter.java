package dev.nlspec.draft;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the requests and replies of operations, as far as the handlers show them. */
record MessageWriter(
    Survey survey, SetNames names, KernelPolicies kernel, boolean isDirectional, YamlText out) {
  /** Writes a do or a dump, given the operation's set. */
  void mode(Handler handler, @Nullable Block set) {
    out.block(
        handler.isDump() ? "dump" : "do",
        () -> {
          request(handler, set);
          reply(handler, set);
        });
  }

  private void request(Handler handler, @Nullable Block set) {
    List<Id> accepted =
        Stream.concat(handler.accepted().stream(), kernel.acceptedBy(handler).stream()).toList();
    boolean unchecked = handler.isDump() && handler.dontValidate().contains("dump");
    // A policy that is the command's own lists the whole request; else the handler must show it.
    boolean whole = !accepted.isEmpty() && !unchecked && hasOwnPolicy(handler);
    // Without strict validation, the kernel also takes attributes that the policy lacks.
    boolean lenient =
        accepted.isEmpty()
            || unchecked
            || handler.dontValidate().contains(handler.isDump() ? "dump-strict" : "strict");
    List<Id> inputs =
        whole
            ? accepted
            : handler.trace().lookUps().all().stream()
                .filter(id -> lenient || accepted.contains(id))
                .toList();
    if (!whole && handler.trace().gap() != null) {
      out.todo(
          "the request may have more attributes: " + handler.trace().gap() + " was not followed.");
    }
    List<String> refused =
        handler.trace().lookUps().atTop().stream()
            .filter(id -> !lenient && id.block().equals(set) && !accepted.contains(id))
            .map(Id::symbol)
            .toList();
    if (!whole && !refused.isEmpty()) {
      out.todo(
          handler.function()
              + "() also looks for "
              + String.join(", ", refused)
              + ", which the policy lacks.");
    }
    List<String> listed = listed(inputs, set);
    if (isDirectional || !listed.isEmpty()) {
      message("request", handler.command(), listed);
    }
  }

  /** A policy that serves several commands, or both modes, does not say what each one takes. */
  private boolean hasOwnPolicy(Handler handler) {
    return handler.row().giverOf("policy").equals(handler.row().own())
        && survey.handlers().stream()
            .filter(
                other ->
                    !other.equals(handler) && other.row().policy().equals(handler.row().policy()))
            .allMatch(
                other ->
                    other.command().equals(handler.command())
                        && (!handler.isDump() || handler.trace().gap() != null));
  }

  private void reply(Handler handler, @Nullable Block set) {
    List<Sent> replies = handler.replies();
    List<Id> commands = handler.replyCommands();
    if (replies.isEmpty()) {
      if (handler.mayReplyUnseen()) {
        out.todo("what it replies, if anything, is unknown; see " + handler.function() + "().");
      }
      if (handler.isDump() && !isDirectional) {
        message("reply", handler.command(), List.of());
      }
      return;
    }
    Id command = commands.size() == 1 ? commands.get(0) : null;
    boolean fits =
        command != null
            && (isDirectional ? command.value() > 0 : command.value() == handler.command().value());
    if (!fits) {
      String seen = commands.stream().map(Id::symbol).collect(Collectors.joining(" or "));
      out.todo(
          "the reply's command is "
              + (seen.isEmpty() ? "unknown" : seen)
              + "; see "
              + replies.get(0).place
              + ".");
    }
    if (fits || !isDirectional) {
      message(
          "reply", fits && command != null ? command : handler.command(), attributes(replies, set));
    }
  }

  /** Returns the names at the top of some messages, and notes what they leave open. */
  List<String> attributes(List<Sent> messages, @Nullable Block set) {
    List<Id> all = messages.stream().flatMap(sent -> sent.attributes.stream()).toList();
    messages.stream()
        .map(sent -> sent.gap)
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(
            gap -> out.todo("the kernel may send more attributes: " + gap + " was not followed."));
    all.stream()
        .map(Id::block)
        .filter(other -> !other.equals(set) && names.has(other))
        .findFirst()
        .ifPresent(
            other ->
                out.todo(
                    "the kernel sends attributes of the set "
                        + names.of(other)
                        + ", but an operation has one set; see "
                        + messages.get(0).place
                        + "."));
    return listed(all, set);
  }

  private List<String> listed(List<Id> ids, @Nullable Block set) {
    return ids.stream()
        .filter(id -> id.block().equals(set))
        .distinct()
        .filter(id -> !Payload.of(survey.code(), id, kernel.of(id)).type().isFiller())
        .sorted(Comparator.comparingLong(Id::value))
        .map(names::of)
        .toList();
  }

  private void message(String key, Id command, List<String> attributes) {
    out.block(
        key,
        () -> {
          if (isDirectional) {
            out.key("value", command.value());
          }
          out.names("attributes", attributes);
        });
  }
}
