package dev.nlspec.kernel.drift;

import static dev.nlspec.finding.Phrases.count;
import static dev.nlspec.finding.Phrases.quote;
import static java.util.stream.Collectors.joining;

import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.finding.Severity;
import dev.nlspec.finding.Span;
import dev.nlspec.kernel.Accepted;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Checks;
import dev.nlspec.model.Family;
import dev.nlspec.model.Limit;
import dev.nlspec.model.Struct;
import dev.nlspec.model.Type;
import dev.nlspec.policy.Bound;
import dev.nlspec.policy.Constraint;
import dev.nlspec.yaml.Mapping;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares one attribute's type and limits with one entry of a kernel's policy. */
record ValueComparison(Family family, Attribute attribute, Accepted entry, Drift drift) {
  /** Returns whether both sides nest alike, so that what is inside can be compared too. */
  boolean compare() {
    Type ours = attribute.type();
    Type theirs = entry.specType();
    if (ours == Type.UNKNOWN || theirs == Type.UNKNOWN) {
      return false;
    }
    Severity grade = typeDifference(ours, theirs);
    if (grade != null) {
      report(
          DriftFaults.TYPE,
          grade,
          attribute.source().valueSpan("type"),
          "is "
              + Phrases.a(attribute.typeWord())
              + " in the spec, but "
              + Phrases.a(entry.type())
              + " in the kernel");
    } else if (attribute.checks().unterminatedOk() && entry.type().equals("nul-string")) {
      report(
          DriftFaults.TYPE,
          Severity.ERROR,
          checkSpan("unterminated-ok"),
          "may be unterminated in the spec, but not in the kernel");
    }
    if (grade != Severity.ERROR) {
      Constraint constraint = Constraint.of(family, attribute);
      mask(constraint);
      if (ours.isInteger() && theirs.isInteger() && constraint.mask() == null) {
        range(constraint, theirs);
      }
      if ((ours == Type.STRING || ours == Type.BINARY)
          && (theirs == Type.STRING || theirs == Type.BINARY)) {
        lengths();
      }
    }
    return ours == theirs;
  }

  private @Nullable Severity typeDifference(Type ours, Type theirs) {
    // NLA_MSECS appears as uint, and a kernel often takes an array as a nest and walks it by hand.
    if (ours == theirs
        || (ours == Type.U64 && theirs == Type.UINT)
        || ours == Type.SUB_MESSAGE
        || (ours == Type.INDEXED_ARRAY && theirs == Type.NEST)
        || (ours == Type.NEST_TYPE_VALUE && isNest(theirs))
        || (ours == Type.STRING
            && theirs == Type.BINARY
            && attribute.checks().exactLength() != null)) {
      return null;
    }
    if (ours.isInteger() && theirs.isInteger()) {
      return isAccepted(ours, theirs) ? Severity.WARNING : Severity.ERROR;
    }
    boolean vague =
        (ours == Type.BINARY && theirs != Type.FLAG)
            || (theirs == Type.BINARY && ours != Type.FLAG && admits(ours));
    return vague ? Severity.WARNING : Severity.ERROR;
  }

  private static boolean isNest(Type type) {
    return type == Type.NEST || type == Type.INDEXED_ARRAY;
  }

  /** A client sends a small value of variable width in four bytes. */
  private static boolean isAccepted(Type ours, Type theirs) {
    if (theirs.isVariableWidth()) {
      return ours.width() >= 4;
    }
    return theirs.width() == (ours.isVariableWidth() ? 4 : ours.width());
  }

  private boolean admits(Type ours) {
    BigInteger size = BigInteger.valueOf(ours.width());
    return !ours.isInteger()
        || ((entry.minLength() == null || entry.minLength().compareTo(size) <= 0)
            && (entry.maxLength() == null || entry.maxLength().compareTo(size) >= 0));
  }

  private void mask(Constraint constraint) {
    BigInteger ours = constraint.mask();
    BigInteger theirs = entry.mask();
    if (theirs == null || theirs.equals(ours)) {
      return;
    }
    Span place =
        attribute.checks().flagsMask() != null
            ? checkSpan("flags-mask")
            : attribute.source().valueSpan("enum");
    if (ours == null) {
      report(
          DriftFaults.MASK,
          Severity.WARNING,
          place,
          "has no mask in the spec, but " + Numbers.hex(theirs) + " in the kernel");
      return;
    }
    BigInteger refused = ours.andNot(theirs);
    // Later flags are those of a newer kernel, or of other operations that share the set.
    Severity grade =
        refused.signum() == 0
            ? Severity.WARNING
            : refused.getLowestSetBit() >= theirs.bitLength() ? Severity.NOTE : Severity.ERROR;
    String difference =
        " has the mask "
            + Numbers.hex(ours)
            + " in the spec, but "
            + Numbers.hex(theirs)
            + " in the kernel";
    drift.addOnce(
        place.text() + difference,
        attribute,
        DriftFaults.MASK.at(place, quote(attribute.name()) + difference).withSeverity(grade));
  }

  private void range(Constraint constraint, Type theirs) {
    // A mask or a validator function hides the range.
    if (entry.min() == null || entry.max() == null) {
      return;
    }
    if (constraint.min() == null
        && constraint.max() == null
        && constraint.sparse() == null
        && !entry.min().equals(theirs.min())
        && !entry.max().equals(theirs.max())) {
      report(
          DriftFaults.RANGE,
          Severity.WARNING,
          checkSpan(""),
          "has no range in the spec, but " + entry.min() + " to " + entry.max() + " in the kernel");
    } else {
      bound(
          "min",
          constraint.min(),
          attribute.type().min(),
          entry.min(),
          theirs.min(),
          constraint.sparse() != null);
      bound(
          "max",
          constraint.max(),
          attribute.type().max(),
          entry.max(),
          theirs.max(),
          constraint.sparse() != null);
    }
  }

  private void bound(
      String key,
      @Nullable Bound ours,
      BigInteger ourWidest,
      BigInteger theirs,
      BigInteger theirWidest,
      boolean sparse) {
    BigInteger value = ours == null ? ourWidest : ours.value();
    boolean theyLimit = !theirs.equals(theirWidest);
    boolean fromEnum = ours != null && ours.written() == null;
    if (value == null
        || value.equals(theirs)
        || (!theyLimit && (ours == null || fromEnum))
        || (ours == null && sparse)) {
      return;
    }
    String noun = key + "imum";
    Span place = fromEnum ? attribute.source().valueSpan("enum") : checkSpan(key);
    if (!theyLimit) {
      report(
          DriftFaults.UNVERIFIED,
          Severity.NOTE,
          place,
          "has a "
              + noun
              + " of "
              + ours
              + " in the spec, and none in the kernel's policy; the handler may check it");
      return;
    }
    boolean refused = ours != null && value.compareTo(theirs) * (key.equals("max") ? 1 : -1) > 0;
    Severity grade =
        !refused
            ? Severity.WARNING
            : !fromEnum ? Severity.ERROR : key.equals("max") ? Severity.NOTE : Severity.WARNING;
    report(
        DriftFaults.RANGE,
        grade,
        place,
        "has "
            + (ours == null
                ? "no " + noun
                : "a " + noun + " of " + ours + (fromEnum ? ", by its enum," : ""))
            + " in the spec, but "
            + theirs
            + " in the kernel");
  }

  private void lengths() {
    Checks checks = attribute.checks();
    Struct struct = family.struct(attribute.structName());
    if (struct != null && checks.limits().isEmpty()) {
      if (struct.size() != null
          && (isBeyond(struct.size(), entry.maxLength(), 1)
              || isBeyond(struct.size(), entry.minLength(), -1))) {
        report(
            DriftFaults.LENGTH,
            Severity.ERROR,
            attribute.source().valueSpan("struct"),
            "is a struct of "
                + count(struct.size(), "byte")
                + " in the spec, but takes "
                + theirLengths()
                + " in the kernel");
      }
      return;
    }
    Limit min = checks.shortest();
    Limit max = checks.longest();
    Stream.of(length(min, entry.minLength(), -1), length(max, entry.maxLength(), 1))
        .flatMap(Optional::stream)
        .max(Comparator.naturalOrder())
        .ifPresent(
            grade -> {
              String ours =
                  checks.limits().entrySet().stream()
                      .map(limit -> limit.getKey() + " " + limit.getValue())
                      .collect(joining(" and "));
              Limit shown = max != null ? max : min;
              report(
                  DriftFaults.LENGTH,
                  grade,
                  shown == null ? checkSpan("") : shown.written().span(),
                  "has "
                      + (ours.isEmpty() ? "no length" : ours)
                      + " in the spec, but takes "
                      + theirLengths()
                      + " in the kernel");
            });
  }

  private static boolean isBeyond(long size, @Nullable BigInteger limit, int direction) {
    return limit != null && BigInteger.valueOf(size).compareTo(limit) * direction > 0;
  }

  /** Grades one end of the lengths. A dump shows neither end if the kernel gives only that one. */
  private static Optional<Severity> length(
      @Nullable Limit ours, @Nullable BigInteger theirs, int direction) {
    BigInteger value = Limit.certain(ours);
    if (theirs == null || theirs.equals(value) || (ours != null && value == null)) {
      return Optional.empty();
    }
    return Optional.of(
        value != null && value.compareTo(theirs) * direction > 0
            ? Severity.ERROR
            : Severity.WARNING);
  }

  private String theirLengths() {
    BigInteger min = entry.minLength();
    BigInteger max = entry.maxLength();
    return (min == null
            ? "at most " + max
            : max == null
                ? "at least " + min
                : min.equals(max) ? "exactly " + min : min + " to " + max)
        + " bytes";
  }

  private Span checkSpan(String key) {
    Mapping checks = attribute.checks().source();
    return checks.has(key) ? checks.valueSpan(key) : attribute.origin().span();
  }

  private void report(RuleInfo rule, Severity severity, Span place, String difference) {
    drift.add(
        attribute,
        rule.at(place, quote(attribute.name()) + " " + difference).withSeverity(severity));
  }
}
