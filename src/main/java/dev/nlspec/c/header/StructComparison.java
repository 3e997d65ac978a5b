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
          && layout.innerStructs().contains(inner.text())) {
        // The inner struct has the finding; the differences after it here follow from that one.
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
        layout.slots().stream()
            .filter(slot -> slot.offset() >= ours && slot.size() > 0)
            .map(StructLink.Slot::symbol)
            .toList(),
        out);
    return true;
  }

  /** A spec has no arrays of integers, and may describe one as several members. */
  static boolean isPartOfArray(Member member, long size) {
    return size > Long.BYTES && member.type().isInteger();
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
                  + layout.symbol().place()));
    }
  }
}
