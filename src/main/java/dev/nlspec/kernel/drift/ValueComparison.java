package dev.nlspec.kernel.drift;

import static dev.nlspec.finding.Phrases.count;
import static dev.nlspec.finding.Phrases.quote;
import static java.util.stream.Collectors.joining;

import dev.nlspec.finding.Fix;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.finding.Severity;
import dev.nlspec.finding.Span;
import dev.nlspec.kernel.Accepted;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Checks;
import dev.nlspec.model.Family;
import dev.nlspec.model.Limit;
import dev.nlspec.model.Rewriter;
import dev.nlspec.model.Struct;
import dev.nlspec.model.Type;
import dev.nlspec.policy.LimitComparison;
import dev.nlspec.policy.NlaType;
import dev.nlspec.policy.PolicyEntry;
import dev.nlspec.policy.PolicyEntry.Part;
import dev.nlspec.policy.PolicyLimit;
import dev.nlspec.policy.Strictness;
import dev.nlspec.yaml.Mapping;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares one attribute's type and limits with one entry of a kernel's policy. */
final class ValueComparison {
  private final Family family;
  private final Attribute attribute;
  private final Accepted accepted;
  private final Drift drift;
  private final PolicyEntry spec;
  private final PolicyEntry kernel;
  private final LimitComparison limits;

  ValueComparison(Family family, Attribute attribute, Accepted accepted, Drift drift) {
    this.family = family;
    this.attribute = attribute;
    this.accepted = accepted;
    this.drift = drift;
    this.spec = PolicyEntry.of(family, attribute);
    this.kernel = accepted.entry();
    this.limits = new LimitComparison(spec, kernel);
  }

  /** Returns whether both sides nest alike, so that what is inside can be compared too. */
  boolean compare() {
    Type ours = attribute.type();
    Type theirs = accepted.specType();
    if (ours == Type.UNKNOWN || theirs == Type.UNKNOWN) {
      return false;
    }
    Severity grade = typeDifference(ours, theirs);
    if (grade != null) {
      drift.add(
          attribute,
          DriftFaults.TYPE
              .at(
                  attribute.source().valueSpan("type"),
                  quote(attribute.name())
                      + " is "
                      + Phrases.a(attribute.typeWord())
                      + " in the spec, but "
                      + Phrases.a(accepted.type())
                      + " in the kernel")
              .withSeverity(grade)
              .withFix(grade == Severity.ERROR ? widthFix(ours, theirs) : null));
    } else if (attribute.checks().unterminatedOk() && kernel.type() == NlaType.NUL_STRING) {
      report(
          DriftFaults.TYPE,
          Severity.ERROR,
          checkSpan("unterminated-ok"),
          "may be unterminated in the spec, but not in the kernel");
    }
    if (grade != Severity.ERROR) {
      mask();
      if (ours.isInteger() && theirs.isInteger() && !spec.mask().exists()) {
        range();
      }
      if ((ours == Type.STRING || ours == Type.BINARY)
          && (theirs == Type.STRING || theirs == Type.BINARY)) {
        lengths();
      }
    }
    return ours == theirs;
  }

  /** A policy tells the width of an integer. It seldom tells the sign, so that stays. */
  private @Nullable Fix widthFix(Type ours, Type theirs) {
    if (!ours.isInteger() || !theirs.isInteger() || theirs.isVariableWidth()) {
      return null;
    }
    String type = (ours.isSigned() || theirs.isSigned() ? "s" : "u") + theirs.width() * Byte.SIZE;
    return new Rewriter(family)
        .set(attribute, Map.of("type", type))
        .fix("make " + attribute.name() + " " + Phrases.a(type));
  }

  /** Returns how grave the difference of two types is, or null if they agree. */
  private @Nullable Severity typeDifference(Type ours, Type theirs) {
    // NLA_MSECS appears as uint, and a kernel often takes an array as a nest and walks it by hand.
    if (ours == theirs
        || (ours == Type.U64 && theirs == Type.UINT)
        || ours == Type.SUB_MESSAGE
        || (ours == Type.INDEXED_ARRAY && theirs == Type.NEST)
        || (ours == Type.NEST_TYPE_VALUE && isNest(theirs))
        || (ours == Type.STRING && theirs == Type.BINARY && spec.type() == NlaType.BINARY)) {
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
      return ours.width() >= Integer.BYTES;
    }
    return theirs.width() == (ours.isVariableWidth() ? Integer.BYTES : ours.width());
  }

  private boolean admits(Type ours) {
    return !ours.isInteger() || !refuses(ours.width());
  }

  /** Returns whether the kernel's lengths rule out a payload of this size. */
  private boolean refuses(long size) {
    PolicyEntry sized =
        PolicyEntry.of(NlaType.BINARY).withRange(PolicyLimit.of(size), PolicyLimit.of(size));
    LimitComparison lengths = new LimitComparison(sized, kernel);
    return lengths.of(Part.MIN_LENGTH) == Strictness.LOOSER
        || lengths.of(Part.MAX_LENGTH) == Strictness.LOOSER;
  }

  private void mask() {
    BigInteger ours = spec.mask().value();
    BigInteger theirs = kernel.mask().value();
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

    // Later flags are those of a newer kernel, or of other operations that share the set.
    Severity grade =
        limits.of(Part.MASK) == Strictness.STRICTER
            ? Severity.WARNING
            : ours.andNot(theirs).getLowestSetBit() >= theirs.bitLength()
                ? Severity.NOTE
                : Severity.ERROR;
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

  private void range() {
    // A mask or a validator function hides the range.
    if (kernel.min().state() == PolicyLimit.State.HIDDEN
        || kernel.max().state() == PolicyLimit.State.HIDDEN) {
      return;
    }
    if (!spec.min().exists()
        && !spec.max().exists()
        && !spec.validated()
        && kernel.min().exists()
        && kernel.max().exists()) {
      report(
          DriftFaults.RANGE,
          Severity.WARNING,
          attribute.origin().span(),
          "has no range in the spec, but "
              + kernel.min()
              + " to "
              + kernel.max()
              + " in the kernel");
    } else {
      bound("min", Part.MIN);
      bound("max", Part.MAX);
    }
  }

  private void bound(String key, Part part) {
    PolicyLimit ours = spec.limit(part);
    PolicyLimit theirs = kernel.limit(part);
    Strictness strictness = limits.of(part);
    boolean fromEnum = ours.exists() && ours.written() == null;
    if (!strictness.differs()
        || ours.state() == PolicyLimit.State.UNRESOLVED
        || (fromEnum && !theirs.exists())
        || (!ours.exists() && spec.validated())) {
      return;
    }
    String noun = key + "imum";
    Span place = fromEnum ? attribute.source().valueSpan("enum") : checkSpan(key);
    if (!theirs.exists()) {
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
    boolean refused = ours.exists() && strictness == Strictness.LOOSER;
    report(
        DriftFaults.RANGE,
        refused ? refusalGrade(part, fromEnum) : Severity.WARNING,
        place,
        "has "
            + (!ours.exists()
                ? "no " + noun
                : "a " + noun + " of " + ours + (fromEnum ? ", by its enum," : ""))
            + " in the spec, but "
            + theirs
            + " in the kernel");
  }

  /** An enum's last entries may be newer than the kernel, and its first may be only for replies. */
  private static Severity refusalGrade(Part part, boolean fromEnum) {
    if (!fromEnum) {
      return Severity.ERROR;
    }
    return part == Part.MAX ? Severity.NOTE : Severity.WARNING;
  }

  private void lengths() {
    Checks checks = attribute.checks();
    Struct struct = family.struct(attribute.structName());
    if (struct != null && checks.limits().isEmpty()) {
      if (struct.size() != null && refuses(struct.size())) {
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
    Stream.of(length(Part.MIN_LENGTH), length(Part.MAX_LENGTH))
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
                  shown == null ? attribute.origin().span() : shown.written().span(),
                  "has "
                      + (ours.isEmpty() ? "no length" : ours)
                      + " in the spec, but takes "
                      + theirLengths()
                      + " in the kernel");
            });
  }

  /** Grades one end of the lengths. A dump shows neither end if the kernel gives only that one. */
  private Optional<Severity> length(Part part) {
    if (!spec.limit(part).exists()) {
      return kernel.limit(part).exists() ? Optional.of(Severity.WARNING) : Optional.empty();
    }
    return switch (limits.of(part)) {
      case LOOSER -> Optional.of(Severity.ERROR);
      case STRICTER -> Optional.of(Severity.WARNING);
      default -> Optional.empty();
    };
  }

  private String theirLengths() {
    BigInteger min = kernel.minLength().value();
    BigInteger max = kernel.maxLength().value();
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
