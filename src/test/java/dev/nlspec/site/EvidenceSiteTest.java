package dev.nlspec.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nlspec.cli.Tool;
import dev.nlspec.io.Json;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvidenceSiteTest {
  private static final String TREE = "https://example.org/tree/";

  @TempDir Path folder;
  private Path site;
  private DemoKernel kernel;

  @BeforeEach
  void writeTheTree() {
    site = folder.resolve("site");
    kernel = new DemoKernel(folder);
  }

  private String read(String file) {
    return TestFiles.read(site.resolve(file));
  }

  private Document page(String file) {
    return Jsoup.parse(read(file));
  }

  private Element row(String name) {
    return page("demo.html").getElementById("attribute-set-link-attrs." + name);
  }

  private JsonNode model() {
    return Json.parse("model", read("model/demo.json").getBytes(UTF_8)).at("/families/0");
  }

  @Test
  void onlyNamesOfTheHeaderAreShownAndFound() {
    kernel.build(site, "--source-url", TREE).exits(0);
    assertThat(row("port").select(".c-name").text()).isEqualTo("DLA_LINK_PORT");
    assertThat(row("port").select(".name .at a").attr("href"))
        .isEqualTo(TREE + "include/uapi/linux/demo.h#L11");
    assertThat(row("ghost").select(".c-name")).isEmpty();
    for (String file : List.of("demo.html", "assets/search-index.js", "header/demo.h")) {
      assertThat(read(file))
          .as(file)
          .contains("DLA_LINK_PORT")
          .doesNotContain("DEMO_A_LINK_ATTRS_PORT");
    }
    assertThat(read("assets/search-index.js"))
        .contains("furlongs per fortnight")
        .doesNotContain("_GHOST");
    Links.assertHold(site);
  }

  @Test
  void headerTextFillsGapsAndStaysText() {
    kernel.build(site).exits(0);
    assertThat(row("index").text())
        .contains("The spec's own words.")
        .doesNotContain("give way", "Text from");
    assertThat(row("speed").text()).contains("furlongs per fortnight", "Text from demo.h:13");
    assertThat(row("label").text()).contains(DemoKernel.MARKUP);
    assertThat(TestFiles.below(site))
        .filteredOn(file -> file.toString().endsWith(".html"))
        .noneMatch(file -> TestFiles.read(file).contains("<script>alert"));
    assertThat(page("index.html").select(".coverage").text())
        .matches("\\d+% documented, \\d+% from headers");
    Links.assertHold(site);
  }

  @Test
  void errataDemandsAndHistoryStandWhereTheyApply() {
    kernel.build(site, "--source-url", TREE).exits(0);
    assertThat(row("port").select(".erratum").text()).contains("big-endian", "net/demo.c:5");
    assertThat(row("index").select(".erratum")).isEmpty();
    assertThat(row("index").select(".uses li").eachText())
        .containsExactly("sent in demo_get net/demo.c:4", "read in demo_get net/demo.c:4");
    Element get = page("demo.html").getElementById("operation-get");
    assertThat(get.select(".tree li:has(.erratum) > a").eachText()).containsExactly("port");
    assertThat(get.select(".tree li:has(.required) > a").eachText()).containsExactly("index");
    assertThat(get.select(".command code").text()).endsWith("--json '{\"index\":0}'");
    assertThat(page("demo.html").select(".command:has(.fill)").text())
        .contains("--do set", "<u16>")
        .endsWith("Fill in port first.")
        .doesNotContain("--do get");
    assertThat(page("errata/demo.html").select(".errata li > a").eachText())
        .containsExactlyInAnyOrder("link-attrs / port", "link-attrs / ghost");
    assertThat(page("errata/demo.html").select("dt").eachText())
        .containsExactly("By the header", "By the code");
    assertThat(row("speed").text()).contains("in the spec since");
    assertThat(row("port").text()).doesNotContain("since");
    assertThat(page("changes/demo.html").select("[id=release-current.added] dd").text())
        .contains("speed", "ghost");
  }

  @Test
  void aWrongLimitIsAnErratumOfItsOwnAttribute() {
    TestFiles.write(
        kernel.spec,
        TestFiles.read(kernel.spec)
            .replace("index, type: u32,", "index, type: u32, checks: &few {max: 9},")
            .replace("speed, type: u32", "speed, type: u32, checks: *few")
            .replace("type: string", "type: string, checks: {max-len: 32}"));
    TestFiles.write(
        folder.resolve("linux/net/demo-policy.c"),
        """
        #include <linux/demo.h>
        static const struct nla_policy demo_policy[] = {
          [DLA_LINK_INDEX] = NLA_POLICY_MAX(NLA_U32, 9),
          [DLA_LINK_LABEL] = { .type = NLA_NUL_STRING, .len = 15 },
          [DLA_LINK_SPEED] = NLA_POLICY_MAX(NLA_U32, 5),
        };
        """);
    kernel.build(site).exits(0);
    assertThat(row("label").select(".erratum").text()).contains("is 32 in the spec", "has 15");
    assertThat(row("speed").select(".erratum").text()).contains("is 9 in the spec", "has 5");
    assertThat(row("index").select(".erratum")).isEmpty();
  }

  @Test
  void theModelHasTheSameFacts() {
    kernel.build(site).exits(0);
    JsonNode attributes = model().at("/attributeSets/0/attributes");
    Map.of(
            "/1/cName",
            "DLA_LINK_PORT",
            "/1/derivedCName",
            "DEMO_A_LINK_ATTRS_PORT",
            "/1/declared/line",
            "11",
            "/1/errata/0/file",
            "net/demo.c",
            "/1/uses/0/in",
            "demo_get",
            "/0/headerDoc/text",
            "",
            "/2/headerDoc/text",
            "shown as " + DemoKernel.MARKUP,
            "/3/since",
            "current",
            "/4/cName",
            "",
            "/4/derivedCName",
            "DEMO_A_LINK_ATTRS_GHOST")
        .forEach(
            (field, value) -> assertThat(attributes.at(field).asText()).as(field).isEqualTo(value));
    assertThat(model().at("/operations/0/do/required")).hasToString("[\"index\"]");
    assertThat(model().at("/operations/1/do").has("required")).isFalse();
    assertThat(model().get("verified").fieldNames()).toIterable().containsExactly("header", "code");
  }

  @Test
  void sphinxShowsTheSameFactsWithoutAWarning() {
    String sphinx = Needs.program("sphinx-build");
    kernel.build(site, "--format", "rst").exits(0);
    Outcome.of(folder, sphinx, "-C", "-W", "-n", "-q", "-b", "html", site, "out").exits(0);
    assertThat(Jsoup.parse(TestFiles.read(folder.resolve("out/demo.html"))).text())
        .contains(
            "DLA_LINK_PORT",
            DemoKernel.MARKUP,
            "Text from include/uapi/linux/demo.h:13",
            "big-endian",
            "(net/demo.c:5)",
            "index (required)",
            "port (erratum)",
            "For the do, fill in port first.",
            "in the spec since",
            "compared with 1.0")
        .doesNotContain("DEMO_A_LINK_ATTRS_PORT");
  }

  @Test
  void withoutACompilerTheBuildSaysSoAndGoesOn() {
    Outcome outcome =
        Outcome.of(
            folder,
            Map.of("CC", "no-cc"),
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-cp",
            System.getProperty("java.class.path"),
            "dev.nlspec.cli.Main",
            "build",
            kernel.spec,
            "-o",
            site);
    assertThat(outcome.exits(0).err()).contains("no-cc");
    String reference = read("demo.html");
    assertThat(row("port").select(".c-name").text()).isEqualTo("DEMO_A_LINK_ATTRS_PORT");
    assertThat(model().has("verified")).isFalse();
    assertThat(site.resolve("errata")).doesNotExist();
    Links.assertHold(site);
    Tool.run("build", kernel.spec, "-o", site, "--spec-only").exits(0);
    assertThat(read("demo.html")).isEqualTo(reference);
  }

  @Test
  void aLargeReferenceLeavesThePlacesInTheCodeToAPageApart() {
    String far = TREE + "x".repeat(70_000);
    kernel.build(site, "--source-url", far).exits(0);
    assertThat(row("port").select(".uses a").eachAttr("href"))
        .containsExactly("uses/demo.html#attribute-set-link-attrs.port");
    assertThat(
            page("uses/demo.html")
                .select("[id=attribute-set-link-attrs.port] .uses a")
                .eachAttr("href"))
        .containsExactly(far + "/net/demo.c#L5", far + "/net/demo.c#L10");
    Links.assertHold(site);
    kernel.build(site).exits(0);
    assertThat(site.resolve("uses/demo.html")).doesNotExist();
  }
}
