package dev.nlspec.yaml;

import static java.util.Objects.requireNonNullElse;

import dev.nlspec.finding.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keys with values, after merge keys are applied and duplicates dropped. The typed getters treat a
 * value of another type as absent, since reporting it is the schema's job.
 */
public final class Mapping implements Node {
  /** One key and its value. */
  public record Pair(Scalar key, Node value) {}

  private final Span span;
  private final Span site;
  private final Pair[] array;
  private final List<Pair> pairs;
  private final boolean flow;

  Mapping(Span span, Span site, Collection<Pair> pairs, boolean flow) {
    this.span = span;
    this.site = site;
    this.array = pairs.toArray(new Pair[0]);
    this.pairs = List.of(array);
    this.flow = flow;
  }

  /** Returns a mapping without keys that stands at a place. */
  public static Mapping empty(Span place) {
    return new Mapping(place, place, List.of(), true);
  }

  /** Returns a mapping that holds only a name, for the places where a bare name is short for it. */
  public static Mapping ofName(Scalar name) {
    return new Mapping(
        name.span(), name.site(), List.of(new Pair(name.withText("name"), name)), true);
  }

  @Override
  public Span span() {
    return span;
  }

  @Override
  public Span site() {
    return site;
  }

  @Override
  public String description() {
    return "a mapping";
  }

  public List<Pair> pairs() {
    return pairs;
  }

  /** Returns whether the mapping is written in braces. */
  public boolean isFlow() {
    return flow;
  }

  public @Nullable Pair pair(String key) {
    // This is the hottest loop of all, and an array is quicker than a list.
    for (Pair pair : array) {
      if (pair.key.text().equals(key)) {
        return pair;
      }
    }
    return null;
  }

  public boolean has(String key) {
    return pair(key) != null;
  }

  public @Nullable Node get(String key) {
    Pair pair = pair(key);
    return pair == null ? null : pair.value;
  }

  /** Returns a key's scalar, unless it is empty. */
  public @Nullable Scalar scalar(String key) {
    return get(key) instanceof Scalar scalar && scalar.kind() != Scalar.Kind.NULL ? scalar : null;
  }

  public @Nullable String text(String key) {
    Scalar scalar = scalar(key);
    return scalar == null ? null : scalar.text();
  }

  public String text(String key, String fallback) {
    return requireNonNullElse(text(key), fallback);
  }

  public @Nullable BigInteger integer(String key) {
    return get(key) instanceof Scalar scalar ? scalar.integer() : null;
  }

  public boolean isTrue(String key) {
    return get(key) instanceof Scalar scalar && scalar.isTrue();
  }

  /** Returns a key's mapping, or an empty one. */
  public Mapping mapping(String key) {
    return get(key) instanceof Mapping mapping ? mapping : empty(keySpan(key));
  }

  /** Returns the items of a key's list, or none. */
  public List<Node> items(String key) {
    return get(key) instanceof Sequence sequence ? sequence.items() : List.of();
  }

  /** Returns the scalars of a key's list. */
  public List<Scalar> scalars(String key) {
    List<Scalar> scalars = new ArrayList<>();
    for (Node item : items(key)) {
      if (item instanceof Scalar scalar && scalar.kind() != Scalar.Kind.NULL) {
        scalars.add(scalar);
      }
    }
    return List.copyOf(scalars);
  }

  /** Returns the place that stands for the whole mapping: its name, else its first key. */
  public Span head() {
    Scalar name = scalar("name");
    if (name != null) {
      return name.span().firstLine();
    }
    return pairs.isEmpty() ? span.firstLine() : pairs.get(0).key.span();
  }

  /** Returns where a key is, or the {@link #head} if it is absent. */
  public Span keySpan(String key) {
    Pair pair = pair(key);
    return pair == null ? head() : pair.key.span();
  }

  /** Returns where a key's scalar is, or failing that the {@link #keySpan}. */
  public Span valueSpan(String key) {
    Scalar scalar = scalar(key);
    return scalar == null ? keySpan(key) : scalar.span().firstLine();
  }

  /** Returns this mapping with the keys that it lacks taken from another. */
  public Mapping inheriting(Mapping base) {
    List<Pair> merged = new ArrayList<>(pairs);
    for (Pair pair : base.pairs) {
      if (!has(pair.key.text())) {
        merged.add(pair);
      }
    }
    return new Mapping(span, site, merged, flow);
  }

  /** Returns a deep copy in which the keys at the given places have other text. */
  public Mapping withKeys(Map<Span, String> replacements) {
    List<Pair> copy = new ArrayList<>();
    for (Pair pair : pairs) {
      String text = replacements.get(pair.key.span());
      copy.add(
          new Pair(
              text == null ? pair.key : pair.key.withText(text),
              withKeys(pair.value, replacements)));
    }
    return new Mapping(span, site, copy, flow);
  }

  private static Node withKeys(Node node, Map<Span, String> replacements) {
    if (node instanceof Sequence list) {
      List<Node> items = list.items().stream().map(item -> withKeys(item, replacements)).toList();
      return new Sequence(list.span(), list.site(), items, list.isFlow());
    }
    return node instanceof Mapping mapping ? mapping.withKeys(replacements) : node;
  }
}
