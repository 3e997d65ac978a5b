package dev.nlspec.c.code;

import dev.nlspec.c.code.Held.Plain;
import dev.nlspec.c.source.Defined;
import dev.nlspec.c.source.SourceFile;
import dev.nlspec.c.text.CDefinition;
import dev.nlspec.c.text.CFile;
import dev.nlspec.c.text.Range;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Works out the calls of one traced function. Only those that get a part of the request are
 * followed.
 */
record TracedCalls(Trial trial, SourceFile file, TracedValues values, int depth) {
  /** How many calls deep a request is followed. */
  static final int DEEPEST = 6;

  /** The netlink core's helpers that ask for no attribute. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "(GE)?NL_SET_.*|genl_info_.*|genlmsg_(i?put|reply).*|nla_(get_.*|data|len|str.*|mem.*)|genl_dump_check_consistent|ARRAY_SIZE|sizeof|NL_ASSERT_.*");

  /** Returns the result of the call whose arguments follow a bracket. */
  Held of(Held callee, int open) {
    CFile code = file.code();
    List<Range> written = code.items(open);
    List<Held> arguments = written.stream().map(values::of).toList();
    String name = callee instanceof Held.Name named ? named.name() : "";
    Held builtIn = arguments.isEmpty() ? null : builtIn(name, arguments, open);
    if (builtIn != null) {
      return builtIn;
    }
    Held output =
        arguments.stream()
            .filter(trial::lacks)
            .findFirst()
            .<Held>map(slot -> new Held.Swayed(((Held.Slot) slot).path()))
            .orElse(Plain.UNKNOWN);
    for (Range argument : written) {
      if (argument.size() == 2 && code.is(argument.start(), "&")) {
        values.set(code.text(argument.start() + 1), output);
      }
    }
    if (HARMLESS.matcher(name).matches()
        || arguments.stream()
            .noneMatch(
                each ->
                    each == Plain.REQUEST
                        || each instanceof Held.Table
                        || each instanceof Held.Slot)) {
      return Plain.UNKNOWN;
    }
    return follow(
        trial,
        callee instanceof Held.Pointer pointer ? pointer.function() : callee,
        arguments,
        depth + 1);
  }

  /** Traces a function, and returns what all of its paths return. */
  static Held follow(Trial trial, Held callee, List<Held> arguments, int depth) {
    List<Defined> found =
        callee instanceof Held.Name name && depth <= DEEPEST
            ? trial.tree.linked(
                name.file(), name.name(), each -> each.kind() == CDefinition.Kind.FUNCTION)
            : List.of();
    trial.escaped |= found.isEmpty();
    return found.stream()
        .map(function -> new TracedFunction(trial, function, depth).run(arguments))
        .reduce(Held::either)
        .orElse(Plain.UNKNOWN);
  }

  /** Returns the result of a kernel helper whose meaning is known here, else null. */
  private @Nullable Held builtIn(String name, List<Held> arguments, int open) {
    Held first = arguments.get(0);
    Held last = arguments.get(arguments.size() - 1);
    if (name.startsWith("nla_parse_nested") && arguments.size() > 2) {
      values.set(
          file.code().identifier(file.code().items(open).get(0)),
          arguments.get(2) instanceof Held.Slot nest ? new Held.Table(nest.path()) : Plain.UNKNOWN);
      return Plain.UNKNOWN;
    }
    return switch (name) {
      case "GENL_REQ_ATTR_CHECK" ->
          isMissing(first == Plain.REQUEST ? new Held.Table(List.of()) : Plain.UNKNOWN, last, open);
      case "NL_REQ_ATTR_CHECK" ->
          isMissing(arguments.get(Math.max(0, arguments.size() - 2)), last, open);
      case "likely", "unlikely", "WARN_ON", "WARN_ON_ONCE", "WARN_ONCE", "ERR_PTR", "ERR_CAST" ->
          first;
      case "IS_ERR" -> first == Plain.ERROR ? Plain.NOT_ZERO : Plain.UNKNOWN;
      case "PTR_ERR" ->
          first == Plain.ERROR
                  || file.code().is(open - 2, "return")
                  || file.code().is(open - 2, "=")
              ? Plain.ERROR
              : Plain.UNKNOWN;
      case "genl_info_dump", "genl_dumpit_info", "nlmsg_data" ->
          first == Plain.REQUEST ? first : Plain.UNKNOWN;
      default -> null;
    };
  }

  private Held isMissing(Held table, Held id, int at) {
    Boolean present = trial.test(values.element(table, id, true), file, at);
    return present == null ? Plain.UNKNOWN : Held.of(!present);
  }
}
