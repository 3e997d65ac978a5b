package dev.nlspec.editor;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.engine.Loaded;
import dev.nlspec.engine.Setup;
import dev.nlspec.engine.Workspace;
import dev.nlspec.export.IdTable;
import dev.nlspec.export.ModelText;
import dev.nlspec.finding.Edit;
import dev.nlspec.finding.Severity;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Element;
import dev.nlspec.model.Family;
import dev.nlspec.model.Group;
import dev.nlspec.model.Index;
import dev.nlspec.model.Member;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Spec;
import dev.nlspec.model.SpecPaths;
import dev.nlspec.testing.Needs;
import dev.nlspec.yaml.Document;
import dev.nlspec.yaml.Mapping;
import dev.nlspec.yaml.Scalar;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The kernel's specs. {@code -Dall=true} renames every element, and not only a sample. */
class CorpusTest {
  private static final Workspace WORKSPACE = new Workspace(Setup.USUAL);
  private static final String NEW_NAME = "zz-renamed";

  private static List<Loaded> corpus() {
    return SpecPaths.in(Needs.corpus("7.3")).stream().map(WORKSPACE::load).toList();
  }

  private static Assistant assistant(Loaded spec) {
    return new Assistant(spec, spec.spec().document().source(), null);
  }

  /** Returns the cells of the row that {@code show} prints for each element that has one. */
  private static Map<Element, List<String>> shown(Family family) {
    Iterator<String> rows =
        ModelText.of(family).lines().filter(row -> row.startsWith("  ")).iterator();
    Map<Element, List<String>> cells = new IdentityHashMap<>();
    // A subset that lists a member twice has one row for it.
    Map<String, List<String>> byPath = new HashMap<>();
    Index index = Index.of(family);
    for (Element element : index.elements()) {
      if (index.ownerOf(element) != null
          || element instanceof Operation
          || element instanceof Group) {
        cells.put(
            element,
            byPath.computeIfAbsent(
                element.noun() + index.pathOf(element),
                path -> List.of(rows.next().strip().split(" +"))));
        assertThat(cells.get(element)).contains(element.name().split(" "));
      }
    }
    return cells;
  }

  /** Returns the hint that an element must have, from what {@code show} says and the text lacks. */
  private static String expected(Family family, Element element, List<String> row) {
    if (element instanceof Member) {
      return row.get(0).equals("-") ? "" : "offset " + row.get(0);
    } else if (element instanceof Operation call && family.isDirectional() && call.isCall()) {
      Mapping lead = call.modes().get(0).source();
      List<String> parts = new ArrayList<>();
      for (int i = 0; i < 2; i++) {
        String role = List.of("request", "reply").get(i);
        if (!row.get(i).equals("-") && !lead.mapping(role).has("value")) {
          parts.add(role + " " + row.get(i));
        }
      }
      return String.join(", ", parts);
    }
    Mapping own = element instanceof Attribute attribute ? attribute.own() : element.source();
    return element instanceof Group || (own.has("value") && !row.get(0).startsWith("0x"))
        ? ""
        : "= " + row.get(element instanceof Operation ? 1 : 0);
  }

  @Test
  void everyHintEqualsShow() {
    int count = 0;
    for (Loaded spec : corpus()) {
      Family family = requireNonNull(spec.spec().family());
      Map<Integer, String> wanted = new TreeMap<>();
      shown(family)
          .forEach(
              (element, row) ->
                  wanted.put(Index.nameOf(element).site().end(), expected(family, element, row)));
      Matcher sizes =
          Pattern.compile("(?m)^struct (\\S+) \\((\\d+) bytes").matcher(ModelText.of(family));
      while (sizes.find()) {
        wanted.put(
            requireNonNull(family.definitions().get(sizes.group(1))).span().end(),
            "size " + sizes.group(2));
      }
      wanted.values().removeIf(String::isEmpty);
      assertThat(assistant(spec).hints(0, Integer.MAX_VALUE))
          .as(family.name())
          .isEqualTo(
              wanted.entrySet().stream()
                  .map(each -> new Hint(each.getKey(), each.getValue()))
                  .toList());
      count += wanted.size();
    }
    assertThat(count).isGreaterThan(4000);
  }

  private static List<String> numbers(Spec spec) {
    Family family = requireNonNull(spec.resolved());
    List<String> all = new ArrayList<>();
    IdTable.of("", family).lines().forEach(row -> all.add(row.substring(row.lastIndexOf('\t'))));
    for (Element element : Index.of(family).elements()) {
      all.add(new Numbers(family).of(element) + " " + Index.of(family).usesOf(element).size());
      if (element instanceof Attribute attribute) {
        attribute.checks().limits().values().forEach(limit -> all.add("" + limit.value()));
      }
    }
    return all;
  }

  private static List<String> errors(Loaded loaded, Spec version) {
    return loaded.findingsIn(version, rule -> rule.severity() == Severity.ERROR).stream()
        .filter(finding -> finding.severity() == Severity.ERROR)
        .map(finding -> finding.rule() + " " + finding.span().line())
        .toList();
  }

  @Test
  void aRenameKeepsTheNumbersAndAddsNoError() {
    Random random = new Random(Long.getLong("seed", 1));
    List<String> refused = new ArrayList<>();
    for (Loaded loaded : corpus()) {
      Spec spec = loaded.spec();
      List<Element> elements = new ArrayList<>(Index.of(requireNonNull(spec.family())).elements());
      Collections.shuffle(elements, random);
      List<String> numbers = numbers(spec);
      List<String> errors = errors(loaded, spec);
      for (Element element : Boolean.getBoolean("all") ? elements : elements.subList(0, 2)) {
        int offset = Index.declarationOf(element).start();
        Answer<List<Edit>> answer = assistant(loaded).rename(offset, NEW_NAME);
        if (!(answer instanceof Answer.Given<List<Edit>> edits)) {
          refused.add(element.span() + " " + answer);
          continue;
        }
        Spec after =
            Spec.of(
                spec.file(), Document.parse(Edit.apply(spec.document().source(), edits.value())));
        assertThat(edits.value()).anyMatch(edit -> edit.span().start() == offset);
        assertThat(numbers(after)).as("%s", element.span()).isEqualTo(numbers);
        assertThat(errors).as("%s", element.span()).containsAll(errors(loaded, after));
      }
    }
    assertThat(refused).isEmpty();
  }

  @Test
  void everyKeyHasAHoverAndIsProposedInItsPlace() {
    Random random = new Random(Long.getLong("seed", 1));
    for (Loaded loaded : corpus()) {
      Assistant assistant = assistant(loaded);
      String text = loaded.spec().document().source().text();
      for (Scalar scalar : loaded.spec().document().scalars()) {
        if (text.startsWith(":", scalar.span().end())
            && !scalar.text().equals("<<")
            && random.nextInt(Boolean.getBoolean("all") ? 1 : 100) == 0) {
          int offset = scalar.span().start() + 1;
          assertThat(assistant.hover(offset)).as("%s", scalar.span()).isPresent();
          assertThat(assistant.complete(offset))
              .as("%s", scalar.span())
              .anyMatch(proposal -> proposal.label().equals(scalar.text()));
        }
      }
    }
  }
}
