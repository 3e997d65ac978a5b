package dev.nlspec.c.header;

import static java.util.Objects.requireNonNull;

import dev.nlspec.c.CNames;
import dev.nlspec.c.Symbol;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.Spelling;
import dev.nlspec.model.Constant;
import dev.nlspec.model.Family;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Compares the symbols that stand alone: constants, the family's name and version, and group names.
 */
final class ConstantComparison {
  private static final Set<Symbol.Kind> KINDS =
      EnumSet.of(
          Symbol.Kind.FAMILY_NAME,
          Symbol.Kind.FAMILY_VERSION,
          Symbol.Kind.CONSTANT,
          Symbol.Kind.GROUP);

  private final Family family;
  private final List<Header> headers;
  private final List<Finding> out;
  private final Tally tally;

  ConstantComparison(Family family, List<Header> headers, List<Finding> out, Tally tally) {
    this.family = family;
    this.headers = headers;
    this.out = out;
    this.tally = tally;
  }

  void compare(List<Symbol> all) {
    Map<Header, Map<Symbol, Declared>> byHeader = new LinkedHashMap<>();
    for (Symbol symbol : all) {
      if (KINDS.contains(symbol.kind()) && isExpected(symbol)) {
        headers.stream()
            .filter(header -> counterpart(header, symbol) != null)
            .findFirst()
            .ifPresentOrElse(
                header ->
                    byHeader
                        .computeIfAbsent(header, key -> new IdentityHashMap<>())
                        .put(symbol, counterpart(header, symbol)),
                () -> absent(symbol));
      }
    }
    byHeader.forEach(this::compare);
  }

  /** Classic netlink has no name or version on the wire, and its groups are numbers. */
  private boolean isExpected(Symbol symbol) {
    return symbol.element() instanceof Constant constant
        ? constant.scope().equals("uapi") || constant.header() != null
        : !family.isRaw();
  }

  /** Hand-written headers mostly call the family's name and version PREFIX_GENL_NAME and so on. */
  private @Nullable Declared counterpart(Header header, Symbol symbol) {
    Declared declared = header.constant(symbol.name());
    if (declared == null && symbol.element() == null && !isNamedBySpec(symbol)) {
      String stem = CNames.upper(family.name());
      String word = symbol.kind() == Symbol.Kind.FAMILY_NAME ? "NAME" : "VERSION";
      return Stream.of(stem + "_GENL_" + word, stem + "_" + (word.equals("NAME") ? "FAMILY" : word))
          .map(header::constant)
          .filter(Objects::nonNull)
          .findFirst()
          .orElse(null);
    }
    return declared;
  }

  private boolean isNamedBySpec(Symbol symbol) {
    return switch (symbol.kind()) {
      case FAMILY_NAME -> family.source().has("c-family-name");
      case FAMILY_VERSION -> family.source().has("c-version-name");
      case GROUP -> requireNonNull(symbol.element()).source().has("c-define-name");
      default -> true;
    };
  }

  private void absent(Symbol symbol) {
    tally.add(symbol, false);
    String home =
        symbol.element() instanceof Constant constant && constant.header() != null
            ? constant.header()
            : family.uapiHeader();
    headers.stream()
        .filter(header -> header.name().equals(home) && isNamedBySpec(symbol))
        .findFirst()
        .ifPresent(
            header -> {
              List<String> names =
                  header.constants().stream()
                      .filter(other -> other.file().endsWith(home))
                      .map(Declared::name)
                      .sorted()
                      .toList();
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
                          Spelling.nearest(symbol.name(), names)
                              .map(header::constant)
                              .map(
                                  near ->
                                      "the nearest is " + near.name() + " (" + near.place() + ")")
                              .orElse(null)));
            });
  }

  private void compare(Header header, Map<Symbol, Declared> pairs) {
    Map<String, Object> values = new HashMap<>(header.strings(names(pairs, true)));
    values.putAll(header.numbers(names(pairs, false)));
    pairs.forEach(
        (symbol, declared) -> {
          Object theirs = values.get(declared.name());
          tally.add(symbol, theirs != null);
          if (theirs != null && !theirs.toString().equals(symbol.value())) {
            UnaryOperator<String> shown =
                symbol.isString() ? Phrases::quote : UnaryOperator.identity();
            out.add(
                HeaderFaults.VALUE.at(
                    symbol.span(),
                    symbol.title()
                        + " is "
                        + shown.apply(symbol.value())
                        + " in the spec, but "
                        + declared.name()
                        + " is "
                        + shown.apply(theirs.toString())
                        + " in "
                        + declared.place()));
          }
        });
  }

  private static List<String> names(Map<Symbol, Declared> pairs, boolean strings) {
    return pairs.entrySet().stream()
        .filter(pair -> pair.getKey().isString() == strings)
        .map(pair -> pair.getValue().name())
        .sorted()
        .toList();
  }
}
