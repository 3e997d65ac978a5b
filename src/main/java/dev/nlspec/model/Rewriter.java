package dev.nlspec.model;

import static java.util.Objects.requireNonNull;

import dev.nlspec.finding.Edit;
import dev.nlspec.finding.Fix;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.Source;
import dev.nlspec.yaml.KeyEdits;
import dev.nlspec.yaml.ListEdits;
import dev.nlspec.yaml.Mapping;
import dev.nlspec.yaml.Sequence;
import dev.nlspec.yaml.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Collects the edits of one correction, in the style of the spec's file. If one of them cannot be
 * written, there is no fix. Internal.
 */
public final class Rewriter {
  /** The order in which specs usually write their keys, which decides where a new key goes. */
  private static final List<String> USUAL_ORDER =
      List.of(
          "name",
          "protocol",
          "protonum",
          "version",
          "uapi-header",
          "type",
          "header",
          "name-prefix",
          "len",
          "value",
          "value-start",
          "sub-type",
          "nested-attributes",
          "struct",
          "byte-order",
          "enum",
          "enum-as-flags",
          "display-hint",
          "doc",
          "attribute-set",
          "dont-validate",
          "flags",
          "checks",
          "entries",
          "members",
          "attributes",
          "do",
          "dump",
          "list",
          "definitions",
          "attribute-sets",
          "operations",
          "mcast-groups");

  private final Family family;
  private final List<Edit> edits = new ArrayList<>();
  private boolean failed;

  public Rewriter(Family family) {
    this.family = family;
  }

  /** Returns a name as YAML text, in quotes if YAML would read it as something else. */
  public static String text(String name) {
    return name.matches("[A-Za-z_][\\w./-]*")
            && !name.matches("(?i)y|n|yes|no|on|off|true|false|null")
        ? name
        : "'" + Phrases.visible(name).replace("'", "''") + "'";
  }

  /** Sets keys to YAML text; an empty text removes its key. */
  public Rewriter set(Mapping owner, Map<String, String> keys) {
    List<Edit> made = keys.isEmpty() ? List.of() : KeyEdits.set(owner, keys, style());
    return made == null ? fail() : add(made);
  }

  private Style style() {
    return Derived.of(family, Style.class, own -> new Style(own.source(), USUAL_ORDER));
  }

  /** Makes a key's list hold just some names, and keeps its form if it has one. */
  public Rewriter setNames(Mapping owner, String key, List<String> names) {
    if (!(owner.get(key) instanceof Sequence list) || list.isAlias() || list.isFlow()) {
      return set(owner, key, style().flowList(names));
    }
    int count = list.items().size();
    if (count > names.size()) {
      return fail();
    }
    for (int i = 0; i < names.size(); i++) {
      add(
          List.of(
              i < count
                  ? KeyEdits.replace(list.items().get(i), names.get(i))
                  : ListEdits.insert(list, count, Map.of("name", names.get(i)), style())));
    }
    return this;
  }

  public Rewriter set(Mapping owner, String key, Object value) {
    return set(owner, Map.of(key, value.toString()));
  }

  /**
   * Sets an attribute's keys where its type is written. A subset cannot remove what it inherits.
   */
  public Rewriter set(Attribute attribute, Map<String, String> keys) {
    Attribute home = attribute;
    while (home.parent() != null
        && Stream.of("type", "byte-order", "display-hint").noneMatch(home.own()::has)) {
      home = requireNonNull(home.parent());
    }
    Attribute parent = home.parent();
    return parent != null
            && keys.keySet().stream()
                .anyMatch(key -> "".equals(keys.get(key)) && parent.source().has(key))
        ? fail()
        : set(home.own(), keys);
  }

  /** Adds a member before another, or with null at the end. */
  public Rewriter insert(
      Mapping owner, String listKey, @Nullable Mapping before, Map<String, String> keys) {
    if (!(owner.get(listKey) instanceof Sequence list) || list.items().isEmpty()) {
      return fail();
    }
    int index = before == null ? list.items().size() : ListEdits.indexOf(list, before);
    return index < 0 ? fail() : add(List.of(ListEdits.insert(list, index, keys, style())));
  }

  /** Puts some members of a list in the given order, in the places that they have together. */
  public Rewriter reorder(Mapping owner, String listKey, List<Mapping> members) {
    return owner.get(listKey) instanceof Sequence list && canReorder(owner, listKey, members)
        ? add(ListEdits.move(list, moves(list, members)))
        : fail();
  }

  /** Returns whether {@link #reorder} can be written. */
  public static boolean canReorder(Mapping owner, String listKey, List<Mapping> members) {
    return owner.get(listKey) instanceof Sequence list
        && members.stream().allMatch(member -> ListEdits.indexOf(list, member) >= 0)
        && ListEdits.canMove(list, moves(list, members));
  }

  private static Map<Integer, Integer> moves(Sequence list, List<Mapping> members) {
    List<Integer> from = members.stream().map(member -> ListEdits.indexOf(list, member)).toList();
    List<Integer> places = from.stream().sorted().toList();
    Map<Integer, Integer> moves = new TreeMap<>();
    IntStream.range(0, from.size())
        .filter(i -> !places.get(i).equals(from.get(i)))
        .forEach(i -> moves.put(places.get(i), from.get(i)));
    return moves;
  }

  /** Gives an element another name, in all its uses too. */
  public Rewriter rename(Element element, String name) {
    return add(
        Index.of(family).spansOf(element).stream().map(span -> new Edit(span, name)).toList());
  }

  /** Adds a multicast group at the end, and the section for it if there is none. */
  public Rewriter addGroup(String name) {
    Mapping section = family.source().mapping("mcast-groups");
    if (!section.items("list").isEmpty()) {
      return insert(section, "list", null, Map.of("name", text(name)));
    }
    if (section.has("list")) {
      return set(section, "list", style().flowList(List.of("{name: " + text(name) + "}")));
    }
    Source source = family.source().span().source();
    int line = source.lineOf(family.source().span().end() - 1);
    // A comment right below belongs to what is above it.
    while (source.endOfLine(line) + source.lineEnd().length() < source.text().length()
        && source.line(line + 1).stripLeading().startsWith("#")) {
      line++;
    }
    int end = source.endOfLine(line);
    String block =
        "\n\n" + String.join("\n", style().section("mcast-groups", "list", "name: " + text(name)));
    return family.source().isFlow()
        ? fail()
        : add(List.of(new Edit(source.span(end, end), block.replace("\n", source.lineEnd()))));
  }

  private Rewriter add(List<Edit> more) {
    // Two elements that share an anchor ask for the same edit.
    more.stream().filter(edit -> !edits.contains(edit)).toList().forEach(edits::add);
    return this;
  }

  /** Gives up, where the evidence leaves no single answer. */
  public Rewriter fail() {
    failed = true;
    return this;
  }

  /** Returns the fix, or null if there is nothing to write or it cannot be written. */
  public @Nullable Fix fix(String description) {
    return failed || edits.isEmpty() || !Edit.areDisjoint(edits)
        ? null
        : Fix.unsafe(Phrases.visible(description), edits);
  }
}
