package dev.nlspec.c.code;

import dev.nlspec.c.source.CType;
import dev.nlspec.c.source.Constants;
import dev.nlspec.c.source.Declarations;
import dev.nlspec.c.source.Defined;
import dev.nlspec.c.source.SourceFile;
import dev.nlspec.c.source.SourceTree;
import dev.nlspec.c.text.CDefinition;
import dev.nlspec.c.text.CFile;
import dev.nlspec.c.text.Range;
import dev.nlspec.c.text.Tokens;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Works out the size of a struct of plain members, if it is the same on 32-bit and 64-bit machines.
 */
final class StructSizes {
  /** How deep structs may lie in each other. */
  private static final int DEPTH = 2;

  /** Bitfields, pointers, unions and conditions leave the layout open. */
  private static final Set<String> NOT_PLAIN = Set.of(":", "*", "(", "{", Tokens.DIRECTIVE);

  private record Layout(long size, long alignment) {}

  private final SourceTree tree;
  private final Constants constants;

  StructSizes(SourceTree tree, Constants constants) {
    this.tree = tree;
    this.constants = constants;
  }

  /** Returns the size in bytes, or null if it cannot be told for sure. */
  @Nullable BigInteger of(SourceFile from, CType type) {
    Layout layout = type.isPointer() || type.length() >= 0 ? null : layoutOf(from, type, 0);
    return layout == null ? null : BigInteger.valueOf(layout.size());
  }

  private @Nullable Layout layoutOf(SourceFile from, CType type, int depth) {
    boolean struct = type.name().startsWith("struct ");
    if (type.size() > 0) {
      return new Layout(type.size(), struct ? Integer.BYTES : type.size());
    }
    List<Defined> found =
        struct && depth <= DEPTH
            ? tree.declared(
                from,
                type.name().substring("struct ".length()),
                definition -> definition.kind() == CDefinition.Kind.STRUCT)
            : List.of();
    return found.size() == 1 ? layoutOf(found.get(0), depth) : null;
  }

  private @Nullable Layout layoutOf(Defined struct, int depth) {
    CFile code = struct.code();
    Range body = struct.definition().body();
    if (code.any(body, NOT_PLAIN::contains) || !code.is(body.end() + 1, ";")) {
      return null;
    }
    long size = 0;
    long alignment = 1;
    for (Range line : code.split(body, ";")) {
      Layout members = membersOf(struct.file(), line, depth);
      size = members == null ? -1 : padded(size, members.alignment());
      if (members == null || size < 0) {
        return null;
      }
      size += members.size();
      alignment = Math.max(alignment, members.alignment());
    }
    size = padded(size, alignment);
    return size > 0 && size <= Shape.LONGEST ? new Layout(size, alignment) : null;
  }

  /** Takes one declaration, such as {@code __u16 a, b[2]}. */
  private @Nullable Layout membersOf(SourceFile file, Range line, int depth) {
    CFile code = file.code();
    int name = line.start();
    while (name < line.end() && code.isIdentifier(name + 1)) {
      name++;
    }
    Layout one = layoutOf(file, Declarations.named(file, new Range(line.start(), name)), depth + 1);
    long count = 0;
    for (Range member : code.split(new Range(name, line.end()), ",")) {
      int open = member.start() + 1;
      BigInteger length =
          member.size() == 1
              ? BigInteger.ONE
              : code.is(open, "[") && code.next(open) == member.end()
                  ? constants.valueOf(file, code.inside(open))
                  : null;
      if (length == null || length.signum() <= 0 || length.bitLength() > Short.SIZE) {
        return null;
      }
      count += length.longValue();
    }
    return one == null ? null : new Layout(one.size() * count, one.alignment());
  }

  /** Returns the next aligned offset, or -1 if machines differ: some align 8 bytes to 4. */
  private static long padded(long offset, long alignment) {
    long step = Math.min(alignment, Integer.BYTES);
    long padded = (offset + step - 1) / step * step;
    return padded % alignment == 0 ? padded : -1;
  }
}
