package dev.nlspec.lint.values;

import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;

import dev.nlspec.c.CNames;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Element;
import dev.nlspec.model.Entry;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Family;
import dev.nlspec.model.Named;
import dev.nlspec.model.Operation;
import java.math.BigInteger;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

final class MaximumNotLast extends Rule {
  MaximumNotLast() {
    super(
        RuleInfo.warning("id/max-not-last", "The highest number of a list is not its last")
            .because(
                """
                A generated header takes `_MAX` from the last item. An array of that size is too \
                small for the higher ids, and a parser drops them. Lists whose C enum comes from a \
                `header`, and those of classic netlink, are left alone.\
                """)
            .examples(
                """
                attribute-sets:
                  - name: dev
                    attributes: [{name: mtu, type: u32, value: 6}, {name: «id», type: u32, value: 1}]
                """,
                """
                attribute-sets:
                  - name: dev
                    attributes: [{name: id, type: u32, value: 1}, {name: mtu, type: u32, value: 6}]
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    Family family = spec.family();
    if (family.isRaw() || !family.gaps().isEmpty()) {
      return;
    }
    CNames names = new CNames(family);
    for (Enumeration values : family.enumerations()) {
      if (values.rendersMax() && !values.isFlags() && values.header() == null) {
        check(values.entries(), Entry::value, names.max(values), out);
      }
    }
    for (AttributeSet set : family.sets()) {
      if (!set.isSubset() && set.header() == null) {
        check(set.attributes(), a -> BigInteger.valueOf(a.id()), names.max(set), out);
      }
    }
    if (!family.isDirectional()) {
      check(family.operations(), op -> commandId(family, op), names.operationsMax(), out);
    }
  }

  /** Returns null for a notification that is not in the enum of the commands. */
  private static @Nullable BigInteger commandId(Family family, Operation operation) {
    Long id = operation.isNotification() ? operation.replyId() : operation.requestId();
    return id == null || (operation.isNotification() && family.separatesNotifications())
        ? null
        : BigInteger.valueOf(id);
  }

  private <T extends Element> void check(
      Named<T> list,
      Function<T, @Nullable BigInteger> numberOf,
      String max,
      Consumer<Finding> out) {
    TreeMap<BigInteger, T> byNumber = new TreeMap<>();
    BigInteger last = null;
    for (T element : list.all()) {
      BigInteger number = numberOf.apply(element);
      if (number != null) {
        if (byNumber.put(number, element) != null) {
          return; // A number that is used twice has a finding of its own.
        }
        last = number;
      }
    }
    if (last != null && !last.equals(byNumber.lastKey())) {
      T highest = byNumber.lastEntry().getValue();
      T element = requireNonNull(byNumber.get(last));
      out.accept(
          at(
                  Subject.placeOf(element),
                  element.title()
                      + " comes last, so a generated "
                      + max
                      + " is "
                      + last
                      + ", below the "
                      + byNumber.lastKey()
                      + " of "
                      + quote(highest.name()))
              .withRelated(highest.span(), "the highest")
              .withHelp("put the list in the order of its numbers, and keep them with 'value'"));
    }
  }
}
