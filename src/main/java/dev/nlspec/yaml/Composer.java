package dev.nlspec.yaml;

import static dev.nlspec.finding.Phrases.quote;
import static dev.nlspec.yaml.Unreadable.syntax;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Source;
import dev.nlspec.finding.Span;
import dev.nlspec.finding.Spelling;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;

/** Builds the located tree from the parser's events, within the limits. */
final class Composer {
  static final String EMPTY = "the file is empty";

  private static final int MAX_DEPTH = 64;
  private static final int MAX_NODES = 200_000;
  private static final int MAX_KEYS = 1000;

  private static final long MAX_EXPANDED_CHARS = 16L << 20;

  /** An anchor, and once its node is complete, the node and what each use of it costs. */
  private record Anchored(Span span, @Nullable Node node, int nodes, long chars, int height) {}

  private final Source source;
  private final String text;
  private final Events events;
  private final Types types = new Types();
  private final Map<String, Anchored> anchors = new HashMap<>();
  private final List<Scalar> scalars = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private int nodes;
  private long chars;
  private int deepest;

  Composer(Source source) {
    this.source = source;
    this.text = source.text();
    this.events = new Events(source);
  }

  Document compose() {
    Optional<Finding> conflict = SyntaxErrors.conflict(source);
    if (conflict.isPresent()) {
      throw new Unreadable(conflict.get());
    }
    Decoder.refusal(source).ifPresent(findings::add);
    events.next();
    Node root = events.next().getEventId() == Event.ID.StreamEnd ? null : node(events.next(), 0);
    if (root != null) {
      types.requireValue(root);
      requireEnd();
    }
    if (root == null
        || (root instanceof Scalar scalar
            && scalar.kind() == Scalar.Kind.NULL
            && scalar.text().isEmpty())) {
      // Read in an encoding that it is not in, a whole file can look like one comment.
      if (!text.isBlank() && !source.charset().equals(StandardCharsets.UTF_8)) {
        throw new Unreadable(Decoder.refusal(source).orElseThrow());
      }
      throw syntax(source.span(0, 0), text.isBlank() ? EMPTY : EMPTY + " but for comments");
    }
    return new Document(source, root, List.copyOf(scalars), List.copyOf(findings));
  }

  private void requireEnd() {
    events.next();
    Event after = events.next();
    if (after.getEventId() != Event.ID.StreamEnd) {
      throw syntax(
          source.lineSpan(source.lineOf(events.start(after))),
          "a second YAML document starts here; a file holds one");
    }
  }

  private Node node(Event event, int depth) {
    Span span = source.span(events.start(event), events.end(event));
    if (event instanceof AliasEvent alias) {
      return alias(alias.getAnchor(), span, depth);
    }
    NodeEvent start = (NodeEvent) event;
    if (start.getAnchor() == null) {
      return content(start, span, depth);
    }
    String name = start.getAnchor();
    int at = text.indexOf("&" + name, span.start());
    Span anchor = source.span(at, at + 1 + name.length());
    Anchored earlier = anchors.put(name, new Anchored(anchor, null, 0, 0, 0));
    if (earlier != null) {
      findings.add(
          YamlFaults.DUPLICATE_ANCHOR
              .at(anchor, "anchor " + quote(name) + " is defined twice")
              .withRelated(earlier.span, "first defined here")
              .withHelp("rename one of them, and its aliases"));
    }
    int nodesBefore = nodes;
    long charsBefore = chars;
    int deepestBefore = deepest;
    deepest = depth;
    Node node = content(start, span, depth);
    anchors.put(
        name,
        new Anchored(anchor, node, nodes - nodesBefore, chars - charsBefore, deepest - depth));
    deepest = Math.max(deepest, deepestBefore);
    return node;
  }

  private Node alias(String name, Span site, int depth) {
    Anchored anchored = anchors.get(name);
    if (anchored == null) {
      throw new Unreadable(
          YamlFaults.SYNTAX
              .at(site, "alias " + quote(name) + " has no anchor before it")
              .withHelp(Spelling.suggestion(name, new TreeSet<>(anchors.keySet()))));
    }
    Node node = anchored.node;
    if (node == null) {
      throw limit(site, "alias " + quote(name) + " is recursive: it lies inside its own anchor");
    }
    spend(site, anchored.nodes, anchored.chars, depth + anchored.height);
    if (node instanceof Scalar s) {
      return new Scalar(s.span(), site, s.text(), s.kind(), s.isPlain());
    }
    if (node instanceof Sequence s) {
      return new Sequence(s.span(), site, s.items(), s.isFlow());
    }
    Mapping m = (Mapping) node;
    return new Mapping(m.span(), site, m.pairs(), m.isFlow());
  }

  private void spend(Span at, int moreNodes, long moreChars, int depth) {
    nodes += moreNodes;
    chars += moreChars;
    deepest = Math.max(deepest, depth);
    if (depth > MAX_DEPTH) {
      throw limit(at, "nesting is deeper than the limit of " + MAX_DEPTH + " levels");
    }
    if (nodes > MAX_NODES) {
      throw limit(
          at,
          "with its aliases expanded, the file is past the limit of "
              + MAX_NODES
              + " keys and values");
    }
    if (chars > MAX_EXPANDED_CHARS) {
      throw limit(
          at,
          "with its aliases expanded, the file is past the limit of "
              + (MAX_EXPANDED_CHARS >> 20)
              + " MiB of text");
    }
  }

  private Node content(NodeEvent event, Span span, int depth) {
    if (event instanceof ScalarEvent scalar) {
      spend(span, 1, scalar.getValue().length(), depth);
      return scalar(scalar, span);
    }
    spend(span, 1, 0, depth);
    CollectionStartEvent collection = (CollectionStartEvent) event;
    boolean list = event.getEventId() == Event.ID.SequenceStart;
    int start = events.contentStart(event);
    List<Node> children = new ArrayList<>();
    Event next = events.next();
    while (next.getEventId() != Event.ID.SequenceEnd && next.getEventId() != Event.ID.MappingEnd) {
      children.add(node(next, depth + 1));
      next = events.next();
    }
    boolean flow = collection.isFlow();
    int end =
        flow || children.isEmpty()
            ? events.end(next)
            : children.get(children.size() - 1).site().end();
    Span whole = source.span(start, Math.max(start, end));
    Node node =
        list
            ? new Sequence(whole, whole, children, flow)
            : new Mapping(whole, whole, pairs(children), flow);
    types.collection(node, collection.getTag(), span);
    return node;
  }

  private Scalar scalar(ScalarEvent event, Span marks) {
    Span span = marks;
    String tag = event.getTag();
    if (tag != null || event.getAnchor() != null || event.isLiteral() || event.isFolded()) {
      int start = events.contentStart(event);
      span =
          source.span(start, start + text.substring(start, marks.end()).stripTrailing().length());
    }
    String value = event.getValue();
    boolean plain = event.isPlain() && tag == null;
    Scalar.Kind kind =
        plain || tag != null ? types.scalar(value, tag, span, marks) : Scalar.Kind.STRING;
    if (kind != Scalar.Kind.STRING
        && kind != Scalar.Kind.NULL
        && value.length() > Yaml11.MAX_NUMBER_LENGTH) {
      throw limit(
          span, "the number is longer than the limit of " + Yaml11.MAX_NUMBER_LENGTH + " digits");
    }
    Scalar scalar = new Scalar(span, span, value, kind, plain);
    scalars.add(scalar);
    return scalar;
  }

  /** Pairs keys with values. The last duplicate wins, and a written key wins over a merged one. */
  private Collection<Mapping.Pair> pairs(List<Node> children) {
    Map<Object, Mapping.Pair> pairs = new LinkedHashMap<>();
    List<Node> merged = new ArrayList<>();
    for (int i = 0; i < children.size(); i += 2) {
      if (!(children.get(i) instanceof Scalar key)) {
        throw syntax(
            children.get(i).site().firstLine(),
            "a key must be a single word, not " + children.get(i).description());
      }
      Node value = children.get(i + 1);
      if (types.isMergeKey(key)) {
        merged.addAll(0, value instanceof Sequence list ? list.items() : List.of(value));
        continue;
      }
      types.requireKey(key);
      types.requireValue(value);
      Mapping.Pair earlier = pairs.put(Types.identity(key), new Mapping.Pair(key, value));
      if (earlier != null) {
        findings.add(
            YamlFaults.DUPLICATE_KEY
                .at(key.site(), "key " + quote(key) + " is given twice; the last value wins")
                .withRelated(earlier.key().site(), "first given here"));
      }
      if (pairs.size() > MAX_KEYS) {
        throw limit(key.site(), "the mapping is past the limit of " + MAX_KEYS + " keys");
      }
    }
    for (Node base : merged) {
      if (!(base instanceof Mapping mapping)) {
        throw syntax(
            base.site().firstLine(), "'<<' merges mappings, and this is " + base.description());
      }
      for (Mapping.Pair pair : mapping.pairs()) {
        pairs.putIfAbsent(Types.identity(pair.key()), pair);
      }
    }
    return pairs.values();
  }

  private static Unreadable limit(Span span, String message) {
    return new Unreadable(YamlFaults.LIMIT.at(span.firstLine(), message));
  }
}
