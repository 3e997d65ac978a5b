package dev.nlspec.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nlspec.io.AtomicFile;
import java.nio.file.Path;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Writes the man pages and the shell completions from the commands' own options. The build runs it.
 */
public final class Manuals {
  private Manuals() {}

  /** Takes the folder that becomes the package's {@code share}. */
  public static void main(String[] args) {
    Path share = Path.of(args[0]);
    CommandLine tool = Main.commandLine();
    write(share.resolve("man/man1/nlspec-doc.1"), page(tool));
    tool.getSubcommands()
        .forEach(
            (name, command) ->
                write(share.resolve("man/man1/nlspec-doc-" + name + ".1"), page(command)));
    write(share.resolve("bash-completion/completions/nlspec-doc"), Completions.bash(tool));
    write(share.resolve("zsh/site-functions/_nlspec-doc"), Completions.zsh(tool));
  }

  private static void write(Path file, String text) {
    AtomicFile.createFolder(file.resolveSibling(""));
    AtomicFile.writeDerived(file, text.getBytes(UTF_8));
  }

  private static String page(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    String name = spec.qualifiedName("-");
    StringBuilder out =
        new StringBuilder(
            ".TH "
                + name.toUpperCase(Locale.ROOT)
                + " 1 \"\" nlspec-doc\n.SH NAME\n"
                + roff(name)
                + " \\- "
                + roff(summary(command)));
    out.append("\n.SH SYNOPSIS\n.nf\n")
        .append(
            roff(
                command
                    .setUsageHelpWidth(72)
                    .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                    .getHelp()
                    .synopsis(0)))
        .append(".fi\n.SH OPTIONS\n");
    spec.positionalParameters()
        .forEach(parameter -> item(out, parameter.paramLabel(), describe(parameter)));
    spec.options()
        .forEach(
            option ->
                item(
                    out,
                    String.join(", ", option.names())
                        + (takesValue(option) ? " " + option.paramLabel() : ""),
                    describe(option)));
    if (!command.getSubcommands().isEmpty()) {
      out.append(".SH COMMANDS\n");
      command
          .getSubcommands()
          .forEach(
              (own, subcommand) -> item(out, "nlspec-doc-" + own + "(1)", summary(subcommand)));
    }
    out.append(".SH EXIT STATUS\n");
    spec.root().usageMessage().exitCodeList().forEach((code, meaning) -> item(out, code, meaning));
    return out.toString();
  }

  private static void item(StringBuilder out, String term, String text) {
    out.append(".TP\n\\fB").append(roff(term)).append("\\fR\n").append(roff(text)).append('\n');
  }

  private static String roff(String text) {
    return text.replace("\\", "\\e").replace("-", "\\-").replaceAll("(?m)^[.']", "\\\\&$0");
  }

  static boolean takesValue(OptionSpec option) {
    return option.arity().max() > 0;
  }

  static String summary(CommandLine command) {
    return String.join(" ", command.getCommandSpec().usageMessage().description());
  }

  static String describe(ArgSpec argument) {
    return String.join(" ", argument.description());
  }
}
