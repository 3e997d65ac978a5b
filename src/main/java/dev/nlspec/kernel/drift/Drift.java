package dev.nlspec.kernel.drift;

import static dev.nlspec.finding.Phrases.count;
import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Severity;
import dev.nlspec.finding.Spelling;
import dev.nlspec.kernel.KernelFamily;
import dev.nlspec.kernel.Snapshot;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Element;
import dev.nlspec.model.Family;
import dev.nlspec.model.Operation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The outcome of comparing one spec with one kernel. */
public final class Drift {
  /**
   * What a kernel shows of an operation or of a request's attribute, from least to most telling.
   */
  public enum Support {
    UNKNOWN,
    NO,
    YES,
    DIFFERS
  }

  private final List<Finding> findings = new ArrayList<>();
  private final IdentityHashMap<Element, Support> support = new IdentityHashMap<>();

  /** The place in {@link #findings} of the one finding of each cause. */
  private final Map<String, Integer> causes = new HashMap<>();

  /** Why nothing was compared; empty if something was. */
  private String reason = "";

  private Drift() {}

  /** Compares a family; {@code required} makes its absence an error. */
  public static Drift of(Family family, Snapshot snapshot, boolean required) {
    Drift drift = new Drift();
    KernelFamily theirs = snapshot.families().get(family.name());
    if (family.isRaw()) {
      drift.reason = "classic netlink has no policy dump";
      drift.add(
          DriftFaults.UNVERIFIED
              .at(
                  family.source().valueSpan("protocol"),
                  "a netlink-raw family has no policy dump to compare with")
              .withHelp("'check-kernel --replies' checks its replies"));
    } else if (theirs == null) {
      drift.reason = "absent from the kernel";
      family.operations().stream()
          .filter(Operation::isCall)
          .forEach(operation -> drift.mark(operation, Support.NO));
      drift.add(
          DriftFaults.ABSENT
              .at(family.source().head(), "the kernel has no family " + quote(family.name()))
              .withSeverity(required ? Severity.ERROR : Severity.NOTE)
              .withHelp(
                  Spelling.within(1, family.name(), snapshot.families().keySet())
                      .map(near -> "it has " + quote(near))
                      .orElse("it may be in a module that is not loaded")));
    } else {
      new FamilyComparison(family, theirs, snapshot.config(), drift).compare();
    }
    return drift;
  }

  void add(Finding finding) {
    findings.add(finding);
  }

  /** Adds a finding about an element that the kernel has. */
  void add(Element element, Finding finding) {
    add(finding);
    mark(element, supportAfter(finding));
  }

  /** Adds a finding. A later one with the same cause only adds its place to the first. */
  void addOnce(String cause, Element element, Finding finding) {
    mark(element, supportAfter(finding));
    Integer first = causes.putIfAbsent(cause, findings.size());
    if (first == null) {
      add(finding);
      return;
    }
    Finding kept = findings.get(first);
    if (!kept.span().equals(finding.span())
        && kept.related().stream().noneMatch(other -> other.span().equals(finding.span()))) {
      findings.set(first, kept.withRelated(finding.span(), "and so has " + quote(element.name())));
    }
  }

  private static Support supportAfter(Finding finding) {
    return finding.severity() == Severity.NOTE ? Support.YES : Support.DIFFERS;
  }

  /** Of several marks on one element, the latest in the order of {@link Support} stays. */
  void mark(Element element, Support state) {
    support.merge(key(element), state, (a, b) -> a.compareTo(b) > 0 ? a : b);
  }

  private static Element key(Element element) {
    return element instanceof Attribute attribute ? attribute.origin() : element;
  }

  public List<Finding> findings() {
    return Finding.inOrder(findings);
  }

  /** Returns what is known of an element, or nothing if it is no operation and in no request. */
  public Optional<Support> support(Element element) {
    return Optional.ofNullable(support.get(key(element)));
  }

  /** Returns whether the kernel has the family, so that there was something to compare. */
  public boolean isCompared() {
    return reason.isEmpty();
  }

  /** Returns how much was verified, in words. */
  public String coverage() {
    return isCompared()
        ? "verified "
            + share(Operation.class, "operation")
            + " and "
            + share(Attribute.class, "request attribute")
        : "policy not verified: " + reason;
  }

  private String share(Class<? extends Element> kind, String noun) {
    List<Support> states =
        support.entrySet().stream()
            .filter(entry -> kind.isInstance(entry.getKey()))
            .map(Map.Entry::getValue)
            .toList();
    return states.stream().filter(state -> state == Support.YES || state == Support.DIFFERS).count()
        + " of "
        + count(states.size(), noun);
  }
}
