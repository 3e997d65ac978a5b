package dev.nlspec.c.source;

import dev.nlspec.c.text.CDefinition;
import dev.nlspec.c.text.CFile;
import dev.nlspec.c.text.Range;
import dev.nlspec.c.text.Tokens;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out the type of a variable or a member from the declarations in sight. Internal. */
public final class Declarations {
  private static final Set<String> QUALIFIERS =
      Set.of(
          "const",
          "volatile",
          "static",
          "register",
          "__rcu",
          "__force",
          "__percpu",
          "__user",
          "__iomem");
  private static final Set<String> NO_TYPE =
      Set.of("return", "else", "goto", "case", "sizeof", "do", "define");

  /** The most tokens of an expression behind a star, which bounds the recursion. */
  private static final int LONGEST_POINTER = 100;

  private final SourceTree tree;
  private final Constants constants;
  private final Map<List<Object>, List<Defined>> structs = new ConcurrentHashMap<>();

  public Declarations(SourceTree tree) {
    this.tree = tree;
    this.constants = new Constants(tree, this);
  }

  public Constants constants() {
    return constants;
  }

  /** Returns the type of an expression such as {@code key->eth.dst}, or null if it is unknown. */
  public @Nullable CType typeOf(SourceFile file, Range expression) {
    CFile code = file.code();
    Range range = code.bare(expression);
    if (code.is(range.start(), "*") && range.size() > 1 && range.size() <= LONGEST_POINTER) {
      CType pointer = typeOf(file, new Range(range.start() + 1, range.end()));
      return pointer == null ? null : pointer.element();
    }
    CDefinition function = code.around(range.start());
    if (function == null
        || function.kind() != CDefinition.Kind.FUNCTION
        || !code.isIdentifier(range.start())) {
      return null;
    }
    CType type =
        declared(
            file,
            code.text(range.start()),
            new Range(function.at(), range.start() + 1),
            range.start());
    for (int i = range.start() + 1; i < range.end() && type != null; i = code.next(i)) {
      if (code.is(i, "[")) {
        type = type.element();
      } else {
        type = code.is(i, ".") || code.is(i, "->") ? member(file, type, code.text(++i)) : null;
      }
    }
    return type;
  }

  /** Returns the type that some words name, as in a cast or in {@code sizeof}. */
  public static CType named(SourceFile file, Range words) {
    CFile code = file.code();
    StringJoiner name = new StringJoiner(" ");
    for (int i = words.start(); i < words.end(); i = code.next(i)) {
      if (code.isIdentifier(i) && !QUALIFIERS.contains(code.text(i))) {
        name.add(code.text(i));
      }
    }
    return new CType(name.toString(), code.is(words.end() - 1, "*"), -1, null, file);
  }

  private @Nullable CType member(SourceFile from, CType owner, String name) {
    Range inline = owner.members();
    if (inline != null) {
      return declared(owner.home(), name, inline, -1);
    }
    String tag = owner.name().substring(owner.name().indexOf(' ') + 1);
    List<Defined> found =
        tag.equals(owner.name())
            ? List.of()
            : Stream.of(owner.home(), from)
                .map(file -> struct(file, tag))
                .filter(some -> !some.isEmpty())
                .findFirst()
                .orElse(List.of());
    return found.size() == 1
        ? declared(found.get(0).file(), name, found.get(0).definition().body(), -1)
        : null;
  }

  private List<Defined> struct(SourceFile file, String tag) {
    return structs.computeIfAbsent(
        List.of(file, tag),
        key ->
            tree.declared(file, tag, definition -> definition.kind() == CDefinition.Kind.STRUCT));
  }

  /**
   * Returns the type of the last declaration of a name in a range.
   *
   * @param use the token that has to be in its scope; -1 for a member of a struct
   */
  private @Nullable CType declared(SourceFile file, String name, Range range, int use) {
    CFile code = file.code();
    for (int i = range.end() - 1; i >= range.start(); i--) {
      if (code.is(i, name) && isInScope(code, i, range, use)) {
        CType type = declarationAt(file, i);
        if (type != null) {
          return type;
        }
      }
    }
    return null;
  }

  private static boolean isInScope(CFile code, int name, Range range, int use) {
    int open = code.parent(name);
    if (use >= 0) {
      return open == range.start() + 1 || code.inside(open).contains(use);
    }
    // The members of a struct or union without a name belong to the one around it.
    while (open >= range.start() && (code.is(open, "(") || code.is(code.partner(open) + 1, ";"))) {
      open = code.parent(open);
    }
    return open < range.start();
  }

  /** Returns the type that a name is declared with, if the token is a declaration of it. */
  private @Nullable CType declarationAt(SourceFile file, int name) {
    CFile code = file.code();
    int first = name;
    boolean pointer = false;
    while (code.is(first - 1, "*") || QUALIFIERS.contains(code.text(first - 1))) {
      pointer |= code.is(--first, "*");
    }
    int end =
        code.is(first - 1, ",") && code.is(code.parent(name), "{")
            ? endOfSharedType(code, first)
            : first;
    Range members = code.is(end - 1, "}") ? code.inside(code.partner(end - 1)) : null;
    int start = members == null ? end : members.start() - 1;
    while (code.isIdentifier(start - 1)) {
      start--;
    }
    boolean declares =
        start < end
            && !NO_TYPE.contains(code.text(start))
            && (members == null || code.is(start, "struct") || code.is(start, "union"))
            && List.of(";", "{", "}", ",", "(", Tokens.END_OF_DIRECTIVE)
                .contains(code.text(start - 1));
    if (!declares || code.is(name + 1, ":") || code.is(name + 1, "(")) {
      return null;
    }
    return new CType(
        named(file, new Range(start, end)).name(),
        pointer,
        lengthAt(file, name + 1),
        members,
        file);
  }

  /** Returns the length that follows a declared name, as {@link CType#length} gives it. */
  private long lengthAt(SourceFile file, int open) {
    CFile code = file.code();
    if (!code.is(open, "[")) {
      return -1;
    }
    BigInteger count =
        code.is(code.next(open), "[") ? null : constants.lengthOf(file, code.inside(open));
    return count == null || count.signum() < 0 || count.bitLength() > Short.SIZE
        ? 0
        : count.longValue();
  }

  /** In {@code u32 a, b;} the type of b ends where a starts. */
  private static int endOfSharedType(CFile code, int later) {
    int start = later - 1;
    while (start > 0
        && !List.of(";", "{", "}", Tokens.END_OF_DIRECTIVE).contains(code.text(start - 1))) {
      start =
          code.partner(start - 1) >= 0 ? Math.min(start - 1, code.partner(start - 1)) : start - 1;
    }
    int end = start;
    while (code.isIdentifier(end)) {
      end++;
    }
    return code.is(end, "*") ? end : Math.max(start, end - 1);
  }
}
