package dev.nlspec.c.header;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.nlspec.c.Symbol;
import dev.nlspec.c.Symbols;
import dev.nlspec.c.link.CSymbol;
import dev.nlspec.c.link.EnumLink;
import dev.nlspec.c.link.Linkage;
import dev.nlspec.finding.Fix;
import dev.nlspec.finding.Spelling;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Element;
import dev.nlspec.model.Entry;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Family;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Rewriter;
import dev.nlspec.yaml.Mapping;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out the smallest edit that gives a whole list the header's numbers. */
final class NumberFix {
  /**
   * One number of the list.
   *
   * @param holder where its {@code value} is, or would be
   * @param right the header's number, if it has one
   */
  private record Slot(Element element, Mapping holder, long now, @Nullable Long right) {}

  private final Family family;
  private final Linkage linkage;
  private final EnumLink link;
  private final Rewriter rewriter;
  private final @Nullable Element owner;

  private NumberFix(Linkage linkage, EnumLink link) {
    this.family = link.run().family();
    this.linkage = linkage;
    this.link = link;
    this.rewriter = new Rewriter(family);
    this.owner = link.run().owner();
  }

  /** Returns the fix for the list that a run is part of, if it can be written. */
  static @Nullable Fix of(Linkage linkage, EnumLink link) {
    NumberFix fix = new NumberFix(linkage, link);
    fix.sequences().forEach(fix::renumber);
    return fix.rewriter.fix(
        fix.owner == null
            ? "correct the ids of the operations"
            : "correct the "
                + (fix.owner instanceof AttributeSet ? "ids" : "values")
                + " in "
                + fix.owner.name());
  }

  /** Requests are counted apart from replies and notifications, under the directional model. */
  private List<List<Slot>> sequences() {
    List<Slot> main = new ArrayList<>();
    List<Slot> fromKernel = new ArrayList<>();
    for (Symbol symbol : owner != null ? link.run().symbols() : Symbols.of(family)) {
      Element element = symbol.element();
      if (element == null || (owner == null && !(element instanceof Operation))) {
        continue;
      }
      boolean reply = symbol.kind() == Symbol.Kind.REPLY;
      Mapping holder = element.source();
      boolean second = false;
      if (element instanceof Operation operation && family.isDirectional()) {
        second = reply || operation.isNotification();
        holder =
            operation.isNotification()
                ? holder
                : operation.modes().get(0).source().mapping(reply ? "reply" : "request");
      }
      CSymbol real = (reply ? linkage.replyOf((Operation) element) : linkage.of(element)).symbol();
      BigInteger now =
          element instanceof Entry entry ? entry.position() : requireNonNull(symbol.number());
      (second ? fromKernel : main)
          .add(
              new Slot(
                  element,
                  holder,
                  now.longValue(),
                  real == null ? null : right(symbol, real.number())));
    }
    return List.of(main, fromKernel);
  }

  private @Nullable Long right(Symbol symbol, @Nullable BigInteger theirs) {
    if (theirs == null) {
      return null;
    }
    BigInteger value =
        theirs.add(requireNonNull(symbol.number())).subtract(link.run().comparable(symbol, theirs));
    boolean flag = symbol.element() instanceof Entry entry && entry.isFlag();
    if (value.bitLength() >= Long.SIZE
        || (flag && (value.signum() <= 0 || value.bitCount() != 1))) {
      rewriter.fail();
    }
    return flag ? value.bitLength() - 1L : value.longValue();
  }

  private void renumber(List<Slot> written) {
    long next =
        owner instanceof Enumeration
            ? requireNonNullElse(owner.source().integer("value-start"), BigInteger.ZERO).longValue()
            : 1;
    boolean first = true;
    List<Slot> slots = reordered(completed(written));
    for (int i = 0; i < slots.size(); i++) {
      Slot slot = slots.get(i);
      long right = requireNonNull(slot.right);
      if (slot.holder.has("value")) {
        if (slot.now != right) {
          rewriter.set(slot.holder, "value", right == next ? "" : right);
        }
      } else if (right != next && !fillGap(written.get(i), next, right)) {
        if (first && owner instanceof Enumeration) {
          rewriter.set(owner.source(), "value-start", right == 0 ? "" : right);
        } else {
          rewriter.set(slot.holder, "value", right);
        }
      }
      next = right + 1;
      first = false;
    }
  }

  /**
   * A member that the header lacks keeps its number, unless it stands between two that move alike.
   */
  private static List<Slot> completed(List<Slot> slots) {
    List<Slot> result = new ArrayList<>();
    long shift = 0;
    for (int i = 0; i < slots.size(); i++) {
      Slot slot = slots.get(i);
      if (slot.right != null) {
        shift = slot.right - slot.now;
      } else if (slots.stream()
              .skip(i)
              .filter(later -> later.right != null)
              .findFirst()
              .map(later -> requireNonNull(later.right) - later.now)
              .orElse(0L)
          != shift) {
        shift = 0;
      }
      result.add(new Slot(slot.element, slot.holder, slot.now, slot.now + shift));
    }
    return result;
  }

  /** Sorts each stretch whose members are only in the wrong order. */
  private List<Slot> reordered(List<Slot> slots) {
    List<Slot> result = new ArrayList<>(slots);
    int start = 0;
    while (start < slots.size() && (owner != null || !family.isDirectional())) {
      int end = start + 1;
      long highest = rightOf(slots.get(start));
      for (int i = end; i < slots.size(); i++) {
        if (rightOf(slots.get(i)) < highest) {
          end = i + 1;
          highest =
              slots.subList(start, end).stream().mapToLong(NumberFix::rightOf).max().orElseThrow();
        }
      }
      List<Slot> sorted =
          slots.subList(start, end).stream()
              .sorted(Comparator.comparingLong(NumberFix::rightOf))
              .toList();
      long expected = start == 0 ? slots.get(0).now : rightOf(result.get(start - 1)) + 1;
      List<Mapping> holders = sorted.stream().map(Slot::holder).toList();
      if (sorted.size() > 1
          && countsUp(sorted, expected)
          && holders.stream().noneMatch(holder -> holder.has("value"))
          && Rewriter.canReorder(list(), listKey(), holders)) {
        rewriter.reorder(list(), listKey(), holders);
        Collections.copy(result.subList(start, end), sorted);
      }
      start = end;
    }
    return result;
  }

  /** Returns whether some members need no value, once those that hold a place are among them. */
  private boolean countsUp(List<Slot> sorted, long first) {
    long next = first;
    for (Slot slot : sorted) {
      if (rightOf(slot) != next && placeholder(next, rightOf(slot)) == null) {
        return false;
      }
      next = rightOf(slot) + 1;
    }
    return true;
  }

  private static long rightOf(Slot slot) {
    return requireNonNull(slot.right);
  }

  /** Returns the name of the header's member for a gap of one, if that only holds a place. */
  private @Nullable String placeholder(long missing, long right) {
    String name =
        link.members().stream()
            .filter(
                member ->
                    BigInteger.valueOf(missing).equals(member.number())
                        && member.name().startsWith(link.prefix()))
            .map(member -> Spelling.fold(member.name().substring(link.prefix().length())))
            .filter(own -> own.matches("([a-z][\\w-]*-)?(pad|unspec)"))
            .findFirst()
            .orElse(null);
    if (name == null
        || owner == null
        || right != missing + 1
        || (owner instanceof Enumeration values && values.isFlags())
        || link.run().symbols().stream()
            .anyMatch(symbol -> requireNonNull(symbol.element()).name().equals(name))) {
      return null;
    }
    return name;
  }

  private boolean fillGap(Slot after, long missing, long right) {
    String name = placeholder(missing, right);
    if (name == null) {
      return false;
    }
    Map<String, String> keys = new LinkedHashMap<>(Map.of("name", name));
    if (owner instanceof AttributeSet) {
      keys.put("type", name.endsWith("pad") ? "pad" : "unused");
    }
    rewriter.insert(list(), listKey(), after.holder, keys);
    return true;
  }

  private Mapping list() {
    return owner == null ? family.operationsSource() : owner.source();
  }

  private String listKey() {
    return owner == null ? "list" : owner instanceof AttributeSet ? "attributes" : "entries";
  }
}
