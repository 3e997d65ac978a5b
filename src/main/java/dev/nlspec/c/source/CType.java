package dev.nlspec.c.source;

import dev.nlspec.c.text.Range;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The type of a C expression, as far as it can be told. Internal.
 *
 * @param name the type's words, as in "u32" or "struct in6_addr"
 * @param length for an array, the number of its elements or 0 if that is unknown; else -1
 * @param members for a struct without a tag, its body
 * @param home the file in which it is written
 */
public record CType(
    String name, boolean isPointer, long length, @Nullable Range members, SourceFile home) {
  private static final Pattern SIZED =
      Pattern.compile("_*(u|s|be|le|uint|int|u_int|aligned_u|aligned_be)(8|16|32|64)(_t)?");

  private boolean isPlain() {
    return !isPointer && length < 0;
  }

  /** Returns the size in bytes, or 0 if it is unknown or depends on the machine. */
  public long size() {
    return isPointer ? 0 : elementSize() * (length < 0 ? 1 : length);
  }

  private long elementSize() {
    Matcher sized = SIZED.matcher(name);
    if (sized.matches()) {
      return Integer.parseInt(sized.group(2)) / Byte.SIZE;
    }
    return switch (name.replace("unsigned ", "").replace("signed ", "")) {
      case "char", "bool" -> 1;
      case "short", "short int", "__sum16" -> 2;
      case "int", "unsigned", "struct in_addr" -> 4;
      case "long long", "struct nla_bitfield32" -> 8;
      case "struct in6_addr" -> 16;
      default -> 0;
    };
  }

  public boolean isBigEndian() {
    return isPlain()
        && (name.contains("_be") || name.equals("struct in_addr"))
        && elementSize() > 0;
  }

  public boolean isSigned() {
    Matcher sized = SIZED.matcher(name);
    return isPlain()
        && (sized.matches()
            ? sized.group(1).equals("s") || sized.group(1).equals("int")
            : name.matches("(signed .*|short|int|long|long long|ktime_t|ssize_t|pid_t)"));
  }

  /** Returns what a pointer points to, or an element of an array. */
  CType element() {
    return new CType(name, length >= 0 && isPointer, -1, members, home);
  }
}
