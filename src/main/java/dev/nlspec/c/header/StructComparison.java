package dev.nlspec.c.header;

import static dev.nlspec.finding.Phrases.count;
import static dev.nlspec.finding.Phrases.listed;
import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;

import dev.nlspec.c.CNames;
import dev.nlspec.finding.Finding;
import dev.nlspec.model.Member;
import dev.nlspec.model.Struct;
import dev.nlspec.model.Type;
import dev.nlspec.yaml.Scalar;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares one struct's layout with the header's struct of the same name. */
record StructComparison(Struct struct, Header header, Declared declared) {
  /** Returns the expressions whose values the comparison needs. */
  Stream<String> needs() {
    return Stream.concat(
        Stream.of(size()),
        declared.block().stream().flatMap(member -> Stream.of(offsetOf(member), sizeOf(member))));
  }

  private String size() {
    return "sizeof(struct " + declared.name() + ")";
  }

  private String offsetOf(Declared member) {
    return "__builtin_offsetof(struct " + declared.name() + ", " + member.name() + ")";
  }

  private String sizeOf(Declared member) {
    return "sizeof(((struct " + declared.name() + " *)0)->" + member.name() + ")";
  }

  /**
   * Reports the first difference, since the rest follow from it; returns whether it could compare.
   */
  boolean compare(Map<String, BigInteger> values, List<Finding> out) {
    BigInteger whole = values.get(size());
    Long ours = struct.size();
    if (whole == null || ours == null) {
      return false;
    }
    List<Declared> theirs =
        declared.block().stream().filter(member -> values.containsKey(offsetOf(member))).toList();
    for (Member member : struct.members().all()) {
      Declared other = counterpart(member, theirs);
      if (other == null) {
        continue;
      }
      long offset = requireNonNull(values.get(offsetOf(other))).longValue();
      long size = values.getOrDefault(sizeOf(other), BigInteger.ZERO).longValue();
      if (!Objects.equals(member.offset(), offset)) {
        out.add(
            HeaderFaults.LAYOUT.at(
                member.span(),
                quote(member.name())
                    + " of "
                    + struct.title()
                    + " is at offset "
                    + member.offset()
                    + " in the spec, but at "
                    + offset
                    + " in "
                    + other.place()));
        return true;
      }
      if (size == 0) {
        // A flexible array ends the struct, and the spec describes its first element.
        return true;
      }
      Scalar inner = member.structName();
      if (!Objects.equals(member.size(), size)
          && inner != null
          && header.struct(CNames.lower(inner.text())) != null) {
        // The inner struct has the finding, and what follows it here is only its echo.
        return true;
      }
      if (!Objects.equals(member.size(), size) && !isPartOfArray(member, size)) {
        out.add(
            HeaderFaults.LAYOUT.at(
                member.span(),
                quote(member.name())
                    + " of "
                    + struct.title()
                    + " takes "
                    + count(requireNonNull(member.size()), "byte")
                    + " in the spec, but "
                    + size
                    + " in "
                    + other.place()));
        return true;
      }
    }
    compareSize(
        ours,
        whole.longValue(),
        theirs.stream()
            .filter(
                member ->
                    requireNonNull(values.get(offsetOf(member))).longValue() >= ours
                        && values.getOrDefault(sizeOf(member), BigInteger.ZERO).signum() > 0)
            .toList(),
        out);
    return true;
  }

  /** A spec has no arrays of integers, and may describe one as several members. */
  private boolean isPartOfArray(Member member, long size) {
    return size > Long.BYTES && member.type().isInteger();
  }

  private void compareSize(long ours, long theirs, List<Declared> beyond, List<Finding> out) {
    if (!beyond.isEmpty()) {
      out.add(
          HeaderFaults.EXTRA.at(
              struct.span(),
              struct.title()
                  + " ends after "
                  + count(ours, "byte")
                  + ", and the header's goes on to "
                  + theirs
                  + " with "
                  + listed(beyond.stream().map(Declared::name).toList())
                  + " ("
                  + beyond.get(0).place()
                  + ")"));
    } else if (ours != theirs && ours != ((theirs + 3) & ~3)) {
      // Netlink rounds every payload up to four bytes, and a spec may spell that padding out.
      out.add(
          HeaderFaults.LAYOUT.at(
              struct.span(),
              struct.title()
                  + " takes "
                  + count(ours, "byte")
                  + " in the spec, but "
                  + theirs
                  + " in "
                  + declared.place()));
    }
  }

  /** Returns the member of that name, else the only one that has it after a prefix. */
  private @Nullable Declared counterpart(Member member, List<Declared> theirs) {
    String name = CNames.lower(member.name());
    if (member.type() == Type.PAD || name.matches("(.*_)?(pad|res|reserved|unused)_?\\d*")) {
      return null;
    }
    List<Declared> exact = theirs.stream().filter(other -> other.name().equals(name)).toList();
    List<Declared> found =
        !exact.isEmpty()
            ? exact
            : theirs.stream()
                .filter(
                    other ->
                        other.name().endsWith("_" + name)
                            && other.name().indexOf('_')
                                == other.name().length() - name.length() - 1)
                .filter(
                    other ->
                        struct.members().stream()
                            .noneMatch(own -> CNames.lower(own.name()).equals(other.name())))
                .toList();
    return found.size() == 1 ? found.get(0) : null;
  }
}
