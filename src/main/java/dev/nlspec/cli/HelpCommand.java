package dev.nlspec.cli;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Show the options of a command, or list the commands.")
final class HelpCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "COMMAND", description = "The command.")
  @Nullable String topic;

  @Override
  int run(Terminal terminal) {
    CommandLine tool = Main.commandLine();
    CommandLine chosen = topic == null ? tool : tool.getSubcommands().get(topic);
    if (chosen == null) {
      throw new CommandLine.UnmatchedArgumentException(tool, List.of(requireNonNull(topic)));
    }
    terminal.print(chosen.getUsageMessage(CommandLine.Help.Ansi.OFF));
    return CLEAN;
  }
}
