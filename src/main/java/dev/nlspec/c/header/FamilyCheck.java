package dev.nlspec.c.header;

import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;

import dev.nlspec.c.CNames;
import dev.nlspec.c.Symbol;
import dev.nlspec.c.Symbols;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Severity;
import dev.nlspec.model.Element;
import dev.nlspec.model.Family;
import dev.nlspec.model.Struct;
import dev.nlspec.yaml.Mapping;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Opens the headers that one family names, and has each of its symbols compared. */
final class FamilyCheck {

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
    List<Link> links = new Linker(context, family, named, findings, tally).link(symbols);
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
      RunComparison.compare(
          own.stream()
              .map(link -> new RunComparison(family, link, values, claimed, findings))
              .toList(),
          tally);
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
