package dev.nlspec.client;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nlspec.io.Json;
import dev.nlspec.kernel.Accepted;
import dev.nlspec.kernel.KernelFamily;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Family;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows what a kernel's policy accepts, under the names of the spec. */
final class PolicyView {
  private final Family family;
  private final KernelFamily kernel;
  private final Set<Integer> open = new HashSet<>();

  private PolicyView(Family family, KernelFamily kernel) {
    this.family = family;
    this.kernel = kernel;
  }

  /** Returns a policy as the kernel's cli.py shows it: through nests, but not into a recursion. */
  static ObjectNode json(
      Family family, KernelFamily kernel, int index, @Nullable AttributeSet set) {
    return new PolicyView(family, kernel).policy(index, set);
  }

  /** Returns words like "u32, from 1 to 9". */
  static String words(Accepted accepted) {
    String lengths = range(accepted.minLength(), accepted.maxLength());
    return accepted.type()
        + range(accepted.min(), accepted.max())
        + (lengths.isEmpty() ? "" : lengths + " bytes")
        + (accepted.mask() == null ? "" : ", only the bits 0x" + accepted.mask().toString(16));
  }

  private static String range(@Nullable BigInteger low, @Nullable BigInteger high) {
    if (low == null) {
      return high == null ? "" : ", at most " + high;
    }
    if (high == null) {
      return ", at least " + low;
    }
    return low.equals(high) ? ", exactly " + low : ", from " + low + " to " + high;
  }

  private ObjectNode policy(int index, @Nullable AttributeSet set) {
    ObjectNode out = Json.object();
    open.add(index);
    kernel
        .policy(index)
        .forEach(
            (id, accepted) -> {
              Attribute attribute = find(set, id);
              out.set(
                  attribute == null ? "attr-" + id : attribute.name(), entry(accepted, attribute));
            });
    open.remove(index);
    return out;
  }

  private @Nullable Attribute find(@Nullable AttributeSet set, int id) {
    return Stream.ofNullable(set)
        .flatMap(
            own ->
                Stream.concat(
                    Stream.of(own), Stream.ofNullable(family.sets().find(own.subsetOf()))))
        .flatMap(each -> each.attributes().stream())
        .filter(attribute -> attribute.id() == id)
        .findFirst()
        .orElse(null);
  }

  private ObjectNode entry(Accepted accepted, @Nullable Attribute attribute) {
    ObjectNode out =
        Json.object().put("type", accepted.type().equals("nest") ? "nested" : accepted.type());
    putShown(out, "min-value", accepted.min());
    putShown(out, "max-value", accepted.max());
    putShown(out, "min-length", accepted.minLength());
    putShown(out, "max-length", accepted.maxLength());
    putShown(
        out, accepted.type().equals("bitfield32") ? "bitfield32-mask" : "mask", accepted.mask());
    Integer inner = accepted.policy();
    if (inner != null && !open.contains(inner)) {
      out.set(
          "policy",
          policy(inner, attribute == null ? null : family.sets().find(attribute.nestedSet())));
    }
    return out;
  }

  private static void putShown(ObjectNode out, String key, @Nullable BigInteger value) {
    if (value != null) {
      out.put(key, value);
    }
  }
}
