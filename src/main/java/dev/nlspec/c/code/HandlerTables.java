package dev.nlspec.c.code;

import dev.nlspec.c.source.Defined;
import dev.nlspec.c.source.SourceFile;
import dev.nlspec.c.source.SourceTree;
import dev.nlspec.c.text.CDefinition;
import dev.nlspec.c.text.CFile;
import dev.nlspec.c.text.Range;
import dev.nlspec.c.text.Tokens;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the tables that give each command its handlers, in hand-written and generated code. One
 * instance serves all threads. Internal.
 */
public final class HandlerTables {
  /** The type of a table's entries. */
  public enum Kind {
    GENL_OPS,
    GENL_SMALL_OPS,
    GENL_SPLIT_OPS,
    NFNL_CALLBACK;

    String structName() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * A struct's value as it is written, with its members named.
   *
   * @param members the value of each member, by its name
   * @param expanded the tokens of each member instead, if a macro writes the value
   */
  public record Initialiser(
      SourceFile file, Map<String, Range> members, Map<String, List<String>> expanded) {
    public static Initialiser of(SourceFile file, Range body) {
      CFile code = file.code();
      Map<String, Range> members = new HashMap<>();
      for (Range item : code.split(body, ",")) {
        if (code.is(item.start(), ".") && code.is(item.start() + 2, "=")) {
          members.put(code.text(item.start() + 1), new Range(item.start() + 3, item.end()));
        }
      }
      return new Initialiser(file, Map.copyOf(members), Map.of());
    }

    boolean sets(String member) {
      return members.containsKey(member) || expanded.containsKey(member);
    }

    /** Returns the identifier that a member is set to, or the empty string. */
    public String name(String member) {
      List<String> words =
          tokens(member).stream().filter(word -> !List.of("&", "(", ")").contains(word)).toList();
      return words.size() == 1 && Tokens.isIdentifier(words.get(0)) && !words.contains("NULL")
          ? words.get(0)
          : "";
    }

    /** Returns the tokens of a member's value; none if it is left out. */
    public List<String> tokens(String member) {
      Range value = members.get(member);
      return value == null
          ? expanded.getOrDefault(member, List.of())
          : IntStream.range(value.start(), value.end()).mapToObj(file.code()::text).toList();
    }
  }

  /**
   * One entry of a table. A split table has one for the do and one for the dump.
   *
   * @param command the symbol of its command
   * @param family the {@code genl_family} that lists the table, if it was found
   */
  public record Row(
      Kind kind, String command, int line, Initialiser own, @Nullable Initialiser family) {
    /** Returns the entry if it sets a member or cannot inherit it, and else its family. */
    public Initialiser giverOf(String member) {
      boolean inherits =
          kind != Kind.GENL_SPLIT_OPS
              && !own.sets(member)
              && List.of("pre_doit", "post_doit", "policy", "maxattr").contains(member);
      return inherits && family != null ? family : own;
    }

    /**
     * Returns the members that name the functions of a mode, in the order in which they run; none
     * if it lacks the mode.
     */
    public List<String> handlers(boolean dump) {
      List<String> members =
          kind == Kind.NFNL_CALLBACK
              ? List.of("call")
              : dump ? List.of("start", "dumpit") : List.of("pre_doit", "doit");
      return own.name(members.get(members.size() - 1)).isEmpty()
          ? List.of()
          : members.stream().filter(member -> !giverOf(member).name(member).isEmpty()).toList();
    }

    public List<String> flags() {
      return own.tokens("flags").stream().filter(Tokens::isIdentifier).toList();
    }

    /** Returns the name of its policy table, or the empty string. */
    public String policy() {
      return giverOf("policy").name("policy");
    }

    /** Returns the tokens of its highest attribute. */
    public List<String> maxAttribute() {
      String member = kind == Kind.NFNL_CALLBACK ? "attr_count" : "maxattr";
      return giverOf(member).tokens(member);
    }
  }

  private final SourceTree tree;
  private final Map<SourceFile, List<Row>> byFile = new ConcurrentHashMap<>();

  private final Map<SourceFile, Map<String, Initialiser>> families = new ConcurrentHashMap<>();

  public HandlerTables(SourceTree tree) {
    this.tree = tree;
  }

  /** Returns the entries of a command in all tables. */
  public List<Row> of(String command) {
    return Stream.concat(tree.mentioning(command).stream(), tree.generated().stream())
        .flatMap(file -> in(file).stream())
        .filter(row -> row.command().equals(command))
        .toList();
  }

  /** Returns the entries of the tables that a {@code genl_family} lists. */
  public List<Row> of(Initialiser family) {
    List<Row> rows = new ArrayList<>();
    for (Kind kind : List.of(Kind.GENL_OPS, Kind.GENL_SMALL_OPS, Kind.GENL_SPLIT_OPS)) {
      Globals.find(tree, family.file(), family.name(kind.structName().replace("genl_", "")))
          .ifPresent(table -> rows.addAll(rowsOf(kind, table.file(), table.definition(), family)));
    }
    return rows;
  }

  /** Returns the entries of a file's tables, in their order. */
  public List<Row> in(SourceFile file) {
    return byFile.computeIfAbsent(file, this::read);
  }

  private List<Row> read(SourceFile file) {
    List<Row> rows = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      for (CDefinition table : variables(file, kind.structName())) {
        rows.addAll(
            rowsOf(kind, file, table, kind == Kind.NFNL_CALLBACK ? null : familyOf(file, table)));
      }
    }
    return List.copyOf(rows);
  }

  private List<Row> rowsOf(
      Kind kind, SourceFile file, CDefinition table, @Nullable Initialiser family) {
    List<Row> rows = new ArrayList<>();
    CFile code = file.code();
    for (Range item : code.split(table.body(), ",")) {
      int open = code.partner(item.end() - 1);
      Initialiser own =
          code.is(open, "{")
              ? Initialiser.of(file, code.inside(open))
              : code.is(open, "(") ? expand(file, open) : null;
      if (own != null) {
        String command =
            kind == Kind.NFNL_CALLBACK
                ? code.identifier(code.inside(item.start()))
                : own.name("cmd");
        if (!command.isEmpty()) {
          rows.add(new Row(kind, command, code.line(open), own, family));
        }
      }
    }
    return rows;
  }

  /** Returns the entry that a macro writes, given the bracket before its arguments. */
  private @Nullable Initialiser expand(SourceFile file, int open) {
    CFile code = file.code();
    List<Defined> macros =
        tree.declared(file, code.text(open - 1), found -> found.kind() == CDefinition.Kind.MACRO);
    if (macros.size() != 1) {
      return null;
    }
    Defined macro = macros.get(0);
    List<Range> arguments = code.items(open);
    List<String> parameters = macro.definition().parameters();
    int brace = macro.definition().body().start();
    if (!macro.code().is(brace, "{") || arguments.size() != parameters.size()) {
      return null;
    }
    Initialiser pattern = Initialiser.of(macro.file(), macro.code().inside(brace));
    Map<String, List<String>> expanded = new HashMap<>();
    for (String member : pattern.members().keySet()) {
      List<String> words = new ArrayList<>();
      for (String word : pattern.tokens(member)) {
        if (parameters.contains(word)) {
          Range argument = arguments.get(parameters.indexOf(word));
          IntStream.range(argument.start(), argument.end())
              .mapToObj(code::text)
              .forEach(words::add);
        } else {
          words.add(word);
        }
      }
      expanded.put(member, List.copyOf(words));
    }
    return new Initialiser(file, Map.of(), Map.copyOf(expanded));
  }

  private @Nullable Initialiser familyOf(SourceFile home, CDefinition table) {
    Stream<SourceFile> beside =
        home.code().any(table.head(), "static"::equals)
            ? Stream.empty()
            : tree.declaringWith("genl_family").stream()
                .filter(file -> Objects.equals(file.path().getParent(), home.path().getParent()));
    return Stream.concat(Stream.of(home), beside)
        .map(
            file ->
                families.computeIfAbsent(file, HandlerTables::familiesByTable).get(table.name()))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private static Map<String, Initialiser> familiesByTable(SourceFile file) {
    Map<String, Initialiser> byTable = new HashMap<>();
    for (CDefinition variable : variables(file, "genl_family")) {
      Initialiser family = Initialiser.of(file, variable.body());
      Stream.of("ops", "small_ops", "split_ops")
          .forEach(member -> byTable.putIfAbsent(family.name(member), family));
    }
    return byTable;
  }

  private static List<CDefinition> variables(SourceFile file, String struct) {
    CFile code = file.code();
    return code.fault() != null
        ? List.of()
        : code.definitions().stream()
            .filter(
                found ->
                    found.kind() == CDefinition.Kind.VARIABLE
                        && code.any(found.head(), struct::equals))
            .toList();
  }
}
