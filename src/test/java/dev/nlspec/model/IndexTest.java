package dev.nlspec.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.export.IdTable;
import dev.nlspec.finding.Span;
import dev.nlspec.testing.Specs;
import dev.nlspec.yaml.Mapping;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class IndexTest {
  private static final String SPEC =
      """
      protocol: netlink-raw
      protonum: 0
      definitions:
        - {name: len, type: const, value: 16, name-prefix: if-}
        - {name: "kinds", type: enum, value-start: LEN, entries: [vlan, 'bond']}
        - {name: head, type: struct, members: [{name: tag, type: string, len: if-len}]}
      attribute-sets:
        - name: &main link
          attributes:
            - {name: kind, type: u32, enum: 'kinds'}
            - {name: label, type: string, checks: {max-len: "IF_LEN - 1", min-len: len - 1}}
            - {name: info, type: nest, nested-attributes: info}
        - name: info
          attributes:
            - {name: again, type: nest, nested-attributes: info}
            - {name: data, type: sub-message, sub-message: payload, selector: kind}
            - {name: more, type: sub-message, sub-message: other, selector: tag}
        - name: key
          subset-of: *main
          attributes: [{name: kind}]
        - name: twin
          attributes: [{name: label, type: string}]
      sub-messages:
        - {name: payload, formats: [{value: vlan}, {value: bond, fixed-header: head}]}
        - {name: other, formats: [{value: vlan}]}
      operations:
        fixed-header: head
        list:
          - name: get
            doc: d
            attribute-set: link
            do: {request: &shared {attributes: [label]}, reply: {attributes: [kind, info]}}
          - {name: set, doc: d, attribute-set: twin, do: {request: *shared}}
          - {name: del, doc: d, attribute-set: key, do: {request: {attributes: [kind]}}}
          - name: ntf
            doc: d
            mcgrp: events
            notify: >-
              get
      mcast-groups:
        list: [{name: events}]
      """;

  private final Family family = Specs.family(SPEC);
  private final Index index = Index.of(family);
  private final String text = family.source().span().source().text();

  private Element element(String path) {
    return index.elements().stream()
        .filter(e -> index.pathOf(e).equals(path))
        .findFirst()
        .orElseThrow();
  }

  private List<String> uses(String path) {
    return index.usesOf(element(path)).stream()
        .map(use -> use.kind() + " " + use.span().text() + " in " + index.pathOf(use.from()))
        .toList();
  }

  private String at(String before, String name) {
    Element found = index.elementAt(text.indexOf(before + name) + before.length() + name.length());
    return found == null ? "nothing" : index.pathOf(found);
  }

  @Test
  void everyKindOfUseIsFoundWithTheNameAlone() {
    assertThat(uses("link/kind"))
        .containsExactlyInAnyOrder(
            "LISTED kind in get",
            "IMPLIED kind in ntf",
            "SELECTOR kind in info/data",
            "SUBSET_MEMBER kind in key/kind");
    assertThat(uses("len"))
        .containsExactly(
            "PROPERTY LEN in kinds",
            "PROPERTY len in head/tag",
            "PROPERTY len in link/label",
            "PROPERTY LEN in link/label");
    assertThat(uses("kinds")).containsExactly("PROPERTY kinds in link/kind");
    assertThat(uses("kinds/vlan")).containsExactly("FORMAT_VALUE vlan in payload/vlan");
    assertThat(uses("head/tag")).containsExactly("SELECTOR tag in info/more");
    assertThat(uses("get")).containsExactly("PROPERTY get in ntf");
    assertThat(uses("twin/label")).containsExactly("LISTED label in set");
  }

  @Test
  void anOffsetGivesWhatIsDeclaredOrNamedThere() {
    assertThat(at("{name: \"", "kinds")).isEqualTo("kinds");
    assertThat(at("selector: ", "ki")).isEqualTo("link/kind");
    assertThat(at("subset-of: ", "*main")).isEqualTo("link");
    assertThat(at("\"IF_", "LEN")).isEqualTo("len");
    assertThat(at("\"IF_LEN", " - 1")).isEqualTo("nothing");
    assertThat(at("[{name: ", "kind")).isEqualTo("key/kind");
    assertThat(index.usesAt(Index.declarationOf(element("key/kind")).start()).get(0).targets())
        .containsExactly(element("link/kind"));
    assertThat(index.ownerOf(element("payload/bond"))).isSameAs(element("payload"));
    assertThat(index.ownerOf(element("payload"))).isNull();
  }

  @Test
  void namesThatAreBoundTogetherAreRenamedTogether() {
    assertThat(index.spansOf(element("key/kind")))
        .hasSize(5)
        .isEqualTo(index.spansOf(element("link/kind")));
    assertThat(index.spansOf(element("twin/label"))).hasSize(3);
    assertThat(index.spansOf(element("payload/bond"))).hasSize(2);
    assertThat(index.spansOf(element("other/vlan"))).hasSize(1);
  }

  @Test
  void renamingAnyElementKeepsEveryNumberAndEveryUse() {
    assertThat(index.uses()).allMatch(use -> !use.targets().isEmpty());
    index.elements().forEach(element -> assertRenames(family, List.of(element)));
  }

  @Test
  void renamingEveryElementOfTheKernelsSpecsKeepsEveryNumberAndEveryUse() {
    Specs.corpus("7.3").forEach(spec -> assertRenames(spec, Index.of(spec).elements()));
  }

  private static void assertRenames(Family family, List<Element> elements) {
    NavigableMap<Integer, Map.Entry<Span, String>> edits = new TreeMap<>();
    for (Element element : elements) {
      String name = "renamed-" + edits.size();
      Index.of(family)
          .spansOf(element)
          .forEach(span -> edits.putIfAbsent(span.start(), Map.entry(span, name)));
    }
    StringBuilder text = new StringBuilder(family.source().span().source().text());
    edits
        .descendingMap()
        .values()
        .forEach(edit -> text.replace(edit.getKey().start(), edit.getKey().end(), edit.getValue()));
    Family renamed = Family.resolve((Mapping) Specs.document(text.toString()).requireRoot());
    assertThat(renamed.gaps()).isEmpty();
    assertThat(Index.of(renamed).elements().stream().filter(e -> e.name().startsWith("renamed-")))
        .hasSizeGreaterThanOrEqualTo(elements.size());
    assertThat(shape(renamed))
        .as(family.name() + " " + elements.get(0).title())
        .isEqualTo(shape(family));
  }

  /** Returns all numbers, and which element each use stands for, without any name. */
  private static List<Object> shape(Family family) {
    Index index = Index.of(family);
    IdentityHashMap<Element, Integer> serials = new IdentityHashMap<>();
    index.elements().forEach(element -> serials.put(element, serials.size()));
    List<Object> shape = new ArrayList<>();
    index.uses().forEach(use -> shape.add(use.targets().stream().map(serials::get).toList()));
    IdTable.of("", family).lines().forEach(row -> shape.add(row.substring(row.lastIndexOf('\t'))));
    return shape;
  }

  @Test
  void aSelectorIsTheNearestFieldOnEachWayOutAlsoThroughCycles() {
    Family nests =
        Specs.family(
            """
            attribute-sets:
              - {name: top, attributes: [{name: kind, type: string}, {name: n, type: nest, nested-attributes: near}]}
              - {name: near, attributes: [{name: kind, type: string}, {name: n, type: nest, nested-attributes: a}]}
              - {name: side, attributes: [{name: kind, type: string}, {name: n, type: nest, nested-attributes: b}]}
              - {name: a, attributes: [{name: n, type: nest, nested-attributes: b}, {name: d, type: sub-message, selector: kind}]}
              - {name: b, attributes: [{name: n, type: nest, nested-attributes: a}, {name: d, type: sub-message, selector: kind}]}
            """);
    Index found = Index.of(nests);
    for (String set : List.of("a", "b")) {
      assertThat(found.selectors().of(nests.sets().get(set).attributes().get("d")).fields())
          .extracting(found::pathOf)
          .containsExactlyInAnyOrder("near/kind", "side/kind");
    }
  }

  @Test
  void theSelectorsOfADeepChainShareOneAnswer() {
    StringBuilder chain = new StringBuilder("attribute-sets:\n");
    for (int i = 0; i < 5000; i++) {
      chain.append(
          "  - {name: s"
              + i
              + ", attributes: ["
              + (i == 0 ? "{name: kind, type: string}, " : "")
              + "{name: n, type: nest, nested-attributes: s"
              + (i + 1)
              + "}, {name: d, type: sub-message, selector: kind}]}\n");
    }
    Family deep = Specs.family(chain.toString());
    Selectors selectors = Index.of(deep).selectors();
    Selection last = selectors.of(deep.sets().get("s4999").attributes().get("d"));
    assertThat(last.fields()).containsExactly(deep.sets().get("s0").attributes().get("kind"));
    assertThat(last).isSameAs(selectors.of(deep.sets().get("s1").attributes().get("d")));
  }

  @Test
  void theIndexIsBuiltOnceAndFreedWithItsFamily() {
    assertThat(Index.of(family)).isSameAs(index);
    WeakReference<Index> dropped = new WeakReference<>(Index.of(Specs.family(SPEC)));
    for (int i = 0; i < 10 && dropped.get() != null; i++) {
      System.gc();
    }
    assertThat(dropped.get()).isNull();
  }
}
