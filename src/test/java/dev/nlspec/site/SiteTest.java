package dev.nlspec.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.cli.Tool;
import dev.nlspec.model.Family;
import dev.nlspec.model.Spec;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SiteTest {
  @TempDir Path folder;

  private Path site() {
    return folder.resolve("site");
  }

  private Outcome build(String fragment, Object... options) {
    TestFiles.write(folder.resolve("specs/demo.yaml"), Specs.complete(fragment));
    return Tool.run(
        Stream.concat(Stream.of("build", folder.resolve("specs"), "-o", site()), Stream.of(options))
            .toArray());
  }

  private Document page(String name) {
    return Jsoup.parse(TestFiles.read(site().resolve(name)));
  }

  @Test
  void theCorpusSiteIsWholeAndShowsEveryNumber() {
    Path corpus = Needs.corpus("7.3");
    Tool.run("build", corpus, "-o", site()).exits(0);
    Links.assertHold(site());
    assertThat(page("index.html").select(".families li")).hasSize(33);
    Map<String, Map<String, String>> numbers = new HashMap<>();
    for (String[] row : Needs.expected("ids-7.3.tsv", false)) {
      String key =
          switch (row[1]) {
            case "attr" -> "attribute-set-" + row[2] + "." + row[3];
            case "entry" -> "definition-" + row[2] + "." + row[3];
            default -> row[1] + " " + row[3];
          };
      assertThat(
              numbers
                  .computeIfAbsent(
                      row[0], file -> numbersOf(Spec.load(corpus.resolve(file)).family()))
                  .get(key))
          .as(String.join(" ", row))
          .isEqualTo(row[4]);
    }
    assertThat(TestFiles.below(site()))
        .filteredOn(file -> file.getParent().equals(site()))
        .allMatch(file -> file.toFile().length() < 1_500_000);
  }

  private Map<String, String> numbersOf(Family family) {
    Document page = page(family.name() + ".html");
    Map<String, String> numbers = new HashMap<>();
    page.select(".rows tr[id]").forEach(row -> numbers.put(row.id(), row.select(".n").text()));
    for (Element row : page.select(".summary tbody tr")) {
      // Under the unified model a notification has one id, and nobody sends it as a request.
      numbers.put(
          "request " + row.child(0).text(),
          row.child(row.child(3).text().equals("notification") ? 2 : 1).text());
      numbers.put("reply " + row.child(0).text(), row.child(2).text());
    }
    return numbers;
  }

  @Test
  void anAttributeShowsItsFactsAndASubsetWhatItOverrides() {
    build(
            """
            definitions: [{name: size, type: const, value: 16}]
            attribute-sets:
              - name: dev
                attributes:
                  - {name: label, type: string, doc: 'See ``DEMO_CMD_GET``.', checks: {max-len: size - 1}}
                  - {name: peer, type: nest, nested-attributes: dev}
              - {name: part, subset-of: dev, attributes: [{name: label, multi-attr: true}]}
            operations:
              list: [{name: get, doc: d, attribute-set: dev, do: {request: {attributes: [label, peer]}}}]
            """,
            "--source-url",
            "https://example.org/tree/{path}?at={line}",
            "--title",
            "<Mine>")
        .exits(0);
    Document page = page("demo.html");
    Element label = page.getElementById("attribute-set-dev.label");
    assertThat(label.text())
        .contains("DEMO_A_DEV_LABEL", "at most 15 (size - 1) characters", "Used by get, part");
    assertThat(label.select("a").eachAttr("href"))
        .contains("#operation-get", "https://example.org/tree/demo.yaml?at=6");
    assertThat(page.getElementById("attribute-set-part.label").text())
        .contains("string", "inherited from dev, overrides multi-attr");
    assertThat(page.select(".tree .tree .again").eachAttr("href"))
        .containsExactly("#attribute-set-dev");
    assertThat(page.select(".command code").text())
        .isEqualTo("nlspec-doc call --spec demo.yaml --do get --json '{\"label\":\"\"}'");
    assertThat(page.title()).isEqualTo("demo · <Mine>");
    String line = label.select("a.c-name").attr("href").replace("header/demo.html#", "");
    assertThat(page("header/demo.html").getElementById(line).select(".ref").attr("href"))
        .isEqualTo("../demo.html#attribute-set-dev.label");
  }

  @Test
  void hostileNamesStayTextAndInsideTheFolder() {
    String name = "\"../../<img src=x onerror=a()>'\\\"\"";
    build(
            """
            name: NAME
            doc: NAME
            uapi-header: NAME
            definitions: [{name: NAME, type: enum, doc: NAME, entries: [NAME]}]
            attribute-sets: [{name: NAME, attributes: [{name: NAME, type: u32, enum: NAME}]}]
            operations: {list: [{name: NAME, doc: NAME, attribute-set: NAME, config-cond: NAME, do: {request: {attributes: [NAME]}}}]}
            """
                .replace("NAME", name))
        .exits(0);
    assertThat(TestFiles.below(folder))
        .allMatch(file -> file.startsWith(site()) || file.endsWith("demo.yaml"));
    assertThat(TestFiles.below(site()))
        .filteredOn(file -> file.toString().endsWith(".html"))
        .noneMatch(file -> TestFiles.read(file).contains("<img src=x"));
    Links.assertHold(site());
  }

  @Test
  void aPageClaimsNoMoreThanIsKnown() {
    Path specs = Needs.corpus("7.3");
    Tool.run(
            "build",
            specs.resolve("ethtool.yaml"),
            specs.resolve("nftables.yaml"),
            "-o",
            site(),
            "--snapshot",
            Needs.shared("kernels/linux-7.3.nlctrl"))
        .exits(0);
    assertThat(TestFiles.read(site().resolve("ethtool.html")))
        .contains("not in the request policy of linux-7.3", "ETHTOOL_MSG_RINGS_GET_REPLY");
    assertThat(TestFiles.read(site().resolve("assets/search-index.js")))
        .contains("ETHTOOL_MSG_RINGS_GET_REPLY");
    assertThat(TestFiles.read(site().resolve("nftables.html")))
        .contains("not named in the spec", "derived from the spec");
  }

  @Test
  void optionsThatCannotWorkAreNamed() {
    Path templates =
        TestFiles.write(folder.resolve("own/index.ftlh"), "<#include \"index.ftlh\">").getParent();
    Object[] build = {"build", "specs/seg6.yaml", "-o", site()};
    Map.of(
            List.<Object>of("--templates", templates),
            "index.ftlh: a template includes",
            List.<Object>of("--source-url", "/{pth}"),
            "no other placeholder",
            List.<Object>of("--format", "rst", "--templates", templates),
            "need --format html")
        .forEach(
            (options, cause) ->
                assertThat(
                        Tool.run(Stream.concat(Stream.of(build), options.stream()).toArray())
                            .exits(2)
                            .err())
                    .contains(cause));
  }

  @Test
  void aForeignFileAndThePageOfABrokenSpecStay() throws IOException {
    Path index = TestFiles.write(site().resolve("index.html"), "mine");
    assertThat(build("").exits(2).err()).contains("index.html: no earlier build wrote this file");
    assertThat(index).hasContent("mine");
    Files.delete(index);
    build("doc: Other.\n").exits(0);
    build("name: [\n").exits(1);
    assertThat(site().resolve("demo.html")).exists();
    build("name: second\n").exits(0);
    assertThat(site().resolve("demo.html")).doesNotExist();
  }

  @Test
  void aRebuildRemovesOnlyWhatItWroteAndNobodyChanged() {
    build("name: index\n").exits(0);
    Path foreign = TestFiles.write(site().resolve("notes.html"), "mine");
    Path edited = TestFiles.write(site().resolve("model/index-2.json"), "edited");
    build("name: second\n").exits(0);
    assertThat(site().resolve("index-2.html")).doesNotExist();
    assertThat(List.of(foreign, edited, site().resolve("second.html"))).allMatch(Files::exists);
    Path outside = TestFiles.write(folder.resolve("outside"), "");
    Path manifest = site().resolve(".nlspec-site.json");
    TestFiles.write(
        manifest,
        TestFiles.read(manifest).replace("\"files\": {", "\"files\": {\"../outside\": \"0\","));
    build("").exits(0);
    assertThat(outside).exists();
  }

  @Test
  void twoSpecsWithOneNameAreAFinding() {
    TestFiles.write(folder.resolve("specs/other.yaml"), Specs.complete("doc: The other.\n"));
    assertThat(build("").exits(1).out()).contains("site/duplicate-family", "other.yaml:");
    assertThat(page("demo.html").text()).contains("A demo.");
  }

  @Test
  void oneTemplateCanBeOverriddenAndItsFaultsNameTheLine() {
    Path template =
        TestFiles.write(
            folder.resolve("mine/index.ftlh"), "<#list families as f>${f.name}!</#list>");
    build("", "--templates", template.getParent()).exits(0);
    assertThat(site().resolve("index.html")).hasContent("demo!");
    for (String faulty : List.of("\n${nothing}", "\n<#list>")) {
      TestFiles.write(template, faulty);
      assertThat(build("", "--templates", template.getParent()).exits(2).err())
          .contains(template + ":2: ");
    }
  }

  @Test
  void aMisspeltTemplateIsNotedAndHelpersAreNot() {
    Path own = folder.resolve("mine");
    Map.of(
            "index.ftlh",
            "<#import 'indexes.ftlh' as i><@i.all/><#include '${families[0].name}.ftlh'>",
            "indexes.ftlh",
            "<#macro all>all </#macro>",
            "demo.ftlh",
            "mine",
            "errata.ftlh",
            "<#include 'later.ftlh'>",
            "later.ftlh",
            "",
            "famly.ftlh",
            "",
            "theme-of-ours.css",
            "",
            "site.css~",
            "",
            "README.md",
            "")
        .forEach((name, text) -> TestFiles.write(own.resolve(name), text));
    assertThat(
            build("", "--templates", own, "--strict")
                .exits(0)
                .err()
                .lines()
                .filter(line -> line.contains("is not used")))
        .satisfiesExactly(
            line -> assertThat(line).contains("famly.ftlh").endsWith("did you mean 'family.ftlh'?"),
            line -> assertThat(line).contains("theme-of-ours.css", "custom.css"));
    assertThat(site().resolve("index.html")).hasContent("all mine");
    assertThat(Path.of("site-templates").toFile().list())
        .filteredOn(name -> !name.equals("reload.js"))
        .containsExactlyInAnyOrderElementsOf(Templates.NAMES);
  }

  @Test
  void nestsThatBranchAtEveryLevelDoNotBlowUp() {
    build(Specs.branching(60)).exits(0);
    assertThat(site().resolve("demo.html").toFile().length()).isLessThan(1_500_000);
    Links.assertHold(site());
  }

  @Test
  void sphinxAcceptsTheRestWithoutAWarning() {
    String sphinx = Needs.program("sphinx-build");
    Path hostile =
        TestFiles.write(
            folder.resolve("demo.yaml"),
            Specs.complete(
                """
                doc: |
                  .. include:: /etc/passwd

                  .. raw:: html

                     <script>a()</script>

                  :ref:`gone` |sub| link_ [1]_ `x <javascript:a()>`_ javascript:b() *open ``a`b`` ending::

                  https://example.org/a_ and https://example.org/b_c.

                  A. not a list

                  ====
                definitions: [{name: "- *a* `b`_ 界", type: enum, doc: "| a\\u2028.. raw:: html", entries: [{name: "``", doc: ">>> x"}]}]
                """));
    Tool.run("build", Needs.corpus("7.3"), "specs", hostile, "--format", "rst", "-o", site())
        .exits(0);
    TestFiles.write(site().resolve("conf.py"), "");
    TestFiles.write(
        site().resolve("user.rst"),
        ":orphan:\n\n"
            + ":ref:`netlink-netdev` :ref:`netdev-operation-dev-get`"
            + " :ref:`netdev-attribute-set-dev` :ref:`netdev-definition-xdp-act`"
            + " :ref:`tc-sub-message-options-msg`\n");
    Outcome.of(folder, sphinx, "-W", "-n", "-q", "-j2", "-b", "xml", site(), "out").exits(0);
    assertThat(TestFiles.read(folder.resolve("out/demo.xml")))
        .contains(".. include:: /etc/passwd", "|sub| link_ [1]_")
        .doesNotContain("<raw", "refuri=\"javascript");
  }
}
