package dev.nlspec.c.header;

import dev.nlspec.c.Symbol;
import dev.nlspec.c.link.CSymbol;
import dev.nlspec.c.link.ConstantLink;
import dev.nlspec.c.link.Linkage;
import dev.nlspec.c.link.Place;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.Spelling;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Compares the symbols that stand alone: constants, the family's name and version, and group names.
 */
record ConstantComparison(Linkage linkage, List<Finding> out, Tally tally) {
  void compare() {
    for (ConstantLink constant : linkage.constants()) {
      Symbol symbol = constant.implied();
      CSymbol real = constant.link().symbol();
      String theirs = real == null ? null : real.value();
      tally.add(symbol, theirs != null);
      if (real == null && constant.home() != null) {
        absent(symbol, constant.home());
      } else if (real != null && theirs != null && !theirs.equals(symbol.value())) {
        UnaryOperator<String> shown = symbol.isString() ? Phrases::quote : UnaryOperator.identity();
        out.add(
            HeaderFaults.VALUE.at(
                symbol.span(),
                symbol.title()
                    + " is "
                    + shown.apply(symbol.value())
                    + " in the spec, but "
                    + real.name()
                    + " is "
                    + shown.apply(theirs)
                    + " in "
                    + real.place()));
      }
    }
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
