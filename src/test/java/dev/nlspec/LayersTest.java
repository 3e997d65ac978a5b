package dev.nlspec;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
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

  /** Each layer and those that it may use; the relation is transitive. */
  private static final String MAY_USE =
      """
      finding:
      io: finding
      yaml: io
      schema: yaml
      model: yaml
      policy: model
      c: policy
      export: c
      lint: schema c
      compat: c
      netlink:
      kernel: policy netlink
      client: model netlink
      site: export kernel
      report: model
      cli: lint compat client site report
      """;

  @Test
  void layersUseOnlyWhatIsBelowThem() {
    Map<String, Set<String>> reachable = new HashMap<>();
    for (String line : MAY_USE.lines().toList()) {
      List<String> words = List.of(line.split(":? |:"));
      Set<String> all = new HashSet<>(words);
      words.stream().skip(1).forEach(direct -> all.addAll(reachable.get(direct)));
      reachable.put(words.get(0), all);
    }
    for (JavaClass type : CLASSES) {
      assertThat(reachable).containsKey(layer(type));
      type.getDirectDependenciesFromSelf().stream()
          .filter(use -> use.getTargetClass().getPackageName().startsWith("dev.nlspec."))
          .forEach(
              use ->
                  assertThat(reachable.get(layer(type)))
                      .as(use.getDescription())
                      .contains(layer(use.getTargetClass())));
    }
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
    return type.getPackageName().split("\\.")[2];
  }
}
