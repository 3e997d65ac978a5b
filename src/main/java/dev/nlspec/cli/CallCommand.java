package dev.nlspec.cli;

import static dev.nlspec.finding.Phrases.quote;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.nlspec.client.Call;
import dev.nlspec.client.Client;
import dev.nlspec.client.Outline;
import dev.nlspec.engine.Loaded;
import dev.nlspec.finding.Failure;
import dev.nlspec.io.Json;
import dev.nlspec.model.Family;
import dev.nlspec.model.SpecPaths;
import dev.nlspec.netlink.Frame;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Send requests to the running kernel, or listen to it, and print the replies as JSON.")
final class CallCommand extends Subcommand {
  @Option(names = "--spec", paramLabel = "SPEC", description = "The family's spec.")
  @Nullable Path file;

  @Option(
      names = "--family",
      paramLabel = "NAME",
      description = "Find the spec in Documentation/netlink/specs, specs or /usr/share/ynl/specs.")
  @Nullable String familyName;

  @Mixin LoaderOptions loader = new LoaderOptions();

  @Option(names = "--do", paramLabel = "OP", description = "Perform an operation.")
  @Nullable String single;

  @Option(names = "--dump", paramLabel = "OP", description = "Dump all objects of an operation.")
  @Nullable String dump;

  @Option(
      names = "--multi",
      arity = "2",
      paramLabel = "OP JSON",
      hideParamSyntax = true,
      description = "Add a request to a batch; may be repeated.")
  List<String> batch = new ArrayList<>();

  @Option(
      names = "--json",
      paramLabel = "TEXT",
      description = "The request's fixed header and attributes, as one object.")
  String input = "{}";

  @Option(
      names = "--subscribe",
      paramLabel = "GROUP",
      description = "Print the notifications of a multicast group.")
  @Nullable String group;

  @Option(
      names = {"--duration", "--sleep"},
      paramLabel = "SECONDS",
      description = "Stop listening after so long. Default: never.")
  double duration = Double.POSITIVE_INFINITY;

  @Option(names = "--create", description = "Set NLM_F_CREATE.")
  boolean create;

  @Option(names = "--excl", description = "Set NLM_F_EXCL.")
  boolean exclusive;

  @Option(names = "--replace", description = "Set NLM_F_REPLACE.")
  boolean replace;

  @Option(names = "--append", description = "Set NLM_F_APPEND.")
  boolean append;

  @Option(names = "--list-ops", description = "List the operations.")
  boolean listOperations;

  @Option(names = "--list-msgs", description = "List the operations and the notifications.")
  boolean listMessages;

  @Option(
      names = "--list-attrs",
      paramLabel = "OP",
      description = "List the attributes of an operation's messages.")
  @Nullable String described;

  @Option(
      names = "--process-unknown",
      description = "Show attributes that the spec lacks, as UnknownAttr(ID).")
  boolean keepUnknown;

  @Option(names = "--output-json", description = "Print each result on one line, and not indented.")
  boolean oneLine;

  private void checkUsage() {
    long actions =
        Stream.of(
                single != null,
                dump != null,
                !batch.isEmpty(),
                listOperations,
                listMessages,
                described != null)
            .filter(given -> given)
            .count();
    if (actions > 1 || (actions == 0 && group == null)) {
      throw new Failure(
          "give one of --do, --dump, --multi, --list-ops, --list-msgs and --list-attrs, or"
              + " --subscribe");
    }
    if ((file == null) == (familyName == null) || !(duration >= 0)) {
      throw new Failure(
          duration >= 0 ? "give one of --spec and --family" : "--duration must not be negative");
    }
    if (!input.equals("{}") && single == null && dump == null) {
      throw new Failure("--json needs --do or --dump");
    }
    if (flags() != 0 && single == null && batch.isEmpty()) {
      throw new Failure("--create, --excl, --replace and --append need --do or --multi");
    }
    if (group != null && lists()) {
      throw new Failure("--subscribe cannot go with a --list option");
    }
  }

  private boolean lists() {
    return listOperations || listMessages || described != null;
  }

  private int flags() {
    return (create ? Frame.CREATE : 0)
        | (exclusive ? Frame.EXCL : 0)
        | (replace ? Frame.REPLACE : 0)
        | (append ? Frame.APPEND : 0);
  }

  @Override
  int run(Terminal terminal) {
    checkUsage();
    Loaded loaded =
        loader
            .workspace()
            .load(file == null ? SpecPaths.ofFamily(requireNonNull(familyName)) : file);
    terminal.complain(loader.errors(loaded));
    Family family = loaded.spec().resolved();
    if (family == null) {
      return FOUND;
    }
    if (lists()) {
      terminal.print(
          described == null
              ? Outline.operations(family, listMessages)
              : Outline.attributes(family, described));
      return CLEAN;
    }
    return talk(terminal, family, calls(family));
  }

  private List<Call> calls(Family family) {
    List<Call> calls = new ArrayList<>();
    for (int i = 0; i < batch.size(); i += 2) {
      calls.add(
          Call.checked(
              family,
              batch.get(i),
              false,
              Json.parse("--multi " + batch.get(i), batch.get(i + 1).getBytes(UTF_8)),
              flags()));
    }
    String name = single == null ? dump : single;
    if (name != null) {
      calls.add(
          Call.checked(
              family, name, dump != null, Json.parse("--json", input.getBytes(UTF_8)), flags()));
    }
    return calls;
  }

  /** The subscription comes first and has its own socket, so it sees what the request causes. */
  private int talk(Terminal terminal, Family family, List<Call> calls) {
    Supplier<Client> connect =
        () -> new Client(family, keepUnknown, warning -> terminal.say("warning: " + warning));
    ReplyPrinter printer = new ReplyPrinter(terminal, oneLine);
    try (Client listener = group == null ? null : connect.get();
        Client caller = calls.isEmpty() ? null : connect.get()) {
      if (listener != null) {
        listener.subscribe(requireNonNull(group));
        terminal.say("listening to " + quote(group));
      }
      Optional<String> refusal =
          caller == null
              ? Optional.empty()
              : dump != null
                  ? printer.stream(caller, calls)
                  : printer.collect(caller, calls, !batch.isEmpty());
      if (refusal.isPresent()) {
        terminal.say("nlspec-doc: " + refusal.get());
        return FOUND;
      }
      if (listener != null) {
        listener.listen(duration, printer::print);
      }
      return CLEAN;
    }
  }
}
