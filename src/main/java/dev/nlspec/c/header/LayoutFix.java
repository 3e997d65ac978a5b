package dev.nlspec.c.header;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.nlspec.c.link.Linkage;
import dev.nlspec.c.link.StructLink;
import dev.nlspec.finding.Fix;
import dev.nlspec.model.Family;
import dev.nlspec.model.Member;
import dev.nlspec.model.Rewriter;
import dev.nlspec.model.Struct;
import dev.nlspec.model.Type;
import java.nio.ByteOrder;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out the edits that give a struct the header's widths and padding. */
final class LayoutFix {
  private final Family family;
  private final Linkage linkage;
  private final Rewriter rewriter;
  private final Set<String> done = new HashSet<>();

  private LayoutFix(Family family, Linkage linkage) {
    this.family = family;
    this.linkage = linkage;
    this.rewriter = new Rewriter(family);
  }

  /** Returns the fix, unless the spec lacks real members or has some too many. */
  static @Nullable Fix of(Family family, Linkage linkage, Struct struct) {
    LayoutFix fix = new LayoutFix(family, linkage);
    fix.mend(struct);
    return fix.rewriter.fix("correct the layout of " + struct.name());
  }

  /** A struct that holds this one is compared only up to it, so its own faults would show next. */
  private void mend(Struct struct) {
    StructLink layout = linkage.layoutOf(struct);
    if (layout != null
        && layout.symbol().number() != null
        && struct.size() != null
        && done.add(struct.name())) {
      mend(struct, layout, layout.symbol().number().longValue());
      for (Struct outer : family.structs()) {
        if (outer.members().stream()
            .anyMatch(
                member ->
                    member.structName() != null
                        && member.structName().text().equals(struct.name()))) {
          mend(outer);
        }
      }
    }
  }

  private void mend(Struct struct, StructLink layout, long whole) {
    Set<String> names = new HashSet<>(struct.members().names());
    long offset = 0;
    List<Member> members = struct.members().all();
    for (int i = 0; i < members.size(); i++) {
      Member member = members.get(i);
      StructLink.Slot slot = layout.slotOf(linkage.of(member)).orElse(null);
      if (slot == null) {
        offset += unlinked(layout, member, offset, members.subList(i + 1, members.size()), whole);
        continue;
      }
      pad(struct, layout, member, offset, slot.offset(), names);
      if (slot.size() == 0) {
        return;
      }
      offset = slot.offset() + resize(member, slot);
    }
    long end = offset;
    if (end > whole
        ? end != StructComparison.padded(whole)
        : layout.slots().stream().noneMatch(slot -> slot.offset() >= end && isReal(slot))) {
      pad(struct, layout, null, end, whole, names);
    }
  }

  /**
   * Returns the right size of a member that the C struct lacks. If it is padding, it must reach to
   * the next member that the C struct has.
   */
  private long unlinked(
      StructLink layout, Member member, long offset, List<Member> rest, long whole) {
    long size = requireNonNull(member.size());
    long next =
        rest.isEmpty()
            ? whole
            : layout.slotOf(linkage.of(rest.get(0))).map(StructLink.Slot::offset).orElse(-1L);
    if (member.type() == Type.PAD
        && next > offset
        && next - offset != size
        && !(rest.isEmpty() && offset + size == StructComparison.padded(whole))
        && layout.slots().stream()
            .noneMatch(slot -> slot.offset() >= offset && slot.offset() < next && isReal(slot))) {
      rewriter.set(member.source(), "len", next - offset);
      return next - offset;
    }
    return size;
  }

  /** Returns the member's size after the edit. */
  private long resize(Member member, StructLink.Slot slot) {
    long size = requireNonNull(member.size());
    if (size == slot.size() || StructComparison.isPartOfArray(member, slot.size())) {
      return size;
    }
    Type type =
        Type.named(
            (requireNonNullElse(slot.signed(), member.type().isSigned()) ? "s" : "u")
                + slot.size() * Byte.SIZE);
    if (member.type().isInteger() && type.isInteger()) {
      Map<String, String> keys = new LinkedHashMap<>(Map.of("type", type.word()));
      ByteOrder order = slot.byteOrder();
      if (type.width() == 1 || (order != null && !order.equals(member.byteOrder()))) {
        keys.put("byte-order", order == null ? "" : MemberComparison.word(order));
      }
      rewriter.set(member.source(), keys);
    } else if (member.length() != null && member.structName() == null) {
      rewriter.set(member.source(), "len", slot.size());
    } else if (member.structName() == null || !done.contains(member.structName().text())) {
      Struct inner = family.struct(member.structName());
      if (inner == null || linkage.layoutOf(inner) == null) {
        rewriter.fail();
      } else {
        mend(inner);
      }
    }
    return slot.size();
  }

  private void pad(
      Struct struct,
      StructLink layout,
      @Nullable Member before,
      long from,
      long to,
      Set<String> names) {
    if (from > to
        || layout.slots().stream()
            .anyMatch(slot -> slot.offset() >= from && slot.offset() < to && isReal(slot))) {
      rewriter.fail();
    } else if (from < to) {
      String name = "pad";
      for (int number = 2; !names.add(name); number++) {
        name = "pad" + number;
      }
      Map<String, String> keys = new LinkedHashMap<>();
      keys.put("name", name);
      // Only netlink-raw has a type for padding in a struct.
      keys.put("type", family.isRaw() ? "pad" : "binary");
      keys.put("len", String.valueOf(to - from));
      rewriter.insert(struct.source(), "members", before == null ? null : before.source(), keys);
    }
  }

  private static boolean isReal(StructLink.Slot slot) {
    return slot.size() > 0 && !StructLink.isPadding(slot.symbol().name());
  }
}
