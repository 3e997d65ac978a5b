package dev.nlspec.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.nlspec.finding.RuleInfo;
import dev.nlspec.io.AtomicFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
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
    write(share.resolve("bash-completion/completions/nlspec-doc"), bash(tool));
    write(share.resolve("zsh/site-functions/_nlspec-doc"), zsh(tool));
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

  private static String bash(CommandLine tool) {
    StringBuilder cases = new StringBuilder();
    tool.getSubcommands()
        .forEach(
            (name, command) -> {
              List<OptionSpec> options = command.getCommandSpec().options();
              options.stream()
                  .filter(option -> !choices(option).isEmpty())
                  .forEach(
                      option ->
                          cases.append(
                              "\t"
                                  + name
                                  + ",*,"
                                  + option.longestName()
                                  + ") words='"
                                  + choices(option)
                                  + "' ;;\n"));
              cases.append(
                  "\t"
                      + name
                      + ",-,*) words='"
                      + options.stream()
                          .flatMap(option -> Stream.of(option.names()))
                          .collect(joining(" "))
                      + "' ;;\n");
            });
    cases.append("\texplain,*) words='" + ruleIds() + "' ;;\n");
    return """
    _nlspec_doc() {
    \tlocal word=${COMP_WORDS[COMP_CWORD]} words=
    \tcase ${COMP_WORDS[1]},${word:0:1},${COMP_WORDS[COMP_CWORD - 1]} in
    CASES\tesac
    \t((COMP_CWORD == 1)) && words='COMMANDS --help --version'
    \tCOMPREPLY=($(compgen -W "$words" -- "$word"))
    }
    complete -o default -F _nlspec_doc nlspec-doc
    """
        .replace("CASES", cases)
        .replace("COMMANDS", String.join(" ", tool.getSubcommands().keySet()));
  }

  private static String zsh(CommandLine tool) {
    StringBuilder out =
        new StringBuilder("#compdef nlspec-doc\nif ((CURRENT == 2)); then\n  local -a names=(\n");
    tool.getSubcommands()
        .forEach(
            (name, command) ->
                out.append("    '" + name + ":" + zshText(summary(command)) + "'\n"));
    out.append(
        """
          )
          _describe command names
          return
        fi
        shift words
        ((CURRENT--))
        case $words[1] in
        """);
    tool.getSubcommands()
        .forEach(
            (name, command) -> {
              out.append(name).append(") _arguments \\\n");
              for (OptionSpec option : command.getCommandSpec().options()) {
                String value =
                    !takesValue(option)
                        ? ""
                        : ":"
                            + option.paramLabel().replace(':', ' ')
                            + ":"
                            + (choices(option).isEmpty() ? "_files" : "(" + choices(option) + ")");
                Stream.of(option.names())
                    .forEach(
                        flag ->
                            out.append(
                                "  '"
                                    + (option.isMultiValue() ? "*" : "")
                                    + flag
                                    + "["
                                    + zshText(describe(option))
                                    + "]"
                                    + value
                                    + "' \\\n"));
              }
              out.append(
                  name.equals("explain")
                      ? "  ':rule:(" + ruleIds() + ")' ;;\n"
                      : "  '*:path:_files' ;;\n");
            });
    return out.append("esac\n").toString();
  }

  private static String zshText(String text) {
    return text.replaceAll("[\\[\\]:]", "\\\\$0").replace("'", "'\\''");
  }

  private static String ruleIds() {
    return AllRules.CATALOG.all().stream().map(RuleInfo::id).collect(joining(" "));
  }

  private static boolean takesValue(OptionSpec option) {
    return option.arity().max() > 0;
  }

  private static String choices(OptionSpec option) {
    return option.type().isEnum()
        ? Stream.of(option.type().getEnumConstants())
            .map(value -> value.toString().toLowerCase(Locale.ROOT))
            .collect(joining(" "))
        : "";
  }

  private static String summary(CommandLine command) {
    return String.join(" ", command.getCommandSpec().usageMessage().description());
  }

  private static String describe(ArgSpec argument) {
    return String.join(" ", argument.description());
  }
}
