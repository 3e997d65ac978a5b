package dev.nlspec.cli;

import static java.util.stream.Collectors.joining;

import dev.nlspec.engine.AllRules;
import dev.nlspec.finding.RuleInfo;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** The completion scripts of the shells. */
final class Completions {
  private Completions() {}

  static String bash(CommandLine tool) {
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
    cases.append("\thelp,*) words='" + commands(tool) + "' ;;\n");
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
        .replace("COMMANDS", commands(tool));
  }

  static String zsh(CommandLine tool) {
    StringBuilder out =
        new StringBuilder("#compdef nlspec-doc\nif ((CURRENT == 2)); then\n  local -a names=(\n");
    tool.getSubcommands()
        .forEach(
            (name, command) ->
                out.append("    '" + name + ":" + zshText(Manuals.summary(command)) + "'\n"));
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
                    !Manuals.takesValue(option)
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
                                    + zshText(Manuals.describe(option))
                                    + "]"
                                    + value
                                    + "' \\\n"));
              }
              out.append(
                  switch (name) {
                    case "explain" -> "  ':rule:(" + ruleIds() + ")' ;;\n";
                    case "help" -> "  ':command:(" + commands(tool) + ")' ;;\n";
                    default -> "  '*:path:_files' ;;\n";
                  });
            });
    return out.append("esac\n").toString();
  }

  private static String zshText(String text) {
    return text.replaceAll("[\\[\\]:]", "\\\\$0").replace("'", "'\\''");
  }

  private static String commands(CommandLine tool) {
    return String.join(" ", tool.getSubcommands().keySet());
  }

  private static String ruleIds() {
    return AllRules.CATALOG.all().stream().map(RuleInfo::id).collect(joining(" "));
  }

  private static String choices(OptionSpec option) {
    return option.type().isEnum()
        ? Stream.of(option.type().getEnumConstants())
            .map(value -> value.toString().toLowerCase(Locale.ROOT))
            .collect(joining(" "))
        : "";
  }
}
