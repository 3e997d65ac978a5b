package dev.nlspec.lint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Kconfig;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Family;
import dev.nlspec.schema.SchemaCheck;
import dev.nlspec.testing.Examples;
import dev.nlspec.testing.Marked;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import dev.nlspec.yaml.Document;
import dev.nlspec.yaml.Mapping;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs each rule's own examples, and the cases in src/test/resources/cases. */
class RulesTest {
  private static final SchemaCheck SCHEMAS = SchemaCheck.bundled();

  @TempDir static Path tree;

  @BeforeAll
  static void makeKernelTree() {
    TestFiles.write(
        tree.resolve("net/core/Kconfig.more"), "config PAGE_POOL\n\tbool\n\tdepends on PAGE_POL\n");
  }

  /** An example that starts with a comment brings its own first line. */
  static String spec(String example) {
    return example.matches("(?s)«?# .*")
        ? Specs.withRequiredKeys(example)
        : Specs.complete(example);
  }

  private static List<Finding> lint(String text, Predicate<RuleInfo> enabled) {
    return new Linter(SCHEMAS, tree)
        .lint(Path.of("demo.yaml"), Specs.document(text), enabled)
        .findings();
  }

  /** Runs a rule alone, since the linter lets a schema finding stand for a rule's at one place. */
  private static List<Finding> findingsOf(RuleInfo info, String text) {
    Optional<Rule> rule = Rules.ALL.stream().filter(r -> r.info().equals(info)).findFirst();
    if (rule.isEmpty()) {
      return lint(text, r -> false).stream().filter(f -> f.rule().equals(info.id())).toList();
    }
    Document document = Specs.document(text);
    List<Finding> findings = new ArrayList<>();
    rule.get()
        .check(
            new Subject(
                document, Family.resolve((Mapping) document.requireRoot()), new Kconfig(tree)),
            findings::add);
    return Finding.inOrder(findings);
  }

  @TestFactory
  Stream<DynamicTest> theBadExampleFiresAtItsMarksAndTheGoodOneDoesNot() {
    return Rules.all().stream()
        .filter(rule -> !rule.bad().isEmpty())
        .map(
            rule ->
                dynamicTest(
                    rule.id(),
                    () -> {
                      Marked bad = Marked.parse(spec(rule.bad()), rule.id());
                      assertThat(bad.expected()).isNotEmpty();
                      bad.assertIs(findingsOf(rule, bad.text()));
                      String good = spec(rule.good());
                      assertThat(findingsOf(rule, good)).isEmpty();
                      assertThat(lint(good, r -> false))
                          .as("schema findings in the good example")
                          .allMatch(f -> f.message().endsWith("needs 'doc'"));
                    }));
  }

  @TestFactory
  Stream<DynamicTest> theBadExamplesGiveThePinnedMessagesHelpAndFixes() {
    return Rules.all().stream()
        .filter(rule -> !rule.bad().isEmpty())
        .collect(Collectors.groupingBy(Examples::group))
        .entrySet()
        .stream()
        .map(
            group ->
                dynamicTest(
                    group.getKey(),
                    () -> Examples.assertPinned(group.getValue(), RulesTest::inBadExample)));
  }

  @Test
  void noLineOfAnExplanationEndsInAStrayBackslash() {
    assertThat(Rules.all()).map(RuleInfo::reason).noneMatch(text -> text.contains("\\\n"));
  }

  private static List<Finding> inBadExample(RuleInfo rule) {
    return findingsOf(rule, Marked.parse(spec(rule.bad()), rule.id()).text());
  }

  @TestFactory
  Stream<DynamicTest> casesGiveExactlyTheirMarkedFindings() {
    return TestFiles.below(Path.of("src/test/resources/cases")).stream()
        .map(
            file ->
                dynamicTest(
                    file.getFileName().toString(),
                    () -> {
                      Marked spec = Marked.parse(Specs.complete(TestFiles.read(file)), "");
                      spec.assertIs(
                          lint(
                              spec.text(),
                              rule ->
                                  !rule.strictOnly() && !rule.id().matches("(style|unused)/.*")));
                    }));
  }

  @Test
  void everyRuleClassIsListedOnceUnderAWellFormedId() {
    List<String> classes =
        new ClassFileImporter()
            .importPackages("dev.nlspec.lint").stream()
                .filter(
                    c ->
                        c.isAssignableTo(Rule.class)
                            && !c.getModifiers().contains(JavaModifier.ABSTRACT))
                .map(c -> c.getName())
                .toList();
    assertThat(Rules.ALL.stream().map(r -> r.getClass().getName()))
        .containsExactlyInAnyOrderElementsOf(classes);
    assertThat(Rules.ALL).allMatch(rule -> !rule.info().bad().isEmpty());
    assertThat(Rules.ALL.stream().map(rule -> rule.info().id()))
        .doesNotHaveDuplicates()
        .allMatch(id -> id.matches("(?!schema/)[a-z]+/[a-z0-9]+(-[a-z0-9]+)*"));
  }
}
