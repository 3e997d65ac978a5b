package dev.nlspec.editor;

import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.nlspec.c.CNames;
import dev.nlspec.engine.Loaded;
import dev.nlspec.finding.Edit;
import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Severity;
import dev.nlspec.finding.Span;
import dev.nlspec.finding.Spelling;
import dev.nlspec.model.Constant;
import dev.nlspec.model.Definition;
import dev.nlspec.model.Element;
import dev.nlspec.model.Family;
import dev.nlspec.model.Format;
import dev.nlspec.model.Index;
import dev.nlspec.model.Rewriter;
import dev.nlspec.model.Spec;
import dev.nlspec.model.Use;
import dev.nlspec.yaml.Document;
import dev.nlspec.yaml.Scalar;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** Renames an element, and makes sure on the renamed text that nothing else has changed. */
final class Renaming {
  /** The warnings that a new name must not bring; no error may come either. */
  private static final Set<String> CLASHES =
      Set.of("c/duplicate-name", "c/invalid-name", "message/header-clash");

  private final Loaded loaded;
  private final Family family;
  private final Index index;
  private final Element element;
  private final List<Span> spans;

  /** The values in which the spans lie, by the spans' starts. */
  private final Map<Integer, Scalar> values = new HashMap<>();

  Renaming(Loaded loaded, Family family, Element element) {
    this.loaded = loaded;
    this.family = family;
    this.index = Index.of(family);
    this.element = element;
    this.spans = index.spansOf(element);
    index.uses().forEach(use -> values.put(use.span().start(), use.written()));
    index
        .elements()
        .forEach(each -> values.put(Index.declarationOf(each).start(), Index.nameOf(each)));
  }

  /** Returns a name as YAML text, in quotes only if some reader would take it for no string. */
  static String yaml(String name) {
    boolean wordAfterDigits =
        name.matches("\\d[\\w-]*")
            && !name.matches("(?i)[\\d_]+(e-?\\d+)?|0[box][\\p{XDigit}_]+|\\d{4}-\\d\\d?-\\d\\d?");
    return wordAfterDigits ? name : Rewriter.text(name);
  }

  /** Returns why the element cannot take any other name. */
  Optional<String> obstacle() {
    Set<Span> names = new HashSet<>();
    index.uses().forEach(use -> names.add(use.written().site()));
    index.elements().forEach(each -> names.add(Index.nameOf(each).site()));
    return new Navigation(family)
        .aliases().stream()
            .filter(
                alias -> alias instanceof Scalar && spans.stream().anyMatch(alias.span()::contains))
            .flatMap(alias -> Stream.of(alias.span(), alias.site()))
            .filter(site -> !names.contains(site))
            .findFirst()
            .map(
                site ->
                    "an alias ties this name to the value on line "
                        + site.line()
                        + ", which would change too; write the name out first");
  }

  Answer<List<Edit>> to(String name) {
    if (name.equals(element.name())) {
      return new Answer.Given<>(List.of());
    }
    List<Edit> edits = spans.stream().map(span -> edit(span, name)).toList();
    return obstacle()
        .or(() -> misspelling(name))
        .or(() -> namesake(name))
        .or(() -> harm(edits).map(harm -> "with the name " + quote(name) + ", " + harm))
        .<Answer<List<Edit>>>map(Answer.Refused::new)
        .orElseGet(() -> new Answer.Given<>(edits));
  }

  private Edit edit(Span span, String name) {
    Scalar value = requireNonNull(values.get(span.start()));
    // A limit may spell its constant as C does.
    boolean inC =
        element instanceof Constant
            && !span.text().equals(element.name())
            && span.text().equals(CNames.upper(element.name()))
            && name.equals(Spelling.fold(name));
    String text = inC ? CNames.upper(name) : name;
    return new Edit(span, value.isPlain() && value.span().equals(span) ? yaml(text) : text);
  }

  /** A format's name is a string on the wire, and no name in C. */
  private Optional<String> misspelling(String name) {
    return name.matches(element instanceof Format ? "\\w[\\w./+-]*" : "\\w[\\w-]*")
        ? Optional.empty()
        : Optional.of(
            quote(name)
                + " is no name: start with a letter or a digit, and go on with those or '-'");
  }

  private Optional<String> namesake(String name) {
    Set<Span> renamed = new HashSet<>(spans);
    List<Element> rivals =
        index.elements().stream().filter(other -> other.name().equals(name)).toList();
    return index.elements().stream()
        .filter(each -> renamed.contains(Index.declarationOf(each)))
        .flatMap(each -> rivals.stream().filter(other -> shareList(each, other)))
        .findFirst()
        .map(other -> other.title() + " exists already, on line " + other.span().line());
  }

  private boolean shareList(Element one, Element other) {
    Element owner = index.ownerOf(one);
    return owner != null
        ? Index.membersOf(owner).stream().anyMatch(member -> member.source().equals(other.source()))
        : one.getClass().equals(other.getClass())
            || (one instanceof Definition && other instanceof Definition);
  }

  /** Makes the edits on a copy, and returns what they would break. */
  private Optional<String> harm(List<Edit> edits) {
    Spec before = loaded.spec();
    Spec after =
        Spec.of(before.file(), Document.parse(Edit.apply(before.document().source(), edits)));
    Family renamed = after.family();
    if (renamed == null) {
      return Optional.of(after.faults().get(0).message());
    }
    try {
      return newFault(after).or(() -> capture(renamed, edits));
    } catch (Failure e) {
      return Optional.of("the spec cannot be checked: " + e.getMessage());
    }
  }

  private Optional<String> newFault(Spec after) {
    List<Finding> now = faults(after);
    List<Finding> old = now.isEmpty() ? now : faults(loaded.spec());
    Set<String> known = old.stream().map(Finding::message).collect(toSet());
    return now.stream()
        .filter(fault -> count(now, fault.rule()) > count(old, fault.rule()))
        .min(Comparator.comparing(fault -> known.contains(fault.message())))
        .map(fault -> fault.message() + " [" + fault.rule() + "]");
  }

  private static long count(List<Finding> findings, String rule) {
    return findings.stream().filter(finding -> finding.rule().equals(rule)).count();
  }

  private List<Finding> faults(Spec version) {
    return loaded.findingsIn(version, rule -> forbids(rule.id(), rule.severity())).stream()
        .filter(finding -> forbids(finding.rule(), finding.severity()))
        .toList();
  }

  private static boolean forbids(String rule, Severity severity) {
    return CLASHES.contains(rule) || severity == Severity.ERROR;
  }

  /**
   * Returns the use whose meaning the new name would change. A field may hide a selector further
   * out, and a constant a built-in limit such as u32-max.
   */
  private Optional<String> capture(Family renamed, List<Edit> edits) {
    IntUnaryOperator shift =
        offset ->
            offset
                + edits.stream()
                    .filter(edit -> edit.span().start() < offset)
                    .mapToInt(edit -> edit.replacement().length() - edit.span().text().length())
                    .sum();
    Map<Integer, Set<Integer>> before = meanings(index, shift);
    Map<Integer, Set<Integer>> after = meanings(Index.of(renamed), offset -> offset);
    for (Use use : Index.of(renamed).uses()) {
      int place = use.written().span().start();
      Set<Integer> meant = before.get(place);
      // A name that stood for nothing may come to resolve: that is one reason to rename.
      if (meant == null
          ? use.kind() == Use.Kind.PROPERTY
          : !meant.isEmpty() && !meant.equals(after.get(place))) {
        return Optional.of(
            "the "
                + quote(use.key())
                + " on line "
                + use.span().line()
                + " would stand for something else");
      }
    }
    return Optional.empty();
  }

  /** Returns where the targets of each use are, by the place of the use. */
  private static Map<Integer, Set<Integer>> meanings(Index index, IntUnaryOperator shift) {
    Map<Integer, Set<Integer>> meanings = new HashMap<>();
    for (Use use : index.uses()) {
      Set<Integer> targets =
          meanings.computeIfAbsent(
              shift.applyAsInt(use.written().span().start()), place -> new HashSet<>());
      use.targets()
          .forEach(target -> targets.add(shift.applyAsInt(target.source().span().start())));
    }
    return meanings;
  }
}
