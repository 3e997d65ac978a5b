package dev.nlspec.lint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.nlspec.finding.Edit;
import dev.nlspec.finding.Finding;
import dev.nlspec.lint.rule.Kconfig;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Family;
import dev.nlspec.schema.SchemaCheck;
import dev.nlspec.testing.Marked;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import dev.nlspec.yaml.Document;
import dev.nlspec.yaml.Mapping;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows each help line that a rule gives for its bad example: by its fix, and by each way that
 * src/test/resources/advice.txt has for it.
 */
class AdviceTest {
  /** One way to follow a help line: pairs of old and new text. */
  private record Way(String rule, String words, List<String> edits) {
    static Way parse(String line) {
      List<String> cells =
          List.of(line.replace("\\n", "\n").replace("\\t", "\t").split(" \\| ", -1));
      return new Way(cells.get(0), cells.get(1), cells.subList(2, cells.size()));
    }

    boolean follows(Finding finding) {
      return finding.rule().equals(rule) && String.valueOf(finding.help()).contains(words);
    }

    String apply(String text) {
      String edited = text;
      for (String edit : edits) {
        String[] sides = edit.split(" => ?", -1);
        assertThat(edited).contains(sides[0]);
        edited = edited.replace(sides[0], sides[1]);
      }
      return edited;
    }
  }

  private static final SchemaCheck SCHEMAS = SchemaCheck.bundled();
  private static final List<Way> WAYS =
      TestFiles.read(Path.of("src/test/resources/advice.txt"))
          .lines()
          .filter(line -> !line.isEmpty() && !line.startsWith("#"))
          .map(Way::parse)
          .toList();

  @TempDir static Path tree;

  @BeforeAll
  static void makeKernelTree() {
    TestFiles.write(tree.resolve("net/Kconfig"), "config PAGE_POOL\nconfig IPV6\n");
  }

  private static String badExample(Rule rule) {
    return Marked.parse(RulesTest.spec(rule.info().bad()), rule.info().id()).text();
  }

  private static List<Finding> findingsOf(Rule rule, String text) {
    Document document = Specs.document(text);
    List<Finding> findings = new ArrayList<>();
    rule.check(
        new Subject(document, Family.resolve((Mapping) document.requireRoot()), new Kconfig(tree)),
        findings::add);
    return Finding.inOrder(findings);
  }

  private static List<Finding> advised(Rule rule) {
    return findingsOf(rule, badExample(rule)).stream()
        .filter(f -> f.help() != null || f.fix() != null)
        .toList();
  }

  /** The examples are fragments: they have long lines, no docs and sets that nothing uses. */
  private static List<String> faults(String text) {
    return new Linter(SCHEMAS, tree)
            .lint(Path.of("demo.yaml"), Specs.document(text), rule -> !rule.strictOnly())
            .findings()
            .stream()
            .filter(
                f ->
                    !f.rule().matches("unused/.*|style/line-length")
                        && !f.message().endsWith("needs 'doc'"))
            .map(f -> f.rule() + ": " + f.message())
            .toList();
  }

  @TestFactory
  Stream<DynamicTest> followingAdviceEndsTheFindingAndBringsNoOther() {
    return Rules.ALL.stream()
        .flatMap(
            rule -> advised(rule).stream().map(f -> dynamicTest(f.rule(), () -> follow(rule, f))));
  }

  private static void follow(Rule rule, Finding finding) {
    String before = badExample(rule);
    List<String> results = new ArrayList<>();
    WAYS.stream()
        .filter(way -> way.follows(finding))
        .forEach(way -> results.add(way.apply(before)));
    if (finding.fix() != null) {
      results.add(Edit.apply(finding.span().source(), finding.fix().edits()).text());
    }
    assertThat(results)
        .as("the ways in advice.txt for %s: %s", finding.rule(), finding.help())
        .isNotEmpty();
    for (String after : results) {
      assertThat(findingsOf(rule, after))
          .as(after)
          .hasSizeLessThan(findingsOf(rule, before).size())
          .noneMatch(f -> f.message().equals(finding.message()));
      assertThat(faults(after)).as(after).isSubsetOf(faults(before));
    }
  }

  @Test
  void aShippedFamilyCanKeepItsName() {
    String text = Specs.complete("name: sun_dial\n");
    assertThat(
            new Linter(SCHEMAS, tree)
                .lint(Path.of("demo.yaml"), Specs.document(text), rule -> false)
                .findings())
        .singleElement()
        .extracting(Finding::help)
        .asString()
        .contains("'sun-dial'", "'protocol: genetlink-c'");
    assertThat(faults(text + "protocol: genetlink-c\n")).isEmpty();
  }

  @Test
  void everyWayFollowsAHelpLine() {
    List<Finding> findings = Rules.ALL.stream().flatMap(rule -> advised(rule).stream()).toList();
    assertThat(WAYS).filteredOn(way -> findings.stream().noneMatch(way::follows)).isEmpty();
  }

  @Test
  void everyRuleThatGivesHelpShowsItInItsExample() {
    JavaClasses classes = new ClassFileImporter().importPackages("dev.nlspec.lint");
    assertThat(Rules.ALL)
        .filteredOn(
            rule ->
                classes.get(rule.getClass()).getMethodCallsFromSelf().stream()
                    .anyMatch(call -> call.getName().equals("withHelp")))
        .isNotEmpty()
        .allMatch(rule -> !advised(rule).isEmpty());
  }
}
