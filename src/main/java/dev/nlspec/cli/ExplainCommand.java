package dev.nlspec.cli;

import dev.nlspec.engine.AllRules;
import dev.nlspec.finding.Failure;
import dev.nlspec.report.Catalog;
import dev.nlspec.report.RuleManual;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Explain a rule, with a bad and a good example; or list the rules.")
final class ExplainCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "RULE",
      description = "A rule's id, such as ref/unknown-attribute.")
  @Nullable String rule;

  @Option(names = "--markdown", description = "Print the reference page of all rules.")
  boolean markdown;

  @Override
  int run(Terminal terminal) {
    Catalog catalog = AllRules.CATALOG;
    String id = rule;
    if (id == null) {
      terminal.print(markdown ? RuleManual.page(catalog) : RuleManual.list(catalog.all()));
    } else {
      terminal.print(
          RuleManual.text(
              catalog.find(id).orElseThrow(() -> new Failure(catalog.unknown(id))), catalog));
    }
    return CLEAN;
  }
}
