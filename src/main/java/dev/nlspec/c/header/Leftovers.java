package dev.nlspec.c.header;

import static dev.nlspec.finding.Phrases.count;
import static dev.nlspec.finding.Phrases.listed;
import static java.util.Objects.requireNonNull;

import dev.nlspec.c.Symbol;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.Spelling;
import dev.nlspec.model.Family;
import dev.nlspec.model.Operation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The members of a run's C enum that the spec does not name, and the findings about names. */
final class Leftovers {
  private static final Pattern SENTINEL =
      Pattern.compile(
          "_.*|NUM_.*|(.*_)?(UNSPEC|MAX|CNT|COUNT|NUM|LAST|MASK|ALL|END)|.*_MSG_(USER|KERNEL)_NONE");

  private final Family family;
  private final Link link;
  private final Run run;
  private final Map<String, BigInteger> values;
  private final List<Declared> unclaimed;
  private final List<Finding> out;

  Leftovers(
      Family family,
      Link link,
      Map<String, BigInteger> values,
      Set<String> claimed,
      List<Finding> out) {
    this.family = family;
    this.link = link;
    this.run = link.run();
    this.values = values;
    this.out = out;
    this.unclaimed = new ArrayList<>(link.siblings());
    unclaimed.removeIf(
        member -> claimed.contains(member.name()) || !values.containsKey(member.name()));
  }

  static boolean isSentinel(String name) {
    return SENTINEL.matcher(name).matches();
  }

  Stream<Declared> members() {
    return unclaimed.stream();
  }

  /** Takes out members that a finding has named already. */
  void claim(List<Declared> members) {
    unclaimed.removeAll(members);
  }

  /** Reports a symbol that the header lacks, and claims the member that it was meant to be. */
  void unknown(Symbol symbol, Predicate<BigInteger> isOwnValue) {
    String wanted = link.nameOf(symbol);
    List<Declared> open =
        unclaimed.stream()
            .filter(member -> !member.name().startsWith("__") || Run.isFiller(symbol))
            .toList();
    Optional<Declared> inPlace =
        open.stream()
            .filter(member -> isOwnValue.test(valueOf(member)))
            .min(Comparator.comparingInt(member -> Spelling.distance(wanted, member.name())));
    // Replies and classic notifications have names that no header has, and a classic family may
    // borrow a message type from its protocol.
    boolean invented =
        run.kind() == Symbol.Kind.REPLY
            || (family.isRaw()
                && symbol.element() instanceof Operation operation
                && (operation.isNotification() || link.guessed()));
    if (Run.isFiller(symbol) || invented) {
      inPlace.ifPresent(unclaimed::remove);
      return;
    }
    Optional<Declared> near =
        Spelling.within(2, wanted, namesOf(open))
            .or(() -> inPlace.map(Declared::name))
            .or(() -> Spelling.nearest(wanted, namesOf(open)))
            .map(link.header()::constant);
    Declared meant =
        inPlace
            .filter(member -> Spelling.distance(wanted, member.name()) <= 2)
            .or(() -> near)
            .orElse(null);
    String help = null;
    if (meant != null) {
      unclaimed.remove(meant);
      help =
          "the nearest is "
              + meant.name()
              + " ("
              + meant.place()
              + "), "
              + (inPlace.equals(Optional.of(meant))
                  ? "with the same value"
                  : "which is " + valueOf(meant) + " where the spec has " + symbol.value());
    }
    out.add(
        HeaderFaults.NAME
            .at(
                symbol.span(),
                "<"
                    + link.header().name()
                    + "> has no "
                    + Phrases.visible(wanted)
                    + " for "
                    + requireNonNull(symbol.element()).title())
            .withHelp(help));
  }

  /** Reports the members that are left, except aliases of the values that are taken. */
  void extras(Set<BigInteger> taken) {
    List<Declared> extra =
        unclaimed.stream()
            .filter(member -> !isSentinel(member.name()) && !taken.contains(valueOf(member)))
            .toList();
    // The families of one classic protocol share its enum of message types.
    if (!extra.isEmpty()
        && !(family.isRaw() && run.kind() == Symbol.Kind.OPERATION)
        && run.kind() != Symbol.Kind.REPLY) {
      out.add(
          HeaderFaults.EXTRA.at(
              run.span(),
              run.title()
                  + " lacks "
                  + count(extra.size(), "member")
                  + " of the header's: "
                  + listed(namesOf(extra))
                  + " ("
                  + extra.get(0).place()
                  + ")"));
    }
  }

  BigInteger valueOf(Declared member) {
    return requireNonNull(values.get(member.name()));
  }

  static List<String> namesOf(List<Declared> members) {
    return members.stream().map(Declared::name).toList();
  }
}
