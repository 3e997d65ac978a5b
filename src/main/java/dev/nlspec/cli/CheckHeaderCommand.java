package dev.nlspec.cli;

import static java.util.Objects.requireNonNullElse;

import dev.nlspec.c.header.Tally;
import dev.nlspec.engine.CheckName;
import dev.nlspec.engine.Plan;
import dev.nlspec.engine.Results;
import dev.nlspec.engine.Selection;
import dev.nlspec.engine.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Compare specs with the C headers that define their ABI. Uses $CC, else cc.")
final class CheckHeaderCommand extends ReportingCommand {
  @Mixin EvidenceArguments evidence = new EvidenceArguments();

  @Override
  int run(Terminal terminal) {
    Results results =
        check(
            terminal,
            "compiling headers",
            new Plan("check-header").demand(CheckName.HEADER).evidence(evidence.options()),
            Selection.of(new Workspace(choice.setup()), specs.paths));
    int status = conclude(terminal, results);
    terminal.say(
        requireNonNullElse(results.coverage(CheckName.HEADER).symbols(), new Tally()).toString());
    return status;
  }
}
