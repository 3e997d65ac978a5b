package dev.nlspec.c.code;

import static java.util.Objects.requireNonNull;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Family;
import dev.nlspec.model.Limit;
import dev.nlspec.policy.LimitComparison;
import dev.nlspec.policy.NlaType;
import dev.nlspec.policy.PolicyEntry;
import dev.nlspec.policy.PolicyLimit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Compares the checks of an attribute with the limits of hand-written policies. */
final class LimitsComparison {
  private LimitsComparison() {}

  /** Reports each limit that both sides state, if no table agrees with the spec. */
  static List<Finding> compare(
      Family family, Attribute attribute, String symbol, List<Fact> facts) {
    PolicyEntry ours = PolicyEntry.of(family, attribute);
    List<Fact> lines =
        facts.stream()
            .filter(fact -> fact.entry() != null && fact.entry().type() != NlaType.REJECT)
            .toList();
    List<Finding> findings = new ArrayList<>();
    Set<String> keys = new HashSet<>();
    for (PolicyEntry.Part part : PolicyEntry.Part.values()) {
      PolicyLimit limit = ours.limit(part);
      Limit written = limit.written();
      // What follows from an enum is no contradiction: a request need not accept all that a reply
      // can hold.
      boolean stated =
          limit.isKnown()
              && (written != null
                  || (part == PolicyEntry.Part.MASK && attribute.checks().flagsMask() != null));
      if (!stated
          || lines.isEmpty()
          || !lines.stream()
              .allMatch(line -> contradicts(ours, requireNonNull(line.entry()), part))) {
        continue;
      }
      Fact witness = lines.get(0);
      PolicyEntry theirs = requireNonNull(witness.entry());
      String key = keyOf(part, attribute);
      if (keys.add(key)) {
        findings.add(
            CodeFaults.LIMIT
                .at(
                    attribute.checks().source().keySpan(key),
                    Phrases.quote(key)
                        + " of "
                        + Phrases.quote(attribute.name())
                        + " is "
                        + words(part, limit)
                        + " in the spec, but the policy of "
                        + symbol
                        + " has "
                        + (key.equals("exact-len")
                            ? witness.shape().words()
                            : words(part, theirs.limit(part))))
                .withRelated(witness.span(), witness.words())
                .withHelp(advice(key, part, theirs)));
      }
    }
    return findings;
  }

  private static boolean contradicts(PolicyEntry ours, PolicyEntry theirs, PolicyEntry.Part part) {
    return theirs.limit(part).isKnown()
        && new LimitComparison(ours, theirs).differences().containsKey(part);
  }

  private static String keyOf(PolicyEntry.Part part, Attribute attribute) {
    boolean exact = attribute.checks().exactLength() != null;
    return switch (part) {
      case MIN -> "min";
      case MAX -> "max";
      case MIN_LENGTH -> exact ? "exact-len" : "min-len";
      case MAX_LENGTH -> exact ? "exact-len" : "max-len";
      case MASK -> "flags-mask";
    };
  }

  private static String words(PolicyEntry.Part part, PolicyLimit limit) {
    return part == PolicyEntry.Part.MASK ? "0x" + limit.number().toString(16) : limit.toString();
  }

  private static String advice(String key, PolicyEntry.Part part, PolicyEntry theirs) {
    if (part == PolicyEntry.Part.MASK) {
      return "name a definition that has the policy's bits, and no others";
    }
    Map<String, String> keys = new LinkedHashMap<>();
    if (key.equals("exact-len") && !theirs.minLength().equals(theirs.maxLength())) {
      keys.put(key, "");
      keys.put(
          part == PolicyEntry.Part.MIN_LENGTH ? "min-len" : "max-len",
          theirs.limit(part).toString());
    } else {
      keys.put(key, theirs.limit(part).toString());
    }
    return Claims.advice(keys);
  }
}
