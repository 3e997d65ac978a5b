package dev.nlspec.compat;

import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.finding.Severity;
import dev.nlspec.finding.Span;
import dev.nlspec.finding.Spelling;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Definition;
import dev.nlspec.model.Element;
import dev.nlspec.model.ElementPaths;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Family;
import dev.nlspec.model.Group;
import dev.nlspec.model.Index;
import dev.nlspec.model.Operation;
import dev.nlspec.model.SubMessage;
import dev.nlspec.model.Use;
import dev.nlspec.policy.RequestInputs;
import dev.nlspec.yaml.Scalar;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Two versions of a family, with their sets, definitions and operations paired, and the findings so
 * far.
 */
final class Versions {
  final Family old;
  final Family now;
  final Pairing<AttributeSet> sets;
  final Pairing<Definition> definitions;
  final Pairing<SubMessage> subMessages;
  final Pairing<Operation> operations;
  private final Map<String, Pairing<Attribute>> attributes = new HashMap<>();
  private final Deque<AttributeSet> unfollowed = new ArrayDeque<>();
  private final List<Finding> findings = new ArrayList<>();
  private @Nullable RequestInputs inputs;

  /** Pairs the elements by name. A renamed one is recognised by the place where it is used. */
  Versions(Family old, Family now) {
    this.old = old;
    this.now = now;
    sets = new Pairing<>(old.sets().list(), now.sets().list());
    definitions = new Pairing<>(old.definitions().list(), now.definitions().list());
    subMessages = new Pairing<>(old.subMessages().list(), now.subMessages().list());
    operations =
        new Pairing<>(old.operations().list(), now.operations().list())
            .by(
                operation ->
                    operation.isNotification()
                        ? "from " + operation.replyId()
                        : operation.requestId());
    sets.forEach((was, is) -> unfollowed.add(was));
    subMessages.forEach(this::followFormats);
    operations.forEach(
        (was, is) -> {
          pairSets(old.setOf(was), now.setOf(is));
          pairDefinitions(was.fixedHeader(), is.fixedHeader());
        });
    followSets();
    sets.by(
        set ->
            set.attributes().isEmpty()
                ? null
                : set.attributes().stream().map(a -> Spelling.fold(a.name())).toList());
    definitions.by(
        definition ->
            definition instanceof Enumeration values && !values.entries().isEmpty()
                ? List.copyOf(values.entries().names())
                : null);
  }

  Pairing<Group> groups() {
    return new Pairing<>(old.groups().list(), now.groups().list()).by(Group::value);
  }

  private void pairSets(@Nullable AttributeSet was, @Nullable AttributeSet is) {
    if (sets.pair(was, is)) {
      unfollowed.add(requireNonNull(was));
    }
  }

  private void pairDefinitions(@Nullable Scalar was, @Nullable Scalar is) {
    definitions.pair(old.definitions().find(was), now.definitions().find(is));
  }

  private void followSets() {
    while (!unfollowed.isEmpty()) {
      AttributeSet set = unfollowed.remove();
      pairSets(
          old.sets().find(set.subsetOf()),
          now.sets().find(requireNonNull(sets.now(set)).subsetOf()));
      attributesOf(set)
          .forEach(
              (was, is) -> {
                pairSets(old.sets().find(was.nestedSet()), now.sets().find(is.nestedSet()));
                pairDefinitions(was.enumName(), is.enumName());
                pairDefinitions(was.structName(), is.structName());
                SubMessage before = old.subMessages().find(was.subMessage());
                SubMessage after = now.subMessages().find(is.subMessage());
                if (subMessages.pair(before, after)) {
                  followFormats(requireNonNull(before), requireNonNull(after));
                }
              });
    }
  }

  private void followFormats(SubMessage before, SubMessage after) {
    new Pairing<>(before.formats().list(), after.formats().list())
        .forEach(
            (was, is) -> {
              pairSets(old.sets().find(was.attributeSet()), now.sets().find(is.attributeSet()));
              pairDefinitions(was.fixedHeader(), is.fixedHeader());
            });
  }

  /** Returns the pairing of the attributes of an old set that has a new version. */
  Pairing<Attribute> attributesOf(AttributeSet set) {
    return attributes.computeIfAbsent(
        set.name(), name -> pairAttributes(set, requireNonNull(sets.now(set))));
  }

  /**
   * Pairs a renamed attribute by its id. If an insertion or a removal has also shifted it, it is
   * paired by its traits: its type, its predecessor and the operations that list it.
   */
  private Pairing<Attribute> pairAttributes(AttributeSet was, AttributeSet is) {
    Pairing<Attribute> pairing = new Pairing<>(was.attributes().list(), is.attributes().list());
    if (pairing.removed().isEmpty() || pairing.added().isEmpty()) {
      return pairing;
    }
    IdentityHashMap<Attribute, List<Object>> traits = new IdentityHashMap<>();
    noteTraits(traits, old, pairing.before(), pairing::now);
    noteTraits(
        traits,
        now,
        pairing.after(),
        attribute -> pairing.old(attribute) == null ? null : attribute);
    // A filler in the place of an attribute says that it is retired, and not renamed.
    Set<Long> retired =
        pairing.added().stream()
            .filter(attribute -> attribute.type().isFiller())
            .map(Attribute::id)
            .collect(Collectors.toSet());
    return pairing
        .by(attribute -> Arrays.asList(attribute.id(), traits.get(attribute)))
        .by(attribute -> retired.contains(attribute.id()) ? null : traits.get(attribute))
        .by(Attribute::id);
  }

  /** Notes the traits of each listed attribute for which {@code kept} gives no new version. */
  private static void noteTraits(
      Map<Attribute, List<Object>> traits,
      Family family,
      List<Attribute> attributes,
      Function<Attribute, @Nullable Attribute> kept) {
    String follows = "";
    for (Attribute attribute : attributes) {
      Attribute version = kept.apply(attribute);
      if (version != null) {
        follows = version.name();
        continue;
      }
      List<String> users =
          Index.of(family).usesOf(attribute.origin()).stream()
              .map(Use::from)
              .filter(Operation.class::isInstance)
              .map(user -> ((Operation) user).name())
              .sorted()
              .toList();
      if (!users.isEmpty()) {
        traits.put(attribute, List.of(attribute.fullTypeWord(), follows, users));
      }
    }
  }

  /** Returns whether two attributes that are paired have nothing but their id in common. */
  boolean isReuse(Attribute was, Attribute is) {
    return !Spelling.fold(was.name()).equals(Spelling.fold(is.name()))
        && !new FieldDiff(this, was, is).keepsBytes();
  }

  /** Returns the attribute that now defines the id of an old one, if there is one. */
  @Nullable Attribute successor(Attribute attribute) {
    AttributeSet root = requireNonNull(old.sets().get(attribute.origin().set()));
    Attribute found = sets.now(root) == null ? null : attributesOf(root).now(attribute.origin());
    return found == null ? null : found.origin();
  }

  /** Returns whether a request of the old version could hold an attribute, at any depth. */
  boolean wasInput(Attribute attribute) {
    if (inputs == null) {
      inputs = new RequestInputs(old);
    }
    return inputs.canHold(attribute);
  }

  /** Returns the first wire break that a comparison finds, and keeps none of its findings. */
  Optional<Finding> firstBreak(Runnable comparison) {
    int before = findings.size();
    comparison.run();
    List<Finding> found = findings.subList(before, findings.size());
    Optional<Finding> first =
        found.stream().filter(finding -> finding.severity() == Severity.ERROR).findFirst();
    found.clear();
    return first;
  }

  void add(Finding finding) {
    findings.add(finding);
  }

  /** Adds a finding at a key of a new element, or at its name. */
  void add(RuleInfo rule, Element element, String key, String change) {
    add(
        rule.at(
            element.source().has(key) ? element.source().valueSpan(key) : element.span(),
            element.title() + " " + change));
  }

  /**
   * Adds the finding for an element that has gone, at the place that held it and under its old
   * path.
   */
  void gone(RuleInfo rule, Element element, Span place, String consequence) {
    add(
        rule.at(place, element.title() + " is removed" + consequence)
            .withPath(ElementPaths.of(old.source(), element.span()))
            .withRelated(element.span(), "it was here"));
  }

  /** Reports a new name and a new doc. */
  void describe(Element was, Element is) {
    if (!was.name().equals(is.name())) {
      add(Changes.RENAMED.at(is.span(), was.title() + " is now " + quote(is.name())));
    }
    if (!isSameDoc(was.doc(), is.doc())) {
      add(Changes.DESCRIBED, is, "", "has another doc");
    }
  }

  /** Returns whether two docs differ at most in their spaces and line breaks. */
  static boolean isSameDoc(String was, String is) {
    return was.replaceAll("\\s+", " ").strip().equals(is.replaceAll("\\s+", " ").strip());
  }

  List<Finding> findings() {
    return findings;
  }
}
