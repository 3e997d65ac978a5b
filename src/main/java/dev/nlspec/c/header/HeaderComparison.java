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
import dev.nlspec.finding.Spelling;
import dev.nlspec.model.Family;
import dev.nlspec.model.Rewriter;
import dev.nlspec.model.Struct;
import dev.nlspec.yaml.Mapping;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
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
          .add(new RunComparison(linkage, link, claimed, findings));
    }
    byHeader.values().forEach(runs -> RunComparison.compare(runs, tally));
    // Few headers have names for replies, so their absence is no gap in the check.
    linkage.absentRuns().stream()
        .filter(run -> run.kind() != Symbol.Kind.REPLY)
        .forEach(run -> run.symbols().forEach(symbol -> tally.add(symbol, false)));
    for (Struct struct : family.structs()) {
      StructLink layout = linkage.layoutOf(struct);
      List<Finding> own = new ArrayList<>();
      tally.add(
          "struct", layout != null && new StructComparison(struct, layout, linkage).compare(own));
      own.forEach(
          finding ->
              findings.add(
                  finding.rule().equals(HeaderFaults.LAYOUT.id())
                      ? finding.withFix(LayoutFix.of(family, linkage, struct))
                      : finding));
      if (layout != null) {
        new MemberComparison(family, struct, layout, linkage).compare(findings);
      }
    }
    new ConstantComparison(family, linkage, findings, tally).compare();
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
    Map<String, String> keys = new LinkedHashMap<>();
    Rewriter rewriter = new Rewriter(run.family());
    Mapping owner = run.owner() == null ? run.family().operationsSource() : run.owner().source();
    if (!link.isInNamedHeader()) {
      String key = run.owner() == null ? "uapi-header" : "header";
      keys.put(key, link.header());
      rewriter.set(
          run.owner() == null ? run.family().source() : owner, key, Rewriter.text(link.header()));
    }
    if (!link.prefix().equals(run.prefix())) {
      String prefix = link.prefix().isEmpty() ? "\"\"" : Spelling.fold(link.prefix());
      keys.put("name-prefix", prefix);
      rewriter.set(owner, "name-prefix", prefix);
    }
    List<String> words =
        keys.entrySet().stream()
            .map(key -> "'" + key.getKey() + ": " + key.getValue() + "'")
            .toList();
    return HeaderFaults.UNLINKED
        .at(
            run.span(),
            run.title()
                + " matches "
                + link.prefix()
                + "* in <"
                + link.header()
                + ">; "
                + Phrases.join(words, "and")
                + " would link them")
        .withFix(
            rewriter.fix(
                "link "
                    + (run.owner() == null ? "the operations" : run.name())
                    + " to the header"));
  }
}
