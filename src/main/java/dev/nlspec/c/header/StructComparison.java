package dev.nlspec.c.header;

import static dev.nlspec.finding.Phrases.count;
import static dev.nlspec.finding.Phrases.listed;
import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;

import dev.nlspec.c.link.CSymbol;
import dev.nlspec.c.link.Linkage;
import dev.nlspec.c.link.StructLink;
import dev.nlspec.finding.Finding;
import dev.nlspec.model.Member;
import dev.nlspec.model.Struct;
import dev.nlspec.yaml.Scalar;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;

/** Compares one struct's layout with the header's struct of the same name. */
record StructComparison(Struct struct, StructLink layout, Linkage linkage) {
  private static final int NETLINK_ALIGNMENT = 4;

  /**
   * Reports the first difference, since the rest follow from it; returns whether it could compare.
   */
  boolean compare(List<Finding> out) {
    BigInteger whole = layout.symbol().number();
    Long ours = struct.size();
    if (whole == null || ours == null) {
      return false;
    }
    for (Member member : struct.members().all()) {
      StructLink.Slot slot = layout.slotOf(linkage.of(member)).orElse(null);
      if (slot == null) {
        continue;
      }
      CSymbol other = slot.symbol();
      long offset = slot.offset();
      long size = slot.size();
      if (!Objects.equals(member.offset(), offset)) {
        out.add(difference(member, "is at offset " + member.offset(), "at " + offset, other));
        return true;
      }
      if (size == 0) {
        // A flexible array ends the struct, and the spec describes its first element.
        return true;
      }
      Scalar inner = member.structName();
      if (!Objects.equals(member.size(), size)
          && inner != null
          && layout.innerStructs().contains(inner.text())) {
        // The inner struct has the finding; the differences after it here follow from that one.
        return true;
      }
      if (!Objects.equals(member.size(), size) && !isPartOfArray(member, size)) {
        String takes = "takes " + count(requireNonNull(member.size()), "byte");
        out.add(difference(member, takes, Long.toString(size), other));
        return true;
      }
    }
    compareSize(
        ours,
        whole.longValue(),
        layout.slots().stream()
            .filter(slot -> slot.offset() >= ours && slot.size() > 0)
            .map(StructLink.Slot::symbol)
            .toList(),
        out);
    return true;
  }

  private Finding difference(Member member, String ours, String theirs, CSymbol other) {
    String subject = quote(member.name()) + " of " + struct.title();
    return HeaderFaults.LAYOUT.at(
        member.span(),
        subject + " " + ours + " in the spec, but " + theirs + " in " + other.place());
  }

  /** A spec has no arrays of integers, and may describe one as several members. */
  static boolean isPartOfArray(Member member, long size) {
    return size > Long.BYTES && member.type().isInteger();
  }

  /** Returns a struct's size with netlink's padding after it, which a spec may spell out. */
  static long padded(long size) {
    return (size + NETLINK_ALIGNMENT - 1) & -NETLINK_ALIGNMENT;
  }

  private void compareSize(long ours, long theirs, List<CSymbol> beyond, List<Finding> out) {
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
                  + listed(beyond.stream().map(CSymbol::name).toList())
                  + " ("
                  + beyond.get(0).place()
                  + ")"));
    } else if (ours != theirs && ours != padded(theirs)) {
      out.add(
          HeaderFaults.LAYOUT.at(
              struct.span(),
              struct.title()
                  + " takes "
                  + count(ours, "byte")
                  + " in the spec, but "
                  + theirs
                  + " in "
                  + layout.symbol().place()));
    }
  }
}
