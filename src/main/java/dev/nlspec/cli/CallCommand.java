package dev.nlspec.cli;

import static dev.nlspec.finding.Phrases.quote;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.nlspec.client.Call;
import dev.nlspec.client.Client;
import dev.nlspec.client.Outline;
import dev.nlspec.engine.Loaded;
import dev.nlspec.engine.Setup;
import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.io.Json;
import dev.nlspec.model.Family;
import dev.nlspec.model.SpecPaths;
import dev.nlspec.netlink.Frame;
import dev.nlspec.netlink.NetlinkSocket;
import dev.nlspec.netlink.TracedTransport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
      description = "Find the spec in the kernel tree, specs or /usr/share/ynl/specs.")
  @Nullable String familyName;

  @Option(names = "--list-families", description = "List the names that --family finds.")
  boolean listFamilies;

  @Mixin LoaderOptions loader = new LoaderOptions();

  @Option(
      names = "--schema",
      paramLabel = "FILE",
      description = "Check the spec against this schema.")
  @Nullable Path schema;

  @Option(names = "--validate", description = "Only check the spec against its schema.")
  boolean validate;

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
      names = "--policy",
      description = "Print the kernel's policy for the --do or --dump, and do not perform it.")
  boolean policy;

  @Option(
      names = "--subscribe",
      paramLabel = "GROUP",
      description = "Print the notifications of a multicast group.")
  @Nullable String group;

  @Option(
      names = {"--duration", "--sleep"},
      paramLabel = "SECONDS",
      description = "Listen for notifications for so long. Default with --subscribe: for ever.")
  @Nullable Double duration;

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
      names = {"--list-attrs", "--doc"},
      paramLabel = "OP",
      description = "List the attributes of an operation's messages.")
  @Nullable String described;

  @Option(
      names = "--process-unknown",
      description =
          "Show attributes that the spec lacks, as UnknownAttr(ID). Default with --family.")
  boolean keepUnknown;

  @Option(
      names = "--no-process-unknown",
      description = "Skip them with a warning. Default with --spec.")
  boolean skipUnknown;

  @Option(
      names = "--dbg-small-recv",
      arity = "0..1",
      fallbackValue = "4000",
      paramLabel = "BYTES",
      description = "Read so many bytes at a time (4000 if left out), and describe each read.")
  int readBytes;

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
                described != null,
                validate,
                listFamilies)
            .filter(given -> given)
            .count();
    require(
        actions == 1 || (actions == 0 && group != null),
        "give one of --do, --dump, --multi, --list-ops, --list-msgs, --list-attrs, --list-families"
            + " and --validate, or --subscribe");
    require(duration == null || duration >= 0, "--duration must not be negative");
    require(readBytes >= 0, "--dbg-small-recv must not be negative");
    require(
        Stream.of(file != null, familyName != null, listFamilies).filter(given -> given).count()
            == 1,
        "give one of --spec, --family and --list-families");
    boolean oneRequest = single != null || dump != null;
    require(input.equals("{}") || oneRequest, "--json needs --do or --dump");
    require(!policy || oneRequest, "--policy needs --do or --dump");
    require(
        flags() == 0 || single != null || !batch.isEmpty(),
        "--create, --excl, --replace and --append need --do or --multi");
    require(
        group == null || !(lists() || listFamilies || validate || policy),
        "--subscribe cannot go with a --list option, --validate or --policy");
    require(!(keepUnknown && skipUnknown), "--process-unknown cannot go with --no-process-unknown");
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      throw new Failure(fault);
    }
  }

  boolean keepsUnknown() {
    return keepUnknown || (familyName != null && !skipUnknown);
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
    if (listFamilies) {
      SpecPaths.families().forEach(name -> terminal.print(Phrases.visible(name) + "\n"));
      return CLEAN;
    }
    Loaded loaded =
        loader
            .workspace(Setup.USUAL.withSchemaFile(schema))
            .load(file == null ? SpecPaths.ofFamily(requireNonNull(familyName)) : file);
    List<Finding> errors = loader.errors(loaded);
    terminal.complain(errors);
    Family family = loaded.spec().resolved();
    if (family == null) {
      return FOUND;
    }
    if (validate) {
      return errors.isEmpty() ? CLEAN : FOUND;
    }
    if (lists()) {
      terminal.print(
          described == null
              ? Outline.operations(family, listMessages)
              : Outline.attributes(family, described));
      return CLEAN;
    }
    require(
        !(policy && family.isRaw()),
        "--policy needs a generic netlink family; classic netlink does not show its policies");
    List<Call> calls = calls(family);
    try (Client client =
        new Client(
            family,
            keepsUnknown(),
            warning -> terminal.say("warning: " + warning),
            protocol ->
                readBytes == 0
                    ? NetlinkSocket.open(protocol)
                    : TracedTransport.open(protocol, readBytes, terminal::say))) {
      return talk(terminal, client, calls);
    }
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

  /** The subscription comes first, so that it sees what the request causes. */
  private int talk(Terminal terminal, Client client, List<Call> calls) {
    ReplyPrinter printer = new ReplyPrinter(terminal, oneLine);
    if (policy) {
      printer.print(client.policy(calls.get(0)));
      return CLEAN;
    }
    if (group != null) {
      client.subscribe(group);
      terminal.say("listening to " + quote(group));
    } else if (duration != null) {
      client.expectNotifications();
    }
    Optional<String> refusal =
        calls.isEmpty()
            ? Optional.empty()
            : dump != null
                ? printer.stream(client, calls)
                : printer.collect(client, calls, !batch.isEmpty());
    if (refusal.isPresent()) {
      terminal.say("nlspec-doc: " + refusal.get());
      return FOUND;
    }
    if (group != null || duration != null) {
      client.listen(duration == null ? Double.POSITIVE_INFINITY : duration, printer::print);
    }
    return CLEAN;
  }
}
