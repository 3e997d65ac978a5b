package dev.nlspec.c.header;

import static dev.nlspec.finding.Phrases.count;
import static dev.nlspec.finding.Phrases.listed;
import static java.util.Objects.requireNonNull;

import dev.nlspec.c.Symbol;
import dev.nlspec.c.link.CSymbol;
import dev.nlspec.c.link.EnumLink;
import dev.nlspec.c.link.Run;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Fix;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.Spelling;
import dev.nlspec.model.Element;
import dev.nlspec.model.Family;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Rewriter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The members of a run's C enum that the spec does not name, and the findings about names. */
final class Leftovers {

  private final EnumLink link;
  private final Run run;

  private final List<CSymbol> unclaimed;
  private final List<Finding> out;

  Leftovers(EnumLink link, Set<String> claimed, List<Finding> out) {

    this.link = link;

    this.run = link.run();

    this.out = out;
    this.unclaimed = new ArrayList<>(link.members());
    unclaimed.removeIf(member -> claimed.contains(member.name()) || member.number() == null);
  }

  Stream<CSymbol> members() {
    return unclaimed.stream();
  }

  /** Takes out members that a finding has named already. */
  void claim(List<CSymbol> members) {
    unclaimed.removeAll(members);
  }

  /** Reports a symbol that the header lacks, and claims the member that it was meant to be. */
  void unknown(Symbol symbol, Predicate<BigInteger> isOwnValue) {
    String wanted = link.nameOf(symbol);
    List<CSymbol> open =
        unclaimed.stream()
            .filter(member -> !member.name().startsWith("__") || Run.isFiller(symbol))
            .toList();
    Optional<CSymbol> inPlace =
        open.stream()
            .filter(member -> isOwnValue.test(valueOf(member)))
            .min(Comparator.comparingInt(member -> Spelling.distance(wanted, member.name())));
    if (Run.isFiller(symbol) || mayBeUnnamed(link, symbol)) {
      inPlace.ifPresent(unclaimed::remove);
      return;
    }
    Optional<CSymbol> near =
        Spelling.within(2, wanted, namesOf(open))
            .or(() -> inPlace.map(CSymbol::name))
            .or(() -> Spelling.nearest(wanted, namesOf(open)))
            .map(name -> open.get(namesOf(open).lastIndexOf(name)));
    CSymbol meant =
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
                    + link.header()
                    + "> has no "
                    + Phrases.visible(wanted)
                    + " for "
                    + requireNonNull(symbol.element()).title())
            .withHelp(help)
            // Only the member with the same number is surely the one meant.
            .withFix(
                meant != null
                        && inPlace.equals(Optional.of(meant))
                        && meant.name().startsWith(link.prefix())
                        && !CSymbol.isSentinel(meant.name())
                    ? renaming(
                        run.family(),
                        requireNonNull(symbol.element()),
                        Spelling.fold(meant.name().substring(link.prefix().length())))
                    : null));
  }

  static @Nullable Fix renaming(Family family, Element element, String name) {
    return Rewriter.text(name).equals(name)
        ? new Rewriter(family).rename(element, name).fix("rename " + element.name() + " to " + name)
        : null;
  }

  /**
   * Replies and classic notifications have names that no header has, and a classic family may
   * borrow a message type from its protocol.
   */
  static boolean mayBeUnnamed(EnumLink link, Symbol symbol) {
    return link.run().kind() == Symbol.Kind.REPLY
        || (link.run().family().isRaw()
            && symbol.element() instanceof Operation operation
            && (operation.isNotification() || link.isMatched()));
  }

  /**
   * A zero that means "none" is no member to use, and a flag's bit number only repeats the flag.
   */
  private static boolean isSpare(CSymbol member, Set<String> all, Set<String> left) {
    String name = member.name();
    String bit = name + "_BIT";
    return CSymbol.isSentinel(name)
        || (name.endsWith("_NONE") && valueOf(member).signum() == 0)
        || (all.contains(bit) && !left.contains(bit))
        || (name.endsWith("_BIT") && all.contains(name.replaceFirst("_BIT$", "")));
  }

  /** A flag is one bit. A length that shares the flags' prefix may be one too, by chance. */
  private static boolean canBeFlag(CSymbol member) {
    return valueOf(member).bitCount() == 1 && !member.name().matches(".*(LEN|_SIZE)");
  }

  /**
   * Reports the members that are left, except aliases of the values that are taken.
   *
   * @param masks whether the spec and the header both have the masks of flags
   */
  void extras(Set<BigInteger> taken, boolean masks) {
    Set<String> all = new HashSet<>(namesOf(link.members()));
    Set<String> left = new HashSet<>(namesOf(unclaimed));
    List<CSymbol> extra =
        unclaimed.stream()
            .filter(member -> !isSpare(member, all, left) && !taken.contains(valueOf(member)))
            .filter(member -> !masks || canBeFlag(member))
            .toList();
    // The families of one classic protocol share its enum of message types.
    if (!extra.isEmpty()
        && !(run.family().isRaw() && run.kind() == Symbol.Kind.OPERATION)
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

  static BigInteger valueOf(CSymbol member) {
    return requireNonNull(member.number());
  }

  static List<String> namesOf(List<CSymbol> members) {
    return members.stream().map(CSymbol::name).toList();
  }
}
