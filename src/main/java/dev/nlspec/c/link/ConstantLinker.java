package dev.nlspec.c.link;

import static java.util.Objects.requireNonNull;

import dev.nlspec.c.CNames;
import dev.nlspec.c.Symbol;
import dev.nlspec.model.Constant;
import dev.nlspec.model.Family;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Links the symbols that stand alone: constants, the family's name and version, and group names.
 */
final class ConstantLinker {
  private record Found(Symbol symbol, String header, Declared declared) {}

  private final Family family;
  private final FamilyHeaders headers;
  private final List<Symbol> wanted;
  private final List<Symbol> openGroups;
  private final GroupLinker groups;
  private final List<Found> found = new ArrayList<>();
  private final IdentityHashMap<Symbol, Link> links = new IdentityHashMap<>();

  /** Finds each symbol in the first of the named headers that declares it. */
  ConstantLinker(Family family, FamilyHeaders headers, List<Symbol> all) {
    this.family = family;
    this.headers = headers;
    wanted = all.stream().filter(this::isExpected).toList();
    for (Symbol symbol : wanted) {
      for (Header header : headers.named()) {
        Optional<Declared> declared = counterpart(header, symbol);
        if (declared.isPresent()) {
          found.add(new Found(symbol, header.name(), declared.get()));
          break;
        }
      }
    }
    openGroups =
        wanted.stream()
            .filter(
                symbol ->
                    symbol.kind() == Symbol.Kind.GROUP
                        && home(symbol) == null
                        && found.stream().noneMatch(each -> each.symbol.equals(symbol)))
            .toList();
    groups = new GroupLinker(family, openGroups);
  }

  private List<Found> in(Header header) {
    return found.stream().filter(each -> each.header.equals(header.name())).toList();
  }

  /** Returns the strings, or the numbers, whose values {@link #link} needs. */
  List<String> needs(Header header, boolean strings) {
    return Stream.concat(
            in(header).stream()
                .filter(each -> each.symbol.isString() == strings)
                .map(each -> each.declared.name()),
            groups.needs(header, strings).stream())
        .toList();
  }

  /** Links the symbols of one header. */
  void link(Header header, Probe.Values values) {
    groups.add(header, values);
    for (Found each : in(header)) {
      String name = each.declared.name();
      CSymbol real =
          new CSymbol(
              name,
              header.name(),
              each.declared.place(),
              values.numbers().get(name),
              values.strings().get(name));
      links.put(each.symbol, Link.to(real, name.equals(each.symbol.name())));
    }
  }

  List<ConstantLink> links() {
    return wanted.stream()
        .map(
            symbol ->
                openGroups.contains(symbol)
                    ? groups.link(symbol)
                    : new ConstantLink(
                        symbol, links.getOrDefault(symbol, Link.ABSENT), home(symbol), null))
        .toList();
  }

  /** Classic netlink has no name or version on the wire. */
  private boolean isExpected(Symbol symbol) {
    if (symbol.element() instanceof Constant constant) {
      return constant.scope().equals("uapi") || constant.header() != null;
    }
    return switch (symbol.kind()) {
      case FAMILY_NAME, FAMILY_VERSION -> !family.isRaw();
      case GROUP -> true;
      default -> false;
    };
  }

  /** Hand-written headers mostly call the family's name and version PREFIX_GENL_NAME and so on. */
  private Optional<Declared> counterpart(Header header, Symbol symbol) {
    if (family.isRaw() && symbol.kind() == Symbol.Kind.GROUP) {
      return Optional.empty();
    }
    List<String> names = new ArrayList<>(List.of(symbol.name()));
    if (symbol.element() == null && !isNamedBySpec(symbol)) {
      String stem = CNames.upper(family.name());
      names.addAll(
          symbol.kind() == Symbol.Kind.FAMILY_NAME
              ? List.of(stem + "_GENL_NAME", stem + "_FAMILY")
              : List.of(stem + "_GENL_VERSION", stem + "_VERSION"));
    }
    return names.stream().map(header.constants()::get).filter(Objects::nonNull).findFirst();
  }

  private boolean isNamedBySpec(Symbol symbol) {
    return switch (symbol.kind()) {
      case FAMILY_NAME -> family.source().has("c-family-name");
      case FAMILY_VERSION -> family.source().has("c-version-name");
      case GROUP ->
          !family.isRaw() && requireNonNull(symbol.element()).source().has("c-define-name");
      default -> true;
    };
  }

  private @Nullable String home(Symbol symbol) {
    String home =
        symbol.element() instanceof Constant constant && constant.header() != null
            ? headers.nameOf(constant.header())
            : headers.own();
    return headers.isNamed(home) && isNamedBySpec(symbol) ? home : null;
  }
}
