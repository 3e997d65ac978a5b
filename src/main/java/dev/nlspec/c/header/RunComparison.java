package dev.nlspec.c.header;

import static dev.nlspec.finding.Phrases.listed;
import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;

import dev.nlspec.c.Symbol;
import dev.nlspec.c.link.CSymbol;
import dev.nlspec.c.link.EnumLink;
import dev.nlspec.c.link.Linkage;
import dev.nlspec.c.link.Run;
import dev.nlspec.c.link.SymbolLink;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Fix;
import dev.nlspec.finding.Severity;
import dev.nlspec.model.Entry;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Family;
import dev.nlspec.model.Field;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Reference;
import dev.nlspec.model.Rewriter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Compares the values of one run with those of its header. */
final class RunComparison {
  /** With two members, masks of 1 and 2 for values of 0 and 1 may as well be a shift by one. */
  private static final int FEWEST_TO_SHOW_MASKS = 3;

  /** A symbol with its counterpart, and the two values as they can be compared. */
  private record Pair(Symbol symbol, CSymbol declared, BigInteger ours, BigInteger theirs) {
    BigInteger shift() {
      return theirs.subtract(ours);
    }
  }

  private final Family family;
  private final Linkage linkage;
  private final EnumLink link;
  private final Run run;

  private final List<Pair> pairs = new ArrayList<>();
  private final List<Pair> sequence = new ArrayList<>();
  private final List<Symbol> missing = new ArrayList<>();
  private final Leftovers leftovers;
  private final List<Finding> out;

  /** Takes the C names of the whole family, since one enum may hold the members of several runs. */
  RunComparison(Linkage linkage, EnumLink link, Set<String> claimed, List<Finding> out) {
    this.family = link.run().family();
    this.linkage = linkage;
    this.link = link;
    this.run = link.run();

    this.out = out;
    this.leftovers = new Leftovers(link, claimed, out);
  }

  /** Compares the runs of one header. */
  static void compare(List<RunComparison> all, Tally tally) {
    all.forEach(each -> each.pairUp(tally));
    for (RunComparison replies : all) {
      if (replies.run.kind() == Symbol.Kind.REPLY) {
        all.forEach(replies::takeNotifications);
      }
    }
    all.forEach(RunComparison::report);
  }

  /** Replies and notifications are numbered together, so one omission shifts them together. */
  private void takeNotifications(RunComparison other) {
    List<Pair> taken =
        other.sequence.stream()
            .filter(
                pair ->
                    pair.symbol.element() instanceof Operation operation
                        && operation.isNotification()
                        && other.run.kind() == Symbol.Kind.OPERATION)
            .toList();
    other.sequence.removeAll(taken);
    sequence.addAll(taken);
    sequence.sort(Comparator.comparingInt(pair -> pair.symbol.span().start()));
  }

  private void pairUp(Tally tally) {
    for (SymbolLink member : link.links()) {
      Symbol symbol = member.implied();
      CSymbol declared = member.link().symbol();
      BigInteger theirs = declared == null ? null : declared.number();
      tally.add(symbol, theirs != null);
      if (declared == null) {
        missing.add(symbol);
      } else if (theirs != null && declared.name().equals(link.nameOf(symbol))) {
        // A member with a longer name was chosen for its value, so that value proves nothing.
        pairs.add(new Pair(symbol, declared, run.comparable(symbol, theirs), theirs));
      }
    }
    sequence.addAll(pairs);
  }

  private void report() {
    boolean otherForm = differsInForm();
    missing.forEach(
        symbol -> leftovers.unknown(symbol, value -> !otherForm && run.hasValue(symbol, value)));
    if (!otherForm) {
      differences();
    }
    leftovers.extras(
        pairs.stream().map(Pair::theirs).collect(Collectors.toSet()),
        !otherForm && run.owner() instanceof Enumeration values && values.isFlags());
  }

  /**
   * Returns whether one side has bit numbers and the other their masks, and reports it if it must.
   */
  private boolean differsInForm() {
    if (pairs.isEmpty()
        || !(pairs.get(0).symbol.owner() instanceof Enumeration owner)
        || pairs.stream().allMatch(pair -> pair.shift().signum() == 0)) {
      return false;
    }
    for (Pair pair : pairs) {
      Entry entry = (Entry) requireNonNull(pair.symbol.element());
      if (!pair.theirs.equals(owner.isFlags() ? entry.position() : entry.bit())) {
        return false;
      }
    }
    boolean usedAsFlags =
        family.references().stream()
            .anyMatch(
                use ->
                    use.name().equals(owner.name())
                        && use.from() instanceof Field field
                        && family.holdsFlags(field));

    if (!owner.isFlags() && !usedAsFlags && pairs.size() < FEWEST_TO_SHOW_MASKS) {
      return false;
    }
    // Under a guessed prefix the spec claims no C name, and the bits on the wire agree.
    if (!link.isMatched() || !(owner.isFlags() || usedAsFlags)) {
      Pair first =
          pairs.stream().filter(pair -> pair.shift().signum() != 0).findFirst().orElseThrow();
      out.add(
          difference(first, "")
              .withFix(formFix(owner))
              .withHelp(
                  "the header's constants are "
                      + (owner.isFlags()
                          ? "bit numbers, and those of 'flags' are masks; make it an 'enum', and"
                              + " use it with 'enum-as-flags'"
                          : "masks, and those of an 'enum' are plain numbers; make it 'flags'")));
    }
    return true;
  }

  /** Fields keep their bits: those of flags that become an enum are read as flags. */
  private @Nullable Fix formFix(Enumeration owner) {
    String type = owner.isFlags() ? "enum" : "flags";
    Rewriter rewriter = new Rewriter(family).set(owner.source(), "type", type);
    for (Reference use : family.references()) {
      if (owner.isFlags()
          && use.key().equals("enum")
          && use.name().equals(owner.name())
          && use.from() instanceof Field field
          && !field.enumAsFlags()
          && field.own().has("enum")) {
        rewriter.set(field.own(), "enum-as-flags", true);
      }
    }
    return rewriter.fix("make " + owner.name() + (owner.isFlags() ? " an enum" : " flags"));
  }

  private void differences() {
    // A doubtful difference is only a warning, and may be meant.
    Fix fix =
        sequence.stream().allMatch(pair -> pair.shift().signum() == 0)
            ? null
            : NumberFix.of(linkage, link);
    for (int i = 0; i < sequence.size(); ) {
      Pair first = sequence.get(i);
      int end = i + 1;
      while (end < sequence.size() && step(sequence.get(end)).equals(step(first))) {
        end++;
      }
      if (first.shift().signum() != 0) {
        Finding finding =
            difference(
                first,
                end - i == 1
                    ? ""
                    : "; the next "
                        + (end - i == 2 ? "one is" : (end - i - 1) + " are")
                        + " shifted alike");
        out.add(
            explained(finding, first, i == 0 ? null : sequence.get(i - 1))
                .withFix(finding.severity() == Severity.ERROR ? fix : null));
      }
      i = end;
    }
  }

  /** Returns how far a member is from its counterpart; for flags, in bits. */
  private static BigInteger step(Pair pair) {
    boolean masks =
        pair.symbol.element() instanceof Entry entry
            && entry.isFlag()
            && pair.theirs.bitCount() == 1
            && pair.theirs.signum() > 0;
    return masks
        ? BigInteger.valueOf((long) pair.theirs.bitLength() - pair.ours.bitLength())
        : pair.shift();
  }

  private Finding difference(Pair pair, String more) {
    String ours =
        pair.symbol.value()
            + (pair.symbol.value().equals(pair.ours.toString())
                ? ""
                : " (low byte " + pair.ours + ")");
    Finding finding =
        HeaderFaults.VALUE.at(
            pair.symbol.span(),
            quote(requireNonNull(pair.symbol.element()).name())
                + " is "
                + ours
                + " in the spec, but "
                + pair.declared.name()
                + " is "
                + pair.theirs
                + " in "
                + pair.declared.place()
                + more);
    // An enum that neither a field nor a C name ties to the header may count something else.
    boolean loose =
        link.isMatched()
            && run.kind() == Symbol.Kind.ENTRY
            && family.references().stream().noneMatch(use -> use.name().equals(run.name()));
    return loose ? finding.withSeverity(Severity.WARNING) : finding;
  }

  /** Names what the header has between the member before and this one. */
  private Finding explained(Finding finding, Pair pair, @Nullable Pair previous) {
    List<CSymbol> omitted =
        leftovers
            .members()
            .filter(
                member -> {
                  BigInteger value = Leftovers.valueOf(member);
                  return value.compareTo(pair.theirs) < 0
                      && (previous == null
                          ? value.compareTo(pair.ours) >= 0
                          : value.compareTo(previous.theirs) > 0);
                })
            .toList();
    boolean flag = pair.symbol.element() instanceof Entry entry && entry.isFlag();
    boolean expressible = !flag || pair.theirs.bitCount() == 1;
    String cure =
        expressible
            ? "give it 'value: "
                + (flag
                    ? BigInteger.valueOf(pair.theirs.bitLength() - 1L)
                    : pair.theirs.add(requireNonNull(pair.symbol.number())).subtract(pair.ours))
                + "'"
            : "the header's value is no single bit";
    BigInteger jump = step(pair).subtract(previous == null ? BigInteger.ZERO : step(previous));
    if (omitted.isEmpty()
        || !jump.equals(
            BigInteger.valueOf(omitted.stream().map(Leftovers::valueOf).distinct().count()))) {
      return finding.withHelp(cure);
    }
    leftovers.claim(omitted);
    return HeaderFaults.VALUE
        .at(
            finding.span(),
            finding.message()
                + "; the spec omits "
                + listed(Leftovers.namesOf(omitted))
                + " before it")
        .withSeverity(finding.severity())
        .withHelp("add what is omitted, or " + cure);
  }
}
