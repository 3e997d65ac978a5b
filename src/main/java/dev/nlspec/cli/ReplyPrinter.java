package dev.nlspec.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.nlspec.client.Call;
import dev.nlspec.client.Client;
import dev.nlspec.io.Json;
import java.util.List;
import java.util.Optional;

/**
 * Prints replies in the shapes of the kernel's cli.py. Each method returns the kernel's refusal, if
 * any.
 */
final class ReplyPrinter {
  private final Terminal terminal;
  private final boolean oneLine;
  private boolean inList;

  ReplyPrinter(Terminal terminal, boolean oneLine) {
    this.terminal = terminal;
    this.oneLine = oneLine;
  }

  void print(JsonNode result) {
    terminal.print(oneLine ? Json.compact(result) + "\n" : Json.pretty(result));
  }

  /** Prints a dump as a list, each reply as it comes. */
  Optional<String> stream(Client client, List<Call> calls) {
    Optional<String> refusal =
        client.perform(
            calls,
            (index, reply) -> {
              terminal.print(
                  (inList ? "," : "[")
                      + (oneLine
                          ? Json.compact(reply)
                          : "\n" + Json.pretty(reply).indent(2).stripTrailing()));
              inList = true;
            });
    terminal.print(inList ? (oneLine ? "]\n" : "\n]\n") : refusal.isEmpty() ? "[]\n" : "");
    return refusal;
  }

  /** Prints for each call null, its one reply or a list of them; for a batch, a list of those. */
  Optional<String> collect(Client client, List<Call> calls, boolean batch) {
    List<ArrayNode> replies = calls.stream().map(call -> Json.array()).toList();
    Optional<String> refusal =
        client.perform(calls, (index, reply) -> replies.get(index).add(reply));
    ArrayNode results = Json.array();
    replies.forEach(own -> results.add(own.size() > 1 ? own : own.get(0)));
    if (refusal.isEmpty()) {
      print(batch ? results : results.get(0));
    }
    return refusal;
  }
}
