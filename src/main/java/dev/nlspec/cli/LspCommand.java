package dev.nlspec.cli;

import dev.nlspec.engine.Workspace;
import dev.nlspec.lsp.Connection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** No field or signature here has a type of LSP4J, so listing the commands does not load it. */
@Command(
    description =
        "Serve an editor, with the Language Server Protocol on standard input and output.")
final class LspCommand extends Subcommand {
  @Mixin TriageOptions choice = new TriageOptions();
  @Mixin SchemaOptions schemas = new SchemaOptions();
  @Mixin EvidenceArguments evidence = new EvidenceArguments();

  @Option(names = "--stdio", description = "Changes nothing. Some editors add it.")
  boolean stdio;

  @Override
  int run(Terminal terminal) {
    Workspace workspace = new Workspace(schemas.apply(choice.setup()));
    try (Connection connection =
        new Connection(workspace, evidence.options(), choice.baseline, terminal::warn)) {
      // Editors end a server with a signal, and the compiler's temporary files must still go.
      Runtime.getRuntime().addShutdownHook(new Thread(connection::close));
      return connection.serve(terminal.input(), terminal.output()) ? CLEAN : FOUND;
    }
  }
}
