package dev.nlspec.draft;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nlspec.c.code.CodeReader;
import dev.nlspec.c.code.Fact;
import dev.nlspec.c.doc.HeaderComment;
import dev.nlspec.c.doc.HeaderComments;
import dev.nlspec.c.link.CSymbol;
import dev.nlspec.c.link.Place;
import dev.nlspec.c.source.CType;
import dev.nlspec.c.source.Declarations;
import dev.nlspec.c.source.Defined;
import dev.nlspec.c.source.SourceFile;
import dev.nlspec.c.source.SourceTree;
import dev.nlspec.c.source.Unread;
import dev.nlspec.c.text.CDefinition;
import dev.nlspec.c.text.CFile;
import dev.nlspec.c.text.Range;
import dev.nlspec.c.text.Tokens;
import dev.nlspec.io.InputFiles;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The questions that a draft asks of the C code, each answered once. It serves one thread. */
final class Code {
  /** How many macros may stand between a name and its string. */
  private static final int ALIASES = 8;

  /** The most literals and macros that one string may be joined from. */
  private static final int STRING_PARTS = 8;

  private final SourceTree tree;
  private final Folders folders;
  private final CodeReader reader;
  private final Declarations declarations;
  private final Blocks blocks;
  private final HeaderComments comments = new HeaderComments();
  private final Map<Id, List<Fact>> facts = new HashMap<>();
  private final Map<Name, List<Defined>> callees = new HashMap<>();
  private final Set<Unread> unread = new LinkedHashSet<>();

  Code(SourceTree tree, Folders folders) {
    this.tree = tree;
    this.folders = folders;
    this.reader = new CodeReader(tree);
    this.declarations = new Declarations(tree);
    this.blocks = new Blocks(tree, declarations.constants(), reader);
  }

  SourceTree tree() {
    return tree;
  }

  Folders folders() {
    return folders;
  }

  Blocks blocks() {
    return blocks;
  }

  List<Fact> factsOf(Id id) {
    return facts.computeIfAbsent(
        id,
        key ->
            Stream.concat(
                    reader.factsOf(id.symbol(), id.block().file().path(), unread::add).stream(),
                    reader.generatedFactsOf(id.symbol()).stream())
                .toList());
  }

  /** Returns the files that were passed over, and may have had more to say. */
  List<Unread> unread() {
    return Stream.concat(reader.passedOver().stream(), unread.stream()).distinct().toList();
  }

  /** Returns the functions and macros that a file means by a name. */
  List<Defined> callees(SourceFile from, String name) {
    return callees.computeIfAbsent(
        new Name(from, name), key -> tree.linked(from, name, CDefinition::isCallable));
  }

  /**
   * Returns the functions that a table of operations means by a name. One that names no attribute
   * may be in a file that is not netlink code, so the table's folder is searched too.
   */
  List<Defined> handlers(SourceFile table, String name) {
    List<Defined> known = callees(table, name);
    Path folder = table.path().getParent();
    if (!known.isEmpty() || folder == null) {
      return known;
    }
    return InputFiles.list(folder).stream()
        .filter(path -> path.toString().endsWith(".c"))
        .flatMap(path -> tree.header(path).stream())
        .flatMap(file -> file.definitions(name).stream().map(found -> new Defined(file, found)))
        .filter(found -> found.definition().kind() == CDefinition.Kind.FUNCTION)
        .filter(found -> !found.code().any(found.definition().head(), "static"::equals))
        .toList();
  }

  /** Returns the first place at which a function names a constant. */
  Optional<String> firstUse(Id id) {
    for (SourceFile file : tree.mentioning(id.symbol())) {
      for (int at : file.code().find(id.symbol())) {
        CDefinition around = file.code().around(at);
        if (around != null && around.kind() == CDefinition.Kind.FUNCTION) {
          return Optional.of(place(file, file.code().line(at)));
        }
      }
    }
    return Optional.empty();
  }

  @Nullable CType typeOf(SourceFile file, Range expression) {
    return declarations.typeOf(file, expression);
  }

  @Nullable BigInteger number(SourceFile file, Range expression) {
    return declarations.constants().valueOf(file, expression);
  }

  /** Returns the value of string literals and of macros for them, or null. */
  @Nullable String string(SourceFile file, Range expression) {
    return string(file, file, expression, 0);
  }

  private @Nullable String string(SourceFile user, SourceFile file, Range expression, int depth) {
    CFile code = file.code();
    Range range = code.bare(expression);
    if (depth > ALIASES || range.size() == 0 || range.size() > STRING_PARTS) {
      return null;
    }
    StringBuilder text = new StringBuilder();
    for (int i = range.start(); i < range.end(); i++) {
      String word = code.text(i);
      String part =
          word.matches("\"[^\\\\]*\"")
              ? new String(word.substring(1, word.length() - 1).getBytes(ISO_8859_1), UTF_8)
              : macro(file, word)
                  .or(() -> macro(user, word))
                  .map(found -> string(user, found.file(), found.definition().body(), depth + 1))
                  .orElse(null);
      if (part == null) {
        return null;
      }
      text.append(part);
    }
    return text.toString();
  }

  Optional<Defined> macro(SourceFile from, String name) {
    return Tokens.isIdentifier(name)
        ? tree.declared(from, name, found -> found.kind() == CDefinition.Kind.CONSTANT).stream()
            .findFirst()
        : Optional.empty();
  }

  /** Returns the constants that a policy table has a line for. */
  List<Id> linesOf(Defined policy) {
    CFile code = policy.code();
    return code.split(policy.definition().body(), ",").stream()
        .filter(line -> code.is(line.start(), "[") && code.is(line.start() + 2, "]"))
        .flatMap(line -> blocks.id(policy.file(), code.text(line.start() + 1)).stream())
        .distinct()
        .toList();
  }

  /** Returns what the header says of a constant, or the empty string. */
  String docOf(Id id) {
    return docOf(id.symbol(), id.block().file(), id.line());
  }

  String docOf(String symbol, SourceFile file, int line) {
    return comments.of(symbol(symbol, file, line)).map(HeaderComment::text).orElse("");
  }

  String docOf(Block block) {
    return block.members().stream()
        .findFirst()
        .flatMap(id -> comments.ofEnumWith(symbol(id.symbol(), block.file(), id.line())))
        .map(HeaderComment::text)
        .orElse("");
  }

  private static CSymbol symbol(String name, SourceFile file, int line) {
    return new CSymbol(name, "", new Place(file.path(), line), null, null);
  }

  /** Returns a file and line, the same wherever the tree lies. */
  String place(SourceFile file, int line) {
    return folders.nameOf(file.path()) + ":" + line;
  }

  String place(Fact fact) {
    return place(fact.file(), fact.line());
  }

  String place(Defined defined) {
    return place(defined.file(), defined.code().line(defined.definition().at()));
  }

  String place(Id id) {
    return place(id.block().file(), id.line());
  }
}
