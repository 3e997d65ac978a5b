package dev.nlspec.kernel;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nlspec.cli.Tool;
import dev.nlspec.finding.Phrases;
import dev.nlspec.kernel.drift.Drift;
import dev.nlspec.model.Family;
import dev.nlspec.model.Spec;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DriftTest {
  private static List<JsonNode> check(Object specs, String release, boolean withConfig) {
    Stream<Object> config =
        withConfig
            ? Stream.of("--kernel-config", Needs.shared("kernels/linux-" + release + ".config"))
            : Stream.of();
    return Tool.run(
            Stream.concat(
                    Stream.of(
                        "check-kernel",
                        specs,
                        "--format",
                        "json",
                        "--snapshot",
                        Needs.shared("kernels/linux-" + release + ".nlctrl")),
                    config)
                .toArray())
        .findings();
  }

  private static String line(JsonNode finding) {
    return Stream.of("severity", "rule", "path", "message")
        .map(key -> finding.path(key).asText())
        .collect(joining(" "));
  }

  static Set<String> generatedSpecs() {
    return Needs.expected("generated-7.3.tsv", true).stream()
        .filter(row -> row[2].equals("kernel"))
        .map(row -> row[1])
        .collect(Collectors.toCollection(TreeSet::new));
  }

  @Test
  void everyKnownDifferenceOfTheNewestKernelIsFound() {
    Map<String, List<String>> byFamily = new HashMap<>();
    for (JsonNode finding : check(Needs.corpus("7.3"), "7.3", true)) {
      Path file = Path.of(finding.path("file").asText());
      byFamily
          .computeIfAbsent(
              TestFiles.read(file).replaceFirst("(?ms).*?^name: (\\S+).*", "$1"),
              name -> new ArrayList<>())
          .add(line(finding));
      if (generatedSpecs().contains(file.getFileName().toString())) {
        assertThat(line(finding)).doesNotStartWith("error");
      }
    }
    for (String[] row : Needs.expected("drift-7.3.tsv", true)) {
      String expected =
          switch (row[1]) {
            case "absent" -> "kernel/absent-family";
            case "group" -> "group '" + row[3] + "' is in the " + row[2].replace("-only", "");
            case "op-perm" ->
                "'"
                    + row[2]
                    + "' needs no permission in the spec, but '"
                    + row[4].replace("kernel=", "")
                    + "'";
            case "op-unspecified" -> "the kernel has " + row[2] + " operation";
            case "version" -> "version is " + row[2] + " in the spec, but " + row[3];
            default ->
                row[2]
                    + "/"
                    + row[3]
                    + " '"
                    + row[3]
                    + "' is "
                    + Phrases.a(row[4])
                    + " in the spec, but "
                    + Phrases.a(row[5]);
          };
      assertThat(byFamily.get(row[0]))
          .as(String.join(" ", row))
          .anyMatch(line -> line.contains(expected));
    }
    assertThat(byFamily.get("ethtool"))
        .filteredOn(line -> line.startsWith("error kernel/mask"))
        .hasSize(1);
    assertThat(byFamily.get("ovs_flow"))
        .as("an untyped attribute")
        .noneMatch(line -> line.contains("refused"));
  }

  @Test
  void anOlderKernelIsExplainedByItsVersionAndConfiguration() {
    Path netdev = Needs.corpus("7.3").resolve("netdev.yaml");
    List<String> lines = check(netdev, "6.18", true).stream().map(DriftTest::line).toList();
    assertThat(lines)
        .noneMatch(line -> line.startsWith("error"))
        .noneMatch(line -> line.contains("qstats"))
        .anyMatch(
            line ->
                line.contains("'page-pool-stats-get'")
                    && line.contains("as expected with CONFIG_PAGE_POOL_STATS off"));
    assertThat(check(netdev, "6.18", false).stream().map(DriftTest::line))
        .anyMatch(line -> line.contains("is on is unknown"));
    Family family = Spec.load(netdev).family();
    Drift drift = Drift.of(family, Snapshot.read(Needs.shared("kernels/linux-6.18.nlctrl")), false);
    assertThat(drift.support(family.sets().get("qstats").attributes().get("scope")))
        .contains(Drift.Support.YES);
  }

  @Test
  void ourOwnSpecsAgreeWithTheNewestKernel() {
    assertThat(check("specs", "7.3", true).stream().map(DriftTest::line))
        .isNotEmpty()
        .allMatch(line -> line.startsWith("note"));
  }

  @Test
  void theSiteShowsSupportAndMarksDrift(@TempDir Path site) {
    Tool.run(
            "build",
            Needs.corpus("7.3").resolve("netdev.yaml"),
            Needs.corpus("7.3").resolve("ovs_vport.yaml"),
            "-o",
            site,
            "--snapshot",
            Needs.shared("kernels/linux-6.18.nlctrl"),
            "--snapshot",
            Needs.shared("kernels/linux-7.3.nlctrl"))
        .exits(0);
    assertThat(Jsoup.parse(TestFiles.read(site.resolve("netdev.html"))).text())
        .contains("page-pool-stats-get operation no yes", "not in linux-6.18");
    assertThat(
            Jsoup.parse(TestFiles.read(site.resolve("ovs_vport.html")))
                .getElementById("attribute-set-vport.ifindex")
                .text())
        .contains("differs in linux-7.3");
  }

  @Test
  void theLiveKernelAndItsSnapshotAgree(@TempDir Path folder) {
    Path file = folder.resolve("kernel.json");
    Outcome recorded = Tool.run("snapshot", "-o", file);
    Needs.that(recorded.status() == 0, "there is no netlink: " + recorded.err());
    assertThat(Snapshot.read(file).families().get("nlctrl").operations()).containsKey(3);
    Outcome live =
        Tool.run("check-kernel", Needs.corpus("7.3"), "--format", "json", "--require", "nlctrl");
    assertThat(live.err()).contains("nlctrl: verified 2 of 2 operations");
    assertThat(
            Tool.run("check-kernel", Needs.corpus("7.3"), "--format", "json", "--snapshot", file))
        .isEqualTo(live);
  }
}
