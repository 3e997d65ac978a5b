package dev.nlspec.cli;

import dev.nlspec.engine.CheckName;
import dev.nlspec.engine.Plan;
import dev.nlspec.engine.Results;
import dev.nlspec.engine.Selection;
import dev.nlspec.engine.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Compare specs with the C code that sends, reads and accepts their attributes.")
final class CheckCodeCommand extends ReportingCommand {
  @Mixin EvidenceArguments evidence = new EvidenceArguments();

  @Override
  int run(Terminal terminal) {
    Results results =
        check(
            terminal,
            "reading code",
            new Plan("check-code").demand(CheckName.CODE).evidence(evidence.options()),
            Selection.of(new Workspace(choice.setup()), specs.paths));
    int status = conclude(terminal, results);
    results.account().forEach(terminal::say);
    return status;
  }
}
