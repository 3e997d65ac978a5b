package dev.nlspec.c.gen;

import static java.util.stream.Collectors.joining;

import dev.nlspec.model.Family;
import dev.nlspec.model.Level;
import dev.nlspec.model.Mode;
import dev.nlspec.model.Operation;
import dev.nlspec.policy.Policy;
import dev.nlspec.policy.RequestInputs;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a family's table of operations, and declares the functions that it names. */
final class OperationTable {
  private static final String SKB = "struct sk_buff *skb";
  private static final String INFO = "struct genl_info *info";
  private static final String CALLBACK = "struct netlink_callback *cb";

  private final Family family;
  private final RequestInputs requests;
  private final PolicyTables tables;
  private final Identifiers identifiers;
  private final String functionPrefix;
  private final CText out;

  OperationTable(
      Family family,
      RequestInputs requests,
      PolicyTables tables,
      Identifiers identifiers,
      String functionPrefix,
      CText out) {
    this.family = family;
    this.requests = requests;
    this.tables = tables;
    this.identifiers = identifiers;
    this.functionPrefix = functionPrefix;
    this.out = out;
  }

  String name() {
    return Identifiers.lower(family.name() + "-nl-ops");
  }

  /** At the genetlink level only the generated family struct uses the table, so it is static. */
  private boolean isExported() {
    return family.level() != Level.GENETLINK;
  }

  private boolean isSplit() {
    return family.kernelPolicy() == Family.KernelPolicy.SPLIT;
  }

  private String head() {
    String type =
        switch (family.kernelPolicy()) {
          case SPLIT -> "genl_split_ops";
          case PER_OP -> "genl_ops";
          case GLOBAL -> "genl_small_ops";
        };
    int entries =
        requests.operations().stream()
            .mapToInt(operation -> isSplit() ? operation.modes().size() : 1)
            .sum();
    return "const struct " + type + " " + name() + "[" + (isExported() ? entries : "") + "]";
  }

  private CText title() {
    return out.comment("Ops table for " + family.name().replace('-', '_'));
  }

  void declare() {
    if (isExported()) {
      title().line("extern " + head() + ";");
    }
    out.gap();
    List<String> aroundDo = List.of("const struct genl_split_ops *ops", SKB, INFO);
    hooks(false, Mode::pre).forEach(name -> out.function("int", name, aroundDo, ";"));
    hooks(false, Mode::post).forEach(name -> out.function("void", name, aroundDo, ";"));
    hooks(true, Mode::pre).forEach(name -> out.function("int", name, List.of(CALLBACK), ";"));
    hooks(true, Mode::post).forEach(name -> out.function("int", name, List.of(CALLBACK), ";"));
    out.gap();
    for (Operation operation : requests.operations()) {
      for (Mode mode : operation.modes()) {
        out.function(
            "int", handler(operation, mode), List.of(SKB, mode.isDump() ? CALLBACK : INFO), ";");
      }
    }
    out.gap();
  }

  private List<String> hooks(boolean dump, Function<Mode, @Nullable String> hook) {
    return requests.operations().stream()
        .map(operation -> operation.mode(dump))
        .filter(Objects::nonNull)
        .map(hook)
        .filter(Objects::nonNull)
        .map(Identifiers::lower)
        .distinct()
        .toList();
  }

  private String handler(Operation operation, Mode mode) {
    return Identifiers.lower(functionPrefix + "-" + operation.name() + "-" + mode.word() + "it");
  }

  void define() {
    title().open((isExported() ? "" : "static ") + head() + " =");
    Guard guard = new Guard(out);
    for (Operation operation : requests.operations()) {
      for (Map<String, String> entry :
          isSplit()
              ? operation.modes().stream().map(mode -> split(operation, mode)).toList()
              : List.of(joint(operation))) {
        guard.enter(operation);
        out.open("").fields(entry).close(",");
      }
    }
    guard.leave();
    out.close(";").gap();
  }

  private Map<String, String> joint(Operation operation) {
    Map<String, String> fields = start(operation, operation.dontValidate());
    operation.modes().forEach(mode -> fields.put(mode.word() + "it", handler(operation, mode)));
    if (family.kernelPolicy() == Family.KernelPolicy.PER_OP) {
      requests.leadingMode(operation).ifPresent(mode -> addPolicy(fields, operation, mode));
    }
    addFlags(fields, "flags", "genl-", operation.flags());
    return fields;
  }

  private Map<String, String> split(Operation operation, Mode mode) {
    Map<String, String> fields = start(operation, operation.dontValidate(mode));
    if (mode.pre() != null) {
      fields.put(mode.isDump() ? "start" : "pre_doit", Identifiers.lower(mode.pre()));
    }
    fields.put(mode.word() + "it", handler(operation, mode));
    if (mode.post() != null) {
      fields.put(mode.isDump() ? "done" : "post_doit", Identifiers.lower(mode.post()));
    }
    addPolicy(fields, operation, mode);
    addFlags(
        fields,
        "flags",
        "genl-",
        Stream.concat(operation.flags().stream(), Stream.of("cmd-cap-" + mode.word())).toList());
    return fields;
  }

  private Map<String, String> start(Operation operation, List<String> unvalidated) {
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("cmd", identifiers.of(operation).text());
    addFlags(fields, "validate", "genl-dont-validate-", unvalidated);
    return fields;
  }

  private void addPolicy(Map<String, String> fields, Operation operation, Mode mode) {
    requests
        .listed(operation, mode)
        .flatMap(Policy::highest)
        .ifPresent(
            highest -> {
              fields.put("policy", tables.nameOf(operation, mode));
              fields.put("maxattr", identifiers.of(highest).text());
            });
  }

  private static void addFlags(
      Map<String, String> fields, String field, String prefix, List<String> words) {
    if (!words.isEmpty()) {
      fields.put(
          field,
          words.stream().map(word -> Identifiers.upper(prefix + word)).collect(joining(" | ")));
    }
  }
}
