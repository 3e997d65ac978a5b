package dev.nlspec.c.header;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.c.link.Linkage;
import dev.nlspec.c.link.StructLink;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.Severity;
import dev.nlspec.model.Family;
import dev.nlspec.model.Member;
import dev.nlspec.model.Rewriter;
import dev.nlspec.model.Struct;
import java.nio.ByteOrder;
import java.util.List;

/** Compares the sign and byte order of a struct's integer members with their C types. */
record MemberComparison(Family family, Struct struct, StructLink layout, Linkage linkage) {
  void compare(List<Finding> out) {
    for (Member member : struct.members().all()) {
      // A member of another size has a finding on the layout.
      layout
          .slotOf(linkage.of(member))
          .filter(slot -> member.type().isInteger() && slot.size() == member.type().width())
          .ifPresent(slot -> compare(member, slot, out));
    }
  }

  private void compare(Member member, StructLink.Slot slot, List<Finding> out) {
    String subject = quote(member.name()) + " of " + struct.title();
    String theirs =
        ", but " + slot.symbol().name() + " is " + slot.type() + " in " + slot.symbol().place();
    ByteOrder order = slot.byteOrder();
    // Headers often declare a big-endian member with a plain type, so only a marked type proves an
    // order.
    if (order != null && !order.equals(member.byteOrder())) {
      boolean big = order.equals(ByteOrder.BIG_ENDIAN);
      Finding finding =
          HeaderFaults.BYTE_ORDER
              .at(
                  member.span(),
                  subject
                      + " is "
                      + (member.byteOrder() == null
                          ? "in host order"
                          : big ? "little-endian" : "big-endian")
                      + " in the spec"
                      + theirs)
              .withHelp("write 'byte-order: " + word(order) + "'")
              .withFix(
                  new Rewriter(family)
                      .set(member.source(), "byte-order", word(order))
                      .fix("make " + member.name() + " " + word(order)));
      out.add(big || member.byteOrder() != null ? finding : finding.withSeverity(Severity.WARNING));
    }
    Boolean signed = slot.signed();
    if (signed != null && signed != member.type().isSigned() && member.enumName() == null) {
      String type = (signed ? "s" : "u") + slot.size() * Byte.SIZE;
      out.add(
          HeaderFaults.SIGN
              .at(
                  member.span(),
                  subject
                      + " is "
                      + member.typeWord()
                      + " in the spec, but "
                      + slot.symbol().name()
                      + " is "
                      + (signed ? "signed" : "unsigned")
                      + " in "
                      + slot.symbol().place())
              .withHelp("write 'type: " + type + "'")
              .withFix(
                  new Rewriter(family)
                      .set(member.source(), "type", type)
                      .fix("make " + member.name() + " " + Phrases.a(type))));
    }
  }

  static String word(ByteOrder order) {
    return order.equals(ByteOrder.BIG_ENDIAN) ? "big-endian" : "little-endian";
  }
}
