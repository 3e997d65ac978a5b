package dev.nlspec.draft;

import dev.nlspec.c.code.Fact;
import dev.nlspec.model.Type;
import dev.nlspec.policy.NlaType;
import dev.nlspec.policy.PolicyEntry;
import dev.nlspec.policy.PolicyLimit;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Writes the checks of one attribute: the limits on which all of its policies agree. */
record CheckWriter(Code code, YamlText out) {
  void write(Id id, Type type, List<PolicyEntry> snapshot) {
    List<Fact> lines =
        code.factsOf(id).stream()
            .filter(fact -> fact.entry() != null && fact.entry().type() != NlaType.REJECT)
            .toList();
    List<PolicyEntry> own = lines.stream().map(Fact::entry).filter(Objects::nonNull).toList();
    String where = lines.isEmpty() ? "the snapshot" : code.place(lines.get(0));
    Map<String, BigInteger> checks = new LinkedHashMap<>();
    for (PolicyEntry.Part part : partsOf(type)) {
      List<PolicyLimit> limits = limits(part, type, own, snapshot);
      if (limits.stream().noneMatch(PolicyLimit::exists)) {
        continue;
      }
      PolicyLimit limit = limits.get(0);
      String key = Names.inSpec(part.name()).replace("length", "len");
      if (limits.size() > 1) {
        out.todo("the policies differ in the " + key + "; see " + where + ".");
      } else if (!limit.isKnown()) {
        out.todo("the policy's " + key + " could not be worked out; see " + where + ".");
      } else if (part == PolicyEntry.Part.MASK) {
        out.todo(
            "the policy allows the bits 0x"
                + limit.number().toString(16)
                + ", whose names are unknown; see "
                + where
                + ".");
      } else if (limit.number().signum() < 0) {
        out.todo("a spec cannot state the " + key + " of " + limit + "; see " + where + ".");
      } else {
        checks.put(key, limit.number());
      }
    }
    if (own.stream().anyMatch(PolicyEntry::validated)) {
      out.todo("a function checks the value; see " + where + ".");
    }
    List<NlaType> types =
        Stream.concat(own.stream(), snapshot.stream()).map(PolicyEntry::type).distinct().toList();
    write(checks, type, type == Type.STRING && types.equals(List.of(NlaType.STRING)));
  }

  private void write(Map<String, BigInteger> checks, Type type, boolean unterminated) {
    BigInteger least = checks.get("min-len");
    if (least != null && least.equals(checks.get("max-len")) && type == Type.BINARY) {
      checks.clear();
      checks.put("exact-len", least);
    }
    if (!checks.isEmpty() || unterminated) {
      out.block(
          "checks",
          () -> {
            checks.forEach(out::key);
            if (unterminated) {
              out.line("unterminated-ok: true");
            }
          });
    }
  }

  /** Returns whether a limit says no more than the type, as a minimum of 0 for a u32. */
  private static boolean isImplied(PolicyEntry.Part part, Type type, PolicyLimit limit) {
    return limit.isKnown()
        && switch (part) {
          case MIN -> limit.number().equals(type.min());
          case MAX -> limit.number().compareTo(type.max()) >= 0;
          case MIN_LENGTH, MAX_LENGTH -> limit.number().signum() == 0;
          case MASK -> false;
        };
  }

  private static List<PolicyEntry.Part> partsOf(Type type) {
    if (type.isInteger() || type == Type.BITFIELD32) {
      return List.of(PolicyEntry.Part.MIN, PolicyEntry.Part.MAX, PolicyEntry.Part.MASK);
    }
    return type == Type.BINARY || type == Type.STRING
        ? List.of(PolicyEntry.Part.MIN_LENGTH, PolicyEntry.Part.MAX_LENGTH)
        : List.of();
  }

  /** Returns the distinct limits. A snapshot has the numbers that the code leaves open. */
  private static List<PolicyLimit> limits(
      PolicyEntry.Part part, Type type, List<PolicyEntry> own, List<PolicyEntry> snapshot) {
    boolean shown = snapshot.stream().anyMatch(entry -> entry.limit(part).isKnown());
    return Stream.concat(own.stream(), snapshot.stream())
        .map(entry -> entry.limit(part))
        .filter(limit -> limit.state() != PolicyLimit.State.HIDDEN)
        .filter(limit -> !shown || limit.state() != PolicyLimit.State.UNRESOLVED)
        .map(limit -> isImplied(part, type, limit) ? PolicyLimit.NONE : limit)
        .distinct()
        .toList();
  }
}
