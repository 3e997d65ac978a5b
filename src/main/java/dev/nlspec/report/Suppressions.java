package dev.nlspec.report;

import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNullElse;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.finding.Span;
import dev.nlspec.model.ElementPaths;
import dev.nlspec.yaml.Document;
import dev.nlspec.yaml.Mapping;
import dev.nlspec.yaml.Node;
import dev.nlspec.yaml.Scalar;
import dev.nlspec.yaml.Sequence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The comments of one spec that switch rules off: {@code # nlspec: ignore RULE -- REASON}. */
final class Suppressions {
  private static final RuleInfo INVALID =
      RuleInfo.error("suppress/invalid", "A suppression comment is malformed")
          .because(
              "It needs `ignore` or `ignore-file`, rules that exist, and a reason after `--`. Until"
                  + " then it suppresses nothing.")
          .examples(
              """
              definitions:
                - {name: limit, type: const, value: 8}  «# nlspec: ignore unused/definition»
              """,
              """
              definitions:
                # nlspec: ignore unused/definition -- drivers use it
                - {name: limit, type: const, value: 8}
              """);
  private static final RuleInfo UNUSED =
      RuleInfo.warning("suppress/unused", "A suppression comment suppresses nothing")
          .because(
              "It would hide the next real finding. Only the command that runs the rule reports"
                  + " this, and only while the rule is on.")
          .examples(
              """
              mcast-groups:
                list:
                  «# nlspec: ignore name/space -- an old name»
                  - name: events
              """,
              """
              mcast-groups:
                list:
                  - name: events
              """);

  private static final String MARK = "nlspec:";
  private static final Pattern DIRECTIVE =
      Pattern.compile("#+\\s*" + MARK + "\\s*(\\S*)(.*)", Pattern.DOTALL);
  private static final String BEFORE_REASON = " -- ";

  /**
   * One pattern of one comment, and the lines for which it holds.
   *
   * @param spent whether the old version had it already; it then accepted an earlier break, and
   *     hides no new one
   */
  private record Suppression(Span comment, String pattern, int first, int last, boolean spent) {}

  private final Document document;
  private final Catalog catalog;
  private final List<Suppression> all = new ArrayList<>();
  private final Set<Suppression> used = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Finding> malformed = new ArrayList<>();
  private final Set<Span> spentComments = new HashSet<>();

  /** Takes the {@link #identities identities} of the comments that the old version had. */
  Suppressions(Document document, Catalog catalog, Set<String> spent) {
    this.document = document;
    this.catalog = catalog;
    if (document.root() != null && document.source().text().contains(MARK)) {
      for (Span comment : document.comments()) {
        Matcher directive = DIRECTIVE.matcher(comment.text());
        if (directive.matches()) {
          if (spent.contains(identity(document, comment))) {
            spentComments.add(comment);
          }
          read(comment, directive.group(1), directive.group(2));
        }
      }
    }
  }

  /**
   * Returns what each comment is known by in another version of the spec: its element and its text.
   */
  static Set<String> identities(Document document) {
    return document.root() == null
        ? Set.of()
        : document.comments().stream()
            .filter(comment -> comment.text().contains(MARK))
            .map(comment -> identity(document, comment))
            .collect(Collectors.toSet());
  }

  private static String identity(Document document, Span comment) {
    return ElementPaths.of(document.root(), scope(document, comment)) + " " + comment.text();
  }

  static List<RuleInfo> rules() {
    return List.of(INVALID, UNUSED);
  }

  private void read(Span comment, String verb, String rest) {
    // With a space added, dashes at the end of the line are found too.
    String[] parts = (rest + " ").split(BEFORE_REASON, 2);
    List<String> patterns = Stream.of(parts[0].split("[,\\s]+")).filter(p -> !p.isEmpty()).toList();
    String fault;
    if (!verb.equals("ignore") && !verb.equals("ignore-file")) {
      fault = quote(verb) + " is neither 'ignore' nor 'ignore-file'";
    } else if (patterns.isEmpty()) {
      fault = "the suppression names no rule";
    } else if (parts.length == 1 || parts[1].isBlank()) {
      fault = "the suppression gives no reason";
    } else {
      fault =
          patterns.stream()
              .filter(p -> catalog.covered(p).isEmpty())
              .findFirst()
              .map(catalog::unknown)
              .orElse(null);
    }
    if (fault != null) {
      malformed.add(
          INVALID.at(comment, fault).withHelp("write '# nlspec: ignore RULE[, RULE] -- REASON'"));
      return;
    }
    Span scope = verb.equals("ignore") ? scope(document, comment) : comment.source().whole();
    for (String pattern : patterns) {
      all.add(
          new Suppression(
              comment,
              pattern,
              Math.min(comment.line(), scope.line()),
              scope.endLine(),
              spentComments.contains(comment)));
    }
  }

  /** Returns the innermost list item, else the top-level key, that the comment is in or above. */
  private static Span scope(Document document, Span comment) {
    int from = comment.source().startOfLine(comment.line());
    List<Scalar> scalars = document.scalars();
    // A binary search for the first scalar that reaches the comment's line.
    int low = 0;
    int high = scalars.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (scalars.get(middle).span().end() <= from) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low == scalars.size()
        ? comment
        : enclosing(document.requireRoot(), scalars.get(low).span(), null, comment);
  }

  private static Span enclosing(Node node, Span place, @Nullable Span found, Span fallback) {
    if (node instanceof Sequence list && !list.isAlias()) {
      for (Node item : list.items()) {
        if (item.site().contains(place)) {
          return enclosing(item, place, item.site(), fallback);
        }
      }
    } else if (node instanceof Mapping mapping && !mapping.isAlias()) {
      for (Mapping.Pair pair : mapping.pairs()) {
        Span whole = place.source().span(pair.key().site().start(), pair.value().site().end());
        if (whole.contains(place)) {
          return enclosing(pair.value(), place, requireNonNullElse(found, whole), fallback);
        }
      }
    }
    return requireNonNullElse(found, fallback);
  }

  /** Returns whether a comment covers a finding, and notes that the comment is in use. */
  boolean hide(Finding finding) {
    boolean hidden = false;
    int line = finding.span().line();
    for (Suppression suppression : all) {
      if (suppression.first <= line
          && line <= suppression.last
          && Catalog.covers(suppression.pattern, finding.rule())
          && !(suppression.spent && isAboutAChange(finding.rule()))) {
        used.add(suppression);
        hidden = true;
      }
    }
    return hidden;
  }

  private boolean isAboutAChange(String rule) {
    return catalog.commandOf(rule).equals("diff");
  }

  /** Returns the findings about malformed comments, with or without those that are spent. */
  List<Finding> malformed(boolean spentToo) {
    return malformed.stream()
        .filter(fault -> spentToo || !spentComments.contains(fault.span()))
        .toList();
  }

  /** Returns a finding for each suppression that hid nothing, of those that can be judged. */
  List<Finding> unused(Predicate<String> judged) {
    List<Finding> findings = new ArrayList<>();
    for (Suppression suppression : all) {
      if (!used.contains(suppression)
          && judged.test(suppression.pattern)
          && !(suppression.spent
              && catalog.covered(suppression.pattern).stream()
                  .anyMatch(rule -> isAboutAChange(rule.id())))) {
        findings.add(
            UNUSED
                .at(
                    suppression.comment,
                    "nothing here needs " + quote(suppression.pattern) + " suppressed")
                .withHelp(
                    suppression.pattern.equals("*")
                        ? "remove it; if it is meant for a check that was skipped, name that"
                            + " check's rules"
                        : "remove it"));
      }
    }
    return findings;
  }
}
