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
  /** The generic header has one byte for the command. */
  static final int LARGEST_ID = 255;

  private final Map<Id, List<Handler>> calls = new LinkedHashMap<>();
  private final Map<Id, List<Sent>> unasked = new LinkedHashMap<>();
  private final List<Id> notifications = new ArrayList<>();
  private final List<Id> others = new ArrayList<>();
  private final List<Sent> messages;
  private final Set<Id> replies = new HashSet<>();
  private final boolean isDirectional;

  Commands(Survey survey) {
    messages = survey.messages();
    for (Handler handler : survey.handlers()) {
      calls.computeIfAbsent(handler.command(), key -> new ArrayList<>()).add(handler);
      replies.addAll(handler.replyCommands());
    }
    findNotifications();
    // The kernel's loader takes a message's "value: 0" for no value.
    isDirectional =
        (survey.handlers().stream().anyMatch(Commands::answersWithAnother) || sharesNumbers())
            && calls.keySet().stream().noneMatch(id -> id.value() == 0);
    dropClashingNotifications();
    survey.commands().stream()
        .flatMap(block -> block.members().stream())
        .filter(id -> !hasRole(id) && !isPlaceholder(id))
        .forEach(others::add);
  }

  private void findNotifications() {
    for (Sent sent : messages) {
      for (Id command : sent.commands) {
        boolean answers = replies.contains(command) || calls.containsKey(command);
        if (sent.ways.contains(Sent.Way.MULTICAST)
            || (!answers && !sent.ways.contains(Sent.Way.REPLY))) {
          unasked.computeIfAbsent(command, key -> new ArrayList<>()).add(sent);
        }
      }
    }
    unasked.keySet().stream()
        .filter(id -> !calls.containsKey(id) && id.value() <= LARGEST_ID)
        .forEach(notifications::add);
  }

  /** A number names one notification, and under the unified model no call besides. */
  private void dropClashingNotifications() {
    Set<Long> taken = new HashSet<>();
    if (!isDirectional) {
      calls.keySet().forEach(id -> taken.add(id.value()));
    }
    notifications.removeIf(id -> !taken.add(id.value()));
  }

  private boolean hasRole(Id id) {
    return calls.containsKey(id)
        || notifications.contains(id)
        || (isDirectional && replies.contains(id));
  }

  private static boolean isPlaceholder(Id id) {
    return id.value() == 0 && id.symbol().matches(".*_(UNSPEC|NONE|INVALID)");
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

  /**
   * Returns the commands of calls and replies that also go to one socket which need not be the
   * requester's, each with a place that starts such a message.
   */
  Map<Id, String> alsoUnicast() {
    Map<Id, String> places = new LinkedHashMap<>();
    for (Sent sent : messages) {
      if (sent.ways.equals(Set.of(Sent.Way.UNICAST))) {
        sent.commands.stream()
            .filter(id -> !unasked.containsKey(id))
            .forEach(id -> places.putIfAbsent(id, sent.place));
      }
    }
    return places;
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
