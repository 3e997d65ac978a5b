package dev.nlspec.draft;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sorts the commands of a family into calls, notifications and the rest, and numbers them. */
final class Commands {
  private static final int LARGEST = 255;

  private final Map<Id, List<Handler>> calls = new LinkedHashMap<>();
  private final Map<Id, List<Sent>> unasked = new LinkedHashMap<>();
  private final List<Id> notifications = new ArrayList<>();
  private final List<Id> others = new ArrayList<>();
  private final List<Sent> messages;
  private final boolean isDirectional;

  Commands(Survey survey) {
    messages = survey.messages();
    Set<Id> replies = new HashSet<>();
    for (Handler handler : survey.handlers()) {
      calls.computeIfAbsent(handler.command(), key -> new ArrayList<>()).add(handler);
      replies.addAll(handler.replyCommands());
    }
    for (Sent sent : survey.messages()) {
      for (Id command : sent.commands) {
        boolean answers = replies.contains(command) || calls.containsKey(command);
        if (sent.ways.contains(Sent.Way.MULTICAST)
            || (!answers && !sent.ways.contains(Sent.Way.REPLY))) {
          unasked.computeIfAbsent(command, key -> new ArrayList<>()).add(sent);
        }
      }
    }
    unasked.keySet().stream()
        .filter(id -> !calls.containsKey(id) && id.value() <= LARGEST)
        .forEach(notifications::add);
    // The kernel's loader takes a message's "value: 0" for no value.
    isDirectional =
        (survey.handlers().stream().anyMatch(Commands::answersWithAnother) || sharesNumbers())
            && calls.keySet().stream().noneMatch(id -> id.value() == 0);
    Set<Long> taken = new HashSet<>();
    if (!isDirectional) {
      calls.keySet().forEach(id -> taken.add(id.value()));
    }
    List<Id> clashing = notifications.stream().filter(id -> !taken.add(id.value())).toList();
    notifications.removeAll(clashing);
    for (Block block : survey.commands()) {
      for (Id id : block.members()) {
        boolean filler = id.value() == 0 && id.symbol().matches(".*_(UNSPEC|NONE|INVALID)");
        if (!calls.containsKey(id)
            && !notifications.contains(id)
            && !filler
            && !(isDirectional && replies.contains(id))) {
          others.add(id);
        }
      }
    }
  }

  private static boolean answersWithAnother(Handler handler) {
    List<Id> commands = handler.replyCommands();
    return commands.size() == 1 && commands.get(0).value() != handler.command().value();
  }

  private boolean sharesNumbers() {
    return notifications.stream()
        .anyMatch(id -> calls.keySet().stream().anyMatch(call -> call.value() == id.value()));
  }

  /** Returns whether messages from the kernel have numbers of their own. */
  boolean isDirectional() {
    return isDirectional;
  }

  List<Id> calls() {
    return List.copyOf(calls.keySet());
  }

  List<Id> notifications() {
    return notifications;
  }

  /** Returns the commands that no code is known to handle or to send. */
  List<Id> others() {
    return others;
  }

  /** Returns the places that start a message for a group, with a command that no trace knew. */
  List<String> unnamedNotifications() {
    Set<String> named =
        messages.stream()
            .filter(sent -> !sent.commands.isEmpty() || sent.hasOwnCommand)
            .map(sent -> sent.place)
            .collect(Collectors.toSet());
    return messages.stream()
        .filter(sent -> sent.ways.contains(Sent.Way.MULTICAST) && !named.contains(sent.place))
        .map(sent -> sent.place)
        .distinct()
        .toList();
  }

  /** Returns the do and the dump of a command, as far as it has them. */
  List<Handler> handlersOf(Id command) {
    return Stream.of(false, true)
        .flatMap(
            dump ->
                calls.getOrDefault(command, List.of()).stream()
                    .filter(handler -> handler.isDump() == dump)
                    .limit(1))
        .toList();
  }

  /** Returns the messages with a command that the kernel sends without a request. */
  List<Sent> unasked(Id command) {
    return unasked.getOrDefault(command, List.of());
  }
}
