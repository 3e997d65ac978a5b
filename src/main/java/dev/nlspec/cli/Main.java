package dev.nlspec.cli;

import static dev.nlspec.finding.Phrases.either;

import dev.nlspec.finding.Failure;
import dev.nlspec.io.Parallel;
import dev.nlspec.io.Version;
import dev.nlspec.netlink.NetlinkException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The entry point: picks the command, and turns every failure into a message and a status. */
@Command(
    name = "nlspec-doc",
    synopsisSubcommandLabel = "COMMAND",
    description = "Checks Linux netlink protocol specs (YNL) and renders their reference.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:Nothing at or above --fail-on.",
      "1:Something is.",
      "2:The command could not do its job."
    })
public final class Main {
  private static final List<String> COMMANDS =
      List.of(
          "check",
          "lint",
          "build",
          "show",
          "gen",
          "regen",
          "draft",
          "check-header",
          "check-code",
          "check-kernel",
          "snapshot",
          "diff",
          "call",
          "lsp",
          "explain",
          "help");

  /** The status of a process that SIGPIPE ends, which shells pass over in silence. */
  private static final int CLOSED_PIPE = 141;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Main() {}

  public static void main(String[] args) {
    System.exit(start(Terminal.system(), args));
  }

  /** Runs a command as a process of its own does. */
  static int start(Terminal terminal, String... args) {

    // No option is a date, and picocli would load converters for all of them.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    // The validator's logging is off, and naming the provider saves the search for one.
    System.setProperty("slf4j.provider", "org.slf4j.nop.NOPServiceProvider");
    System.setProperty("slf4j.internal.verbosity", "ERROR");
    try {
      return Parallel.start(() -> run(terminal, args)).get();
    } catch (OutOfMemoryError e) {
      terminal.say("nlspec-doc: " + shortage(e));
      return Subcommand.FAILED;
    }
  }

  /** Java throws the same error for a full heap and for a thread that the system refuses. */
  private static String shortage(OutOfMemoryError error) {
    return String.valueOf(error.getMessage()).contains("native thread")
        ? "cannot start a thread; raise the limit on processes (ulimit -u) or on address space"
            + " (ulimit -v)"
        : "out of memory; raise the limit, as with NLSPEC_JAVA_OPTS=-Xmx2g";
  }

  private static int run(Terminal terminal, String... args) {
    try {
      return dispatch(terminal, args);
    } catch (CommandLine.ParameterException e) {
      terminal.say("nlspec-doc: " + e.getMessage());
      if (e instanceof CommandLine.UnmatchedArgumentException unmatched
          && !unmatched.getSuggestions().isEmpty()) {
        terminal.say("Did you mean " + either(unmatched.getSuggestions()) + "?");
      }
      terminal.say("Try '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    } catch (Failure | NetlinkException e) {
      terminal.say("nlspec-doc: " + e.getMessage());
    } catch (Terminal.ClosedPipe e) {
      return CLOSED_PIPE;
    } catch (OutOfMemoryError e) {
      terminal.say("nlspec-doc: " + shortage(e));
    } catch (RuntimeException | Error e) {
      terminal.say("nlspec-doc: " + Failure.internal(e));
    }
    return Subcommand.FAILED;
  }

  private static int dispatch(Terminal terminal, String[] args) {
    if (args.length > 0 && args[0].equals("--mode")) {
      // The kernel's Makefile takes its generator as one file name, with no room for a command.
      return dispatch(
          terminal, Stream.concat(Stream.of("gen"), Stream.of(args)).toArray(String[]::new));
    }
    if (args.length == 1 && (args[0].equals("--version") || args[0].equals("-V"))) {
      return printVersion(terminal);
    }
    // Reading a command's annotations takes time, so only the one asked for is set up.
    boolean direct = args.length > 0 && COMMANDS.contains(args[0]);
    Subcommand chosen = direct ? create(args[0], args) : null;
    if (chosen instanceof ReportingCommand reporting
        && reporting.takeBarePaths(List.of(args).subList(1, args.length))) {
      return reporting.run(terminal);
    }
    CommandLine line =
        chosen != null
            ? configure(new CommandLine(chosen)).setCommandName("nlspec-doc " + args[0])
            : commandLine();
    line.parseArgs(direct ? Arrays.copyOfRange(args, 1, args.length) : args);
    if (line.isUsageHelpRequested()) {
      terminal.print(line.getUsageMessage(CommandLine.Help.Ansi.OFF));
      return Subcommand.CLEAN;
    }
    if (line.isVersionHelpRequested()) {
      return printVersion(terminal);
    }
    if (!(line.getCommand() instanceof Subcommand command)) {
      throw new CommandLine.ParameterException(
          line, "give a command: " + String.join(", ", COMMANDS));
    }
    return command.start(terminal);
  }

  private static int printVersion(Terminal terminal) {
    terminal.print("nlspec-doc " + Version.number() + "\n");
    return Subcommand.CLEAN;
  }

  /** Returns the whole tool, with all its commands. */
  static CommandLine commandLine() {
    CommandLine line = new CommandLine(new Main());
    for (String name : COMMANDS) {
      line.addSubcommand(name, create(name, new String[0]));
    }
    return configure(line);
  }

  private static CommandLine configure(CommandLine line) {
    return line.setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setInterpolateVariables(false);
  }

  private static Subcommand create(String name, String[] words) {
    return switch (name) {
      case "lint" -> new LintCommand(HeadStart.on(words));
      case "check" -> new CheckCommand();
      case "build" -> {
        HeadStart.forSite(words);
        yield new BuildCommand();
      }
      case "show" -> new ShowCommand();
      case "explain" -> new ExplainCommand();
      case "help" -> new HelpCommand();
      case "gen" -> new GenCommand();
      case "regen" -> new RegenCommand();
      case "draft" -> new DraftCommand();
      case "check-header" -> new CheckHeaderCommand();
      case "check-code" -> new CheckCodeCommand();
      case "check-kernel" -> new CheckKernelCommand();
      case "snapshot" -> new SnapshotCommand();
      case "diff" -> new DiffCommand();
      case "call" -> new CallCommand();
      case "lsp" -> new LspCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }
}
