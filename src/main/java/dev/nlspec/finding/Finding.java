package dev.nlspec.finding;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a check has to say about a spec.
 *
 * @param path the element concerned, by name, as in {@code operations/get/do/reply/nat-dst}
 * @param related the other places involved
 */
public record Finding(
    String rule,
    Severity severity,
    String message,
    Span span,
    String path,
    @Nullable String help,
    List<Related> related,
    @Nullable Fix fix) {

  /** Another place that a finding involves, and the part it plays. */
  public record Related(Span span, String label) {}

  /** Reading order, in which findings that say the same at one place are equal. */
  public static final Comparator<Finding> ORDER = Finding::compare;

  public Finding withSeverity(Severity value) {
    return new Finding(rule, value, message, span, path, help, related, fix);
  }

  /** Internal. */
  public Finding withSpan(Span value) {
    return new Finding(rule, severity, message, value, path, help, related, fix);
  }

  public Finding withPath(String value) {
    return new Finding(rule, severity, message, span, value, help, related, fix);
  }

  public Finding withHelp(@Nullable String value) {
    return new Finding(rule, severity, message, span, path, value, related, fix);
  }

  public Finding withFix(@Nullable Fix value) {
    return new Finding(rule, severity, message, span, path, help, related, value);
  }

  public Finding withRelated(Span place, String label) {
    List<Related> more = new ArrayList<>(related);
    more.add(new Related(place, label));
    return new Finding(rule, severity, message, span, path, help, List.copyOf(more), fix);
  }

  /** Returns findings in reading order, with one copy of those that say the same at one place. */
  public static List<Finding> inOrder(Collection<Finding> findings) {
    Set<Finding> sorted = new TreeSet<>(ORDER);
    sorted.addAll(findings);
    return List.copyOf(sorted);
  }

  private static int compare(Finding a, Finding b) {
    int order = a.span.source().name().compareTo(b.span.source().name());
    if (order == 0) {
      order = Integer.compare(a.span.start(), b.span.start());
    }
    if (order == 0) {
      order = a.rule.compareTo(b.rule);
    }
    return order == 0 ? a.message.compareTo(b.message) : order;
  }
}
