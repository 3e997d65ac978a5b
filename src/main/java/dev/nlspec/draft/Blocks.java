package dev.nlspec.draft;

import dev.nlspec.c.code.CodeReader;
import dev.nlspec.c.source.Constants;
import dev.nlspec.c.source.Defined;
import dev.nlspec.c.source.SourceFile;
import dev.nlspec.c.source.SourceTree;
import dev.nlspec.c.text.CDefinition;
import dev.nlspec.c.text.CFile;
import dev.nlspec.c.text.Range;
import dev.nlspec.c.text.Tokens;
import dev.nlspec.policy.NlaType;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the enum, or the run of macros, that a constant belongs to. */
final class Blocks {
  /** How many macros may stand between a name and its enum. */
  private static final int ALIASES = 4;

  /** The header with a family's ids may lie behind a long chain of the kernel's own. */
  private static final int INCLUDE_DEPTH = 10;

  /** The tokens between a macro's body and the next one's name: a line end, '#' and 'define'. */
  private static final int TOKENS_BETWEEN_MACROS = 3;

  private record Start(Path file, int token) {}

  private record Found(Block block, @Nullable Id id) {}

  private final SourceTree tree;
  private final Constants constants;
  private final CodeReader reader;
  private final Map<Name, Optional<Found>> byName = new HashMap<>();
  private final Map<Start, Block> byStart = new HashMap<>();

  private final Set<String> versionMacros = new HashSet<>();

  Blocks(SourceTree tree, Constants constants, CodeReader reader) {
    this.reader = reader;
    this.tree = tree;
    this.constants = constants;
  }

  /** Keeps the macro for a family's version out of the runs of ids. It must precede any search. */
  void noteVersionMacro(String name) {
    versionMacros.add(name);
  }

  /** Returns the member that a file means by a name. */
  Optional<Id> id(SourceFile from, String name) {
    return find(from, name).map(Found::id);
  }

  /** Returns the block of a member, or of a maximum. */
  Optional<Block> around(SourceFile from, String name) {
    return find(from, name).map(Found::block);
  }

  /** Returns the enums of a file. */
  List<Block> in(SourceFile file) {
    return file.code().definitions().stream()
        .filter(definition -> definition.kind() == CDefinition.Kind.ENUMERATOR)
        .map(definition -> enumOf(new Defined(file, definition)))
        .distinct()
        .toList();
  }

  /** Returns whether a word is written like a constant. */
  static boolean isConstant(String word) {
    return Tokens.isIdentifier(word)
        && word.chars().noneMatch(Character::isLowerCase)
        && !word.equals("NULL");
  }

  private Optional<Found> find(SourceFile from, String name) {
    return byName.computeIfAbsent(new Name(from, name), key -> search(from, from, name, 0));
  }

  private Optional<Found> search(SourceFile user, SourceFile from, String name, int depth) {
    // Some code writes NLA_UNSPEC for the id 0, but those constants are the types of a policy.
    if (!isConstant(name) || depth > ALIASES || NlaType.named(name) != NlaType.UNKNOWN) {
      return Optional.empty();
    }
    List<Defined> all =
        tree.declared(
            from,
            name,
            INCLUDE_DEPTH,
            found ->
                found.kind() == CDefinition.Kind.ENUMERATOR
                    || found.kind() == CDefinition.Kind.CONSTANT);
    for (Defined defined : all) {
      if (defined.definition().kind() == CDefinition.Kind.ENUMERATOR) {
        Block block = enumOf(defined);
        return Optional.of(new Found(block, block.named(name)));
      }
    }
    if (all.size() != 1) {
      return Optional.empty();
    }
    Defined macro = all.get(0);
    Range body = macro.definition().body();
    for (int i = body.start(); i < body.end(); i++) {
      if (macro.code().isIdentifier(i)) {
        String other = macro.code().text(i);
        boolean same = !macro.code().identifier(body).isEmpty();
        return search(user, macro.file(), other, depth + 1)
            .or(() -> search(user, user, other, depth + 1))
            .map(found -> same ? found : new Found(found.block(), null));
      }
    }
    Block run = runOf(macro);
    return Optional.of(new Found(run, run.named(name)));
  }

  private Block enumOf(Defined member) {
    CFile code = member.code();
    Range body = member.definition().body();
    return byStart.computeIfAbsent(
        new Start(member.file().path(), body.start()),
        key ->
            block(
                member.file(),
                code.is(body.start() - 3, "enum") ? code.text(body.start() - 2) : "",
                code.definitions().stream()
                    .filter(
                        other ->
                            other.kind() == CDefinition.Kind.ENUMERATOR
                                && other.body().equals(body))
                    .toList()));
  }

  /** A run is the macros that follow each other and start with the same two words. */
  private Block runOf(Defined member) {
    List<CDefinition> all = member.code().definitions();
    int first = all.indexOf(member.definition());
    int last = first;
    while (first > 0 && continues(all.get(first - 1), all.get(first))) {
      first--;
    }
    while (last + 1 < all.size() && continues(all.get(last), all.get(last + 1))) {
      last++;
    }
    List<CDefinition> run = all.subList(first, last + 1);
    return byStart.computeIfAbsent(
        new Start(member.file().path(), run.get(0).at()), key -> block(member.file(), "", run));
  }

  private boolean continues(CDefinition one, CDefinition next) {

    return one.kind() == CDefinition.Kind.CONSTANT
        && next.kind() == CDefinition.Kind.CONSTANT
        && next.at() == one.body().end() + TOKENS_BETWEEN_MACROS
        && !versionMacros.contains(one.name())
        && !versionMacros.contains(next.name())
        && stem(one.name()).equals(stem(next.name()));
  }

  /** Returns the first two words of a name, such as "LAMP_ATTR_". */
  private static String stem(String name) {
    return name.replaceFirst("^((?:[^_]*_){1,2}).*", "$1");
  }

  private Block block(SourceFile file, String tag, List<CDefinition> definitions) {
    return new Block(
        file,
        tag,
        definitions,
        member ->
            isConditional(file.code(), member)
                ? null
                : constants.valueOf(file, Range.of(member.at())),
        name ->
            reader.factsOf(name, file.path(), unread -> {}).stream()
                .anyMatch(fact -> fact.shape().isTyped()));
  }

  /** Returns whether a member is inside an {@code #if} of its enum. */
  private static boolean isConditional(CFile code, CDefinition member) {
    int open = 0;
    for (int i = member.body().start(); i < member.at(); i++) {
      if (code.is(i, Tokens.DIRECTIVE)) {
        open += code.text(i + 1).startsWith("if") ? 1 : code.is(i + 1, "endif") ? -1 : 0;
      }
    }
    return open > 0;
  }
}
