package dev.nlspec;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Holds the direction of dependencies that docs/architecture.md describes. */
class LayersTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.nlspec");

  /**
   * Each package and those that it may use, which stand above it. The relation is transitive. A
   * star stands for the rest of a name, so {@code c.*} is every sub-package of {@code c}.
   */
  private static final String MAY_USE =
      """
      finding:
      io: finding
      yaml: io
      cache: io
      patch: io
      schema: yaml
      model: yaml
      policy: model
      c: policy
      c.text:
      c.link: c c.text cache
      c.source: c.text model cache
      c.gen: c.link c.source
      c.user: c.gen
      c.header: c.link
      c.doc: c.link
      c.code: c.link c.source
      export: c.code c.doc
      lint.rule: c
      lint.ids: lint.rule
      lint.messages: lint.rule
      lint.names: lint.rule
      lint.operations: lint.rule
      lint.references: lint.rule
      lint.selectors: lint.rule
      lint.strict: lint.rule
      lint.subsets: lint.rule
      lint.text: lint.rule
      lint.types: lint.rule
      lint.values: lint.rule
      lint: schema lint.*
      compat: c
      netlink:
      kernel: policy netlink
      kernel.drift: kernel
      client: kernel
      site.text: finding
      site.view: site.text c.gen export kernel.drift
      site: site.view export
      report: model
      draft: c.code c.doc kernel
      engine: lint compat c.* kernel.* client report site draft patch
      editor: engine
      lsp: editor
      cli: *
      """;

  private static final String ROOT = "dev.nlspec.";

  /** Returns for each listed package all that it may use, itself included. */
  private static Map<String, Set<String>> allowed() {
    Map<String, Set<String>> allowed = new HashMap<>();
    for (String line : MAY_USE.lines().toList()) {
      List<String> words = List.of(line.split(":? |:"));
      Set<String> all = new HashSet<>(Set.of(words.get(0)));
      for (String used : words.subList(1, words.size())) {
        String pattern = used.replace(".", "\\.").replace("*", ".*");
        List<String> above = allowed.keySet().stream().filter(p -> p.matches(pattern)).toList();
        assertThat(above).as("MAY_USE must list %s above '%s'", used, line).isNotEmpty();
        above.forEach(name -> all.addAll(allowed.get(name)));
      }
      allowed.put(words.get(0), all);
    }
    return allowed;
  }

  @Test
  void everyPackageIsListed() {
    Set<String> listed = allowed().keySet();
    assertThat(CLASSES.stream().map(LayersTest::layer).distinct().filter(p -> !listed.contains(p)))
        .as("add a line for each of these packages to LayersTest.MAY_USE, with what it may use")
        .isEmpty();
  }

  @Test
  void packagesUseOnlyWhatIsBelowThem() {
    Map<String, Set<String>> allowed = allowed();
    List<String> forbidden = new ArrayList<>();
    for (JavaClass type : CLASSES) {
      Set<String> below = allowed.getOrDefault(layer(type), Set.of(layer(type)));
      for (Dependency use : type.getDirectDependenciesFromSelf()) {
        JavaClass target = use.getTargetClass();
        if (target.getPackageName().startsWith(ROOT) && !below.contains(layer(target))) {
          forbidden.add(
              layer(type) + " may not use " + layer(target) + ": " + use.getDescription());
        }
      }
    }
    assertThat(forbidden).as("uses that LayersTest.MAY_USE does not allow").isEmpty();
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching(ROOT + "(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void onlyTheCommandLinePrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.nlspec.cli")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(CLASSES);
  }

  @Test
  void onlyNetlinkHasNativeCode() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.nlspec.netlink")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.sun.jna..")
        .check(CLASSES);
  }

  @Test
  void everyPackageIsNullMarked() {
    for (JavaClass type : CLASSES) {
      assertThat(type.getPackage().isAnnotatedWith(NullMarked.class))
          .as(type.getPackageName())
          .isTrue();
    }
  }

  private static String layer(JavaClass type) {
    return type.getPackageName().replace(ROOT, "");
  }
}
