package dev.nlspec.draft;

import dev.nlspec.c.code.HandlerTables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the operations. */
final class OperationWriter {
  private final Survey survey;
  private final Code code;
  private final SetNames names;
  private final KernelPolicies kernel;
  private final Groups groups;
  private final YamlText out;
  private final Commands commands;
  private final MessageWriter messages;
  private final List<Id> listed = new ArrayList<>();
  private final List<Id> leftOut = new ArrayList<>();
  private final String prefix;
  private final String asyncPrefix;

  OperationWriter(
      Survey survey, SetNames names, KernelPolicies kernel, Groups groups, YamlText out) {
    this.survey = survey;
    this.code = survey.code();
    this.names = names;
    this.kernel = kernel;
    this.groups = groups;
    this.out = out;
    this.commands = new Commands(survey);
    this.messages = new MessageWriter(survey, names, kernel, commands.isDirectional(), out);
    listed.addAll(commands.calls());
    listed.addAll(commands.notifications());
    prefix = prefixOf(commands.calls().isEmpty() ? listed : commands.calls());
    asyncPrefix = asyncPrefix(commands, prefix);
    for (Id id : commands.others()) {
      // Only the unified model can hold an id and say no more.
      boolean fits =
          !commands.isDirectional()
              && id.value() <= Commands.LARGEST_ID
              && id.symbol().startsWith(prefix)
              && listed.stream().noneMatch(other -> other.value() == id.value());
      (fits ? listed : leftOut).add(id);
    }
    listed.sort(Comparator.comparingLong(Id::value));
  }

  /** Returns the prefix that some commands share, which is no longer than that of their enums. */
  private static String prefixOf(List<Id> ids) {
    return Names.commonPrefix(
        Stream.concat(
                ids.stream().map(Id::symbol),
                ids.stream().map(id -> Names.anyWith(Names.prefixOf(id.block()))))
            .toList());
  }

  /** Notifications keep more of their symbols if their names would be those of calls. */
  private static String asyncPrefix(Commands commands, String prefix) {
    List<Id> all = commands.notifications();
    if (all.stream().allMatch(id -> id.symbol().startsWith(prefix))) {
      return prefix;
    }
    String own = prefixOf(all);
    boolean clashes =
        all.stream()
            .map(id -> prefix + id.symbol().substring(own.length()))
            .anyMatch(
                symbol -> commands.calls().stream().anyMatch(call -> call.symbol().equals(symbol)));
    return clashes ? Names.withoutLastWord(own) : own;
  }

  int count() {
    return listed.size();
  }

  /** Takes the name of the fixed header's struct, or the empty string. */
  void write(String fixedHeader) {
    out.block(
        "operations",
        () -> {
          if (commands.isDirectional()) {
            out.key("enum-model", "directional");
          }
          if (!listed.isEmpty()
              && !Names.inSpec(prefix).equals(Names.inSpec(survey.family().name() + "-cmd-"))) {
            out.key("name-prefix", Names.inSpec(prefix));
          }
          if (!asyncPrefix.equals(prefix)) {
            out.key("async-prefix", Names.inSpec(asyncPrefix));
          }
          if (!fixedHeader.isEmpty()) {
            out.key("fixed-header", fixedHeader);
          }
          omissions();
          out.list("list", this::list);
        });
  }

  private void omissions() {
    if (!leftOut.isEmpty()) {
      out.todo(
          "left out, since their part in the protocol is unknown: "
              + leftOut.stream().map(Id::symbol).collect(Collectors.joining(", "))
              + "; see "
              + code.place(leftOut.get(0))
              + ".");
    }
    for (HandlerTables.Row row : survey.unnumbered()) {
      out.todo(
          "the id of "
              + row.command()
              + " could not be worked out; see "
              + code.place(row.own().file(), row.line())
              + ".");
    }
    if (!kernel.otherCommands().isEmpty()) {
      out.todo(
          "the snapshot has the commands "
              + kernel.otherCommands()
              + ", whose handlers were not found from "
              + code.place(survey.family().variable())
              + ".");
    }
    commands
        .unnamedNotifications()
        .forEach(place -> out.todo("the command of the notification at " + place + " is unknown."));
    commands
        .alsoUnicast()
        .forEach(
            (id, place) ->
                out.todo(
                    "the kernel sends "
                        + id.symbol()
                        + " to a single socket, perhaps as a notification; see "
                        + place
                        + "."));
    if (listed.isEmpty()) {
      out.todo(
          "no command was found; see the uses of " + code.place(survey.family().variable()) + ".");
    }
  }

  private void list() {
    long next = 1;
    Set<String> taken = new HashSet<>();
    for (Id id : listed) {
      boolean notifies = commands.notifications().contains(id);
      boolean numbered = commands.isDirectional() ? notifies : id.value() != next;
      String name = Names.inSpec(id.symbol().substring((notifies ? asyncPrefix : prefix).length()));
      out.item(Names.unique(name, taken), () -> operation(id, numbered, notifies));
      next = id.value() + 1;
    }
  }

  private void operation(Id id, boolean numbered, boolean notifies) {
    List<Handler> handlers = commands.handlersOf(id);
    String doc = code.docOf(id);
    if (!doc.isBlank()) {
      out.doc(doc);
    } else if (!handlers.isEmpty()) {
      List<String> functions =
          handlers.stream().map(each -> each.function() + "()").distinct().toList();
      out.doc("Handled by " + String.join(" and ", functions) + ".");
    } else {
      out.doc(
          notifies
              ? "Sent by the kernel as " + id.symbol() + "."
              : "Holds the id of " + id.symbol() + ".");
    }
    if (numbered) {
      out.key("value", id.value());
    }
    if (notifies) {
      notification(commands.unasked(id));
    } else if (handlers.isEmpty()) {
      out.todo(
          "no code that was read handles or sends " + id.symbol() + " (" + code.place(id) + ").");
    } else {
      call(id, handlers);
    }
  }

  /** Returns the set that most of the attributes in some messages are from. */
  private Stream<Block> setOf(List<Sent> sent) {
    List<Block> all =
        sent.stream().flatMap(each -> each.attributes.stream()).distinct().map(Id::block).toList();
    return all.stream()
        .distinct()
        .sorted(Comparator.comparingInt(set -> -Collections.frequency(all, set)));
  }

  /** The language wants a set even for messages without attributes, so those get the first. */
  private @Nullable Block writeSet(Stream<Block> shown) {
    Block set =
        Stream.concat(shown.filter(names::has), survey.sets().stream()).findFirst().orElse(null);
    out.key("attribute-set", set == null ? SetNames.EMPTY : names.of(set));
    return set;
  }

  private void notification(List<Sent> sent) {
    Block set = writeSet(setOf(sent));
    List<String> attributes = messages.attributes(sent, set);
    out.block(
        "event",
        () ->
            out.list(
                "attributes",
                () -> attributes.forEach(name -> out.line("- " + YamlText.scalar(name)))));
    List<String> targets = groups.of(sent);
    if (targets.size() == 1) {
      out.key("mcgrp", targets.get(0));
    } else if (sent.stream().noneMatch(each -> each.ways.equals(Set.of(Sent.Way.UNICAST)))
        || !targets.isEmpty()) {
      out.todo(
          (targets.isEmpty()
                  ? "its group is unknown"
                  : "it goes to " + String.join(" or ", targets))
              + "; see "
              + sent.get(0).place
              + ".");
    }
  }

  private void call(Id id, List<Handler> handlers) {
    List<Sent> replies = handlers.stream().flatMap(each -> each.replies().stream()).toList();
    // The request's set comes first if the command reads from it or has its own policy.
    Stream<Block> read =
        handlers.stream()
            .filter(
                each ->
                    each.trace().lookUps().all().stream()
                            .anyMatch(one -> one.block().equals(each.set()))
                        || !each.row().own().name("policy").isEmpty())
            .map(Handler::set);
    Block set =
        writeSet(
            Stream.of(read, setOf(replies), handlers.stream().map(Handler::set))
                .flatMap(blocks -> blocks)
                .filter(Objects::nonNull));
    out.words("dont-validate", flags(handlers, Handler::dontValidate));
    if (handlers.stream().map(Handler::permissions).distinct().count() > 1) {
      out.todo(
          "the do and the dump differ in their permissions; see "
              + code.place(handlers.get(0).row().own().file(), handlers.get(0).row().line())
              + ".");
    }
    out.words("flags", flags(handlers, Handler::permissions));
    List<Sent> unasked = commands.unasked(id);
    if (!unasked.isEmpty()) {
      List<String> targets = groups.of(unasked);
      out.todo(
          "the kernel also sends this command as a notification"
              + (targets.isEmpty() ? "" : " to " + String.join(" or ", targets))
              + ", which needs an operation of its own; see "
              + unasked.get(0).place
              + ".");
    }
    handlers.forEach(handler -> messages.mode(handler, set));
  }

  private static List<String> flags(List<Handler> handlers, Function<Handler, List<String>> ofOne) {
    return handlers.stream().map(ofOne).flatMap(List::stream).distinct().toList();
  }
}
