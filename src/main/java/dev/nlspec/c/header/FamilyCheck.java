package dev.nlspec.c.header;

import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;

import dev.nlspec.c.CNames;
import dev.nlspec.c.Symbol;
import dev.nlspec.c.Symbols;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.Severity;
import dev.nlspec.model.Element;
import dev.nlspec.model.Family;
import dev.nlspec.model.Struct;
import dev.nlspec.yaml.Mapping;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the headers of one family's symbols, and has each of them compared. */
final class FamilyCheck {
  private static final int BEYOND_CHANCE = 12;

  private final HeaderCheck context;
  private final Family family;
  private final List<Symbol> symbols;
  private final Map<String, Header> named = new LinkedHashMap<>();
  private final List<Finding> findings = new ArrayList<>();
  private final Tally tally = new Tally();

  FamilyCheck(HeaderCheck context, Family family) {
    this.context = context;
    this.family = family;
    this.symbols = Symbols.of(family);
  }

  HeaderCheck.Result run() {
    open(family.uapiHeader(), family.source(), "uapi-header");
    Stream.<Element>concat(family.definitions().stream(), family.sets().stream())
        .filter(element -> element.source().scalar("header") != null)
        .forEach(element -> open(element.source().text("header", ""), element.source(), "header"));
    context.included().forEach(name -> named.put(name, context.header(name)));
    named.values().removeIf(header -> header.fault() != null);
    List<Link> links = link();
    Set<Header> headers = new LinkedHashSet<>(named.values());
    Set<String> claimed = new HashSet<>();
    for (Link link : links) {
      headers.add(link.header());
      link.run().symbols().forEach(symbol -> claimed.add(link.nameOf(symbol)));
    }
    List<StructComparison> structs = structs(headers);
    for (Header header : headers) {
      List<Link> own = links.stream().filter(link -> link.header().equals(header)).toList();
      List<StructComparison> layouts =
          structs.stream().filter(struct -> struct.header().equals(header)).toList();
      Map<String, BigInteger> values =
          header.numbers(
              Stream.concat(
                      own.stream().flatMap(Link::needs),
                      layouts.stream().flatMap(StructComparison::needs))
                  .toList());
      own.forEach(
          link -> new RunComparison(family, link, values, claimed, findings).compare(tally));
      layouts.forEach(layout -> tally.add("struct", layout.compare(values, findings)));
    }
    new ConstantComparison(family, List.copyOf(named.values()), findings, tally).compare(symbols);
    return new HeaderCheck.Result(findings, tally);
  }

  private void open(String name, Mapping owner, String key) {
    Toolchain toolchain = context.toolchain();
    if (named.containsKey(name)) {
      return;
    }
    String fault = toolchain.has(name) ? named.computeIfAbsent(name, context::header).fault() : "";
    if (fault == null || (!owner.has(key) && !context.included().isEmpty())) {
      return;
    }
    boolean internal =
        fault.isEmpty()
            && (toolchain.isInternal(name) || !owner.text("scope", "uapi").equals("uapi"));
    String why =
        internal
            ? " is not a uAPI header"
            : fault.isEmpty() ? " was not found" : " does not compile: " + fault;
    Finding finding =
        HeaderFaults.UNUSABLE.at(
            owner.valueSpan(key),
            (owner.has(key) ? "header " : "the default header ") + quote(name) + why);
    findings.add(internal || !owner.has(key) ? finding.withSeverity(Severity.NOTE) : finding);
  }

  private List<Link> link() {
    List<Link> links = new ArrayList<>();
    List<Run> open = new ArrayList<>();
    for (Run run : Run.of(family, symbols)) {
      Optional<Link> link =
          named.values().stream()
              .map(header -> new Link(run, header, run.prefix(), false))
              .max(Comparator.comparingLong(Link::hits));
      if (link.isPresent() && link.get().hits() * 2 >= run.symbols().size()) {
        links.add(link.get());
      } else if (run.kind() != Symbol.Kind.REPLY) {
        open.add(run);
      }
    }
    // Each run that is found makes its header a likelier home for the others.
    Set<String> home = new HashSet<>(named.keySet());
    int known;
    do {
      known = home.size();
      for (Run run : List.copyOf(open)) {
        guess(run, home)
            .ifPresent(
                link -> {
                  links.add(link);
                  open.remove(run);
                  home.add(link.header().name());
                });
      }
    } while (home.size() > known);
    for (Run run : open) {
      partly(run)
          .ifPresentOrElse(
              links::add, () -> run.symbols().forEach(symbol -> tally.add(symbol, false)));
    }
    return links;
  }

  /** A few names of a run may exist as they are, as when the header is much older than the spec. */
  private Optional<Link> partly(Run run) {
    return named.values().stream()
        .map(header -> new Link(run, header, run.prefix(), false))
        .filter(link -> link.hits() > 0)
        .findFirst();
  }

  private Optional<Link> guess(Run run, Set<String> home) {
    Optional<Link> found =
        context
            .index()
            .find(run, home)
            .map(guess -> new Link(run, context.header(guess.header()), guess.prefix(), true))
            .filter(
                link ->
                    link.hits() > 0 && (home.contains(link.header().name()) || isCredible(link)));
    found.ifPresent(
        link -> {
          List<String> keys = new ArrayList<>();
          boolean reachable =
              named.values().stream()
                  .anyMatch(
                      header -> new Link(run, header, link.prefix(), true).hits() == link.hits());
          if (!reachable) {
            keys.add(
                "'"
                    + (run.kind() == Symbol.Kind.OPERATION ? "uapi-header" : "header")
                    + ": "
                    + link.header().name()
                    + "'");
          }
          if (!link.prefix().equals(run.prefix())) {
            keys.add(
                "'name-prefix: "
                    + (link.prefix().isEmpty()
                        ? "\"\""
                        : link.prefix().toLowerCase(Locale.ROOT).replace('_', '-'))
                    + "'");
          }
          findings.add(
              HeaderFaults.UNLINKED.at(
                  run.span(),
                  run.title()
                      + " matches "
                      + link.prefix()
                      + "* in <"
                      + link.header().name()
                      + ">; "
                      + Phrases.join(keys, "and")
                      + " would link them"));
        });
    return found;
  }

  /**
   * Away from the family's headers, a few names may be chance: most of the values have to agree
   * too.
   */
  private boolean isCredible(Link link) {
    if (link.hits() >= BEYOND_CHANCE
        || EndingIndex.shareAWord(
            family.name(), link.prefix() + link.header().name().replaceFirst("^linux", ""))) {
      return true;
    }
    Map<String, BigInteger> values = link.header().numbers(link.needs().toList());
    long agreeing =
        link.run().symbols().stream()
            .filter(
                symbol -> symbol.value().equals(String.valueOf(values.get(link.nameOf(symbol)))))
            .count();
    return agreeing * 2 > link.hits();
  }

  private List<StructComparison> structs(Set<Header> headers) {
    List<StructComparison> found = new ArrayList<>();
    for (Struct struct : family.structs()) {
      String tag = CNames.lower(struct.name());
      headers.stream()
          .filter(header -> header.struct(tag) != null)
          .findFirst()
          .ifPresentOrElse(
              header ->
                  found.add(
                      new StructComparison(struct, header, requireNonNull(header.struct(tag)))),
              () -> tally.add("struct", false));
    }
    return found;
  }
}
