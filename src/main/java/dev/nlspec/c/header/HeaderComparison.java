package dev.nlspec.c.header;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.c.Symbol;
import dev.nlspec.c.link.EnumLink;
import dev.nlspec.c.link.Linkage;
import dev.nlspec.c.link.Run;
import dev.nlspec.c.link.StructLink;
import dev.nlspec.c.link.UnopenedHeader;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.Severity;
import dev.nlspec.model.Family;
import dev.nlspec.model.Struct;
import dev.nlspec.yaml.Mapping;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * The differences between a family and its headers. Internal.
 *
 * @param tally how much could be compared
 */
public record HeaderComparison(List<Finding> findings, Tally tally) {
  /** Compares a family with its linkage. It runs no compiler and reads no file. */
  public static HeaderComparison of(Family family, Linkage linkage) {
    List<Finding> findings = new ArrayList<>();
    Tally tally = new Tally();
    linkage.unopened().forEach(header -> findings.add(unusable(family, header)));
    Set<String> claimed = new HashSet<>();
    for (EnumLink link : linkage.enums()) {
      link.run().symbols().forEach(symbol -> claimed.add(link.nameOf(symbol)));
      if (link.isMatched()) {
        findings.add(unlinked(link));
      }
    }
    Map<String, List<RunComparison>> byHeader = new LinkedHashMap<>();
    for (EnumLink link : linkage.enums()) {
      byHeader
          .computeIfAbsent(link.header(), header -> new ArrayList<>())
          .add(new RunComparison(family, link, claimed, findings));
    }
    byHeader.values().forEach(runs -> RunComparison.compare(runs, tally));
    // Few headers have names for replies, so their absence is no gap in the check.
    linkage.absentRuns().stream()
        .filter(run -> run.kind() != Symbol.Kind.REPLY)
        .forEach(run -> run.symbols().forEach(symbol -> tally.add(symbol, false)));
    for (Struct struct : family.structs()) {
      StructLink layout = linkage.layoutOf(struct);
      tally.add(
          "struct",
          layout != null && new StructComparison(struct, layout, linkage).compare(findings));
      if (layout != null) {
        new MemberComparison(struct, layout, linkage).compare(findings);
      }
    }
    new ConstantComparison(linkage, findings, tally).compare();
    new Gaps(family, linkage, findings).report();
    return new HeaderComparison(List.copyOf(findings), tally);
  }

  private static Finding unusable(Family family, UnopenedHeader header) {
    Mapping owner = header.owner() == null ? family.source() : header.owner().source();
    String key = header.owner() == null ? "uapi-header" : "header";
    String why =
        switch (header.cause()) {
          case INTERNAL -> " is not a uAPI header";
          case MISSING -> " was not found";
          case BROKEN -> " does not compile: " + header.compilerError();
        };
    Finding finding =
        HeaderFaults.UNUSABLE.at(
            owner.valueSpan(key),
            (owner.has(key) ? "header " : "the default header ") + quote(header.name()) + why);
    return header.cause() == UnopenedHeader.Cause.INTERNAL || !owner.has(key)
        ? finding.withSeverity(Severity.NOTE)
        : finding;
  }

  private static Finding unlinked(EnumLink link) {
    Run run = link.run();
    List<String> keys = new ArrayList<>();
    if (!link.isInNamedHeader()) {
      String key = run.kind() == Symbol.Kind.OPERATION ? "uapi-header" : "header";
      keys.add("'" + key + ": " + link.header() + "'");
    }
    if (!link.prefix().equals(run.prefix())) {
      String prefix = link.prefix().toLowerCase(Locale.ROOT).replace('_', '-');
      keys.add("'name-prefix: " + (prefix.isEmpty() ? "\"\"" : prefix) + "'");
    }
    return HeaderFaults.UNLINKED.at(
        run.span(),
        run.title()
            + " matches "
            + link.prefix()
            + "* in <"
            + link.header()
            + ">; "
            + Phrases.join(keys, "and")
            + " would link them");
  }
}
