package dev.nlspec.c.header;

import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;

import dev.nlspec.c.Symbol;
import dev.nlspec.c.link.CSymbol;
import dev.nlspec.c.link.ConstantLink;
import dev.nlspec.c.link.Linkage;
import dev.nlspec.c.link.Place;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Fix;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.Spelling;
import dev.nlspec.model.Element;
import dev.nlspec.model.Family;
import dev.nlspec.model.Group;
import dev.nlspec.model.Rewriter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Compares the symbols that stand alone: constants, the family's name and version, and group names.
 */
record ConstantComparison(Family family, Linkage linkage, List<Finding> out, Tally tally) {
  void compare() {
    for (ConstantLink constant : linkage.constants()) {
      Symbol symbol = constant.implied();
      CSymbol real = constant.link().symbol();
      String theirs = real == null ? null : real.value();
      tally.add(symbol, theirs != null);
      // A classic family's group is a number, which the spec need not give.
      boolean numbered = symbol.element() instanceof Group && real != null && real.number() != null;
      String ours =
          numbered && symbol.element() instanceof Group group
              ? Objects.toString(group.value(), theirs)
              : symbol.value();
      if (real == null && constant.home() != null) {
        absent(symbol, constant.home());
      } else if (constant.nearest() != null) {
        misspelt(symbol, constant.nearest());
      } else if (real != null && theirs != null && !theirs.equals(ours)) {
        UnaryOperator<String> shown =
            symbol.isString() && !numbered ? Phrases::quote : UnaryOperator.identity();
        out.add(
            HeaderFaults.VALUE
                .at(
                    symbol.span(),
                    symbol.title()
                        + " is "
                        + shown.apply(ours)
                        + " in the spec, but "
                        + real.name()
                        + " is "
                        + shown.apply(theirs)
                        + " in "
                        + real.place())
                .withFix(valueFix(symbol, real)));
      }
    }
  }

  /** A name on the wire is no value to correct: another one makes another family or group. */
  private @Nullable Fix valueFix(Symbol symbol, CSymbol real) {
    Element element = symbol.element();
    if (real.number() == null) {
      return null;
    }
    return element == null
        ? new Rewriter(family)
            .set(family.source(), "version", real.number())
            .fix("correct the version")
        : new Rewriter(family)
            .set(element.source(), "value", real.number())
            .fix("correct the value of " + element.name());
  }

  private void misspelt(Symbol group, CSymbol nearest) {
    String name = nearest.text() != null ? nearest.text() : Spelling.fold(nearest.name());
    out.add(
        HeaderFaults.NAME
            .at(
                group.span(),
                "<"
                    + nearest.header()
                    + "> has no "
                    + group.title()
                    + ", but has "
                    + nearest.name()
                    + " ("
                    + nearest.place()
                    + ")")
            .withHelp("did you mean " + quote(name) + "?")
            .withFix(Leftovers.renaming(family, requireNonNull(group.element()), name)));
  }

  private void absent(Symbol symbol, String home) {
    Map<String, Place> names = linkage.constantsIn(home);
    out.add(
        HeaderFaults.NAME
            .at(
                symbol.span(),
                "<"
                    + home
                    + "> has no "
                    + Phrases.visible(symbol.name())
                    + " for "
                    + symbol.title())
            .withHelp(
                Spelling.nearest(symbol.name(), names.keySet())
                    .map(near -> "the nearest is " + near + " (" + names.get(near) + ")")
                    .orElse(null)));
  }
}
