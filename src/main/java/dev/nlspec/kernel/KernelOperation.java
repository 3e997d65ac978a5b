package dev.nlspec.kernel;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One operation of a kernel's family.
 *
 * @param flags those of {@link #FLAGS} that it has
 * @param doPolicy the index of the do's policy, or null if none is known
 */
public record KernelOperation(
    List<String> flags, @Nullable Integer doPolicy, @Nullable Integer dumpPolicy) {
  static final String HAS_POLICY = "has-policy";

  /** The words for the bits of an operation's flags, from the lowest. */
  static final List<String> FLAGS =
      List.of("admin-perm", "do", "dump", HAS_POLICY, "uns-admin-perm");

  static List<String> words(int bits) {
    return IntStream.range(0, FLAGS.size())
        .filter(bit -> (bits & (1 << bit)) != 0)
        .mapToObj(FLAGS::get)
        .toList();
  }

  public boolean has(boolean dump) {
    return flags.contains(dump ? "dump" : "do");
  }

  public @Nullable Integer policy(boolean dump) {
    return dump ? dumpPolicy : doPolicy;
  }

  public List<String> permissions() {
    return flags.stream().filter(flag -> flag.endsWith("-perm")).toList();
  }
}
