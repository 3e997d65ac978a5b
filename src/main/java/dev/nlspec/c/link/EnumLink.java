package dev.nlspec.c.link;

import dev.nlspec.c.Symbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The C enum, or the adjacent macros, that a run of a spec links to. Internal.
 *
 * @param tag the name after {@code enum}, if there is one
 * @param header the name to include it by
 * @param prefix the prefix that the run's names have there
 * @param isMatched whether it was found by the endings of its names, and not as the spec says
 * @param isInNamedHeader whether the headers that the spec or the user names bring it in
 * @param links one for each symbol of the run
 * @param members all its members in the header's order, also those that the spec lacks
 */
public record EnumLink(
    Run run,
    @Nullable String tag,
    String header,
    String prefix,
    boolean isMatched,
    boolean isInNamedHeader,
    List<SymbolLink> links,
    List<CSymbol> members) {
  public EnumLink {
    links = List.copyOf(links);
    members = List.copyOf(members);
  }

  /** Returns the name under which a symbol of the run was looked for. */
  public String nameOf(Symbol symbol) {
    return isMatched ? Run.nameUnder(prefix, symbol) : symbol.name();
  }
}
