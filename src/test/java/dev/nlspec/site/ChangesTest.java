package dev.nlspec.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.cli.Tool;
import dev.nlspec.io.Json;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.Repository;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChangesTest {
  private static final String SPEC = "Documentation/netlink/specs/my-demo.yaml";
  private static final String A = "{name: a, type: u32}";
  private static final String B = "{name: b, type: u32}";
  private static final String C = "{name: c, type: u32}";

  @TempDir Path folder;

  private static String spec(String... attributes) {
    return """
    name: demo
    doc: A demo.
    attribute-sets:
      - {name: demo, attributes: [%s]}
    operations:
      list:
        - {name: get, doc: Get., attribute-set: demo, do: {reply: {attributes: [a]}}}
    """
        .formatted(String.join(", ", attributes));
  }

  private static String header(String members) {
    return "#define DEMO_FAMILY_NAME \"demo\"\n#define DEMO_FAMILY_VERSION 1\nenum { DEMO_A_A = 1, "
        + members
        + " };\nenum { DEMO_CMD_GET = 1 };\n";
  }

  private Path write(String file, String text) {
    return TestFiles.write(folder.resolve(file), text);
  }

  private Path tree(String name, String spec, String members) {
    write(name + "/include/uapi/linux/demo.h", header(members));
    write(name + "/" + SPEC, spec);
    return folder.resolve(name);
  }

  private Outcome build(Path specs, Object... options) {
    return Tool.run(
        Stream.concat(Stream.of("build", specs, "-o", folder.resolve("site")), Stream.of(options))
            .toArray());
  }

  private String read(String file) {
    return TestFiles.read(folder.resolve("site").resolve(file));
  }

  private Document page(String file) {
    return Jsoup.parse(read(file));
  }

  private String row(String name) {
    return page("demo.html").select("[id=attribute-set-demo." + name + "]").text();
  }

  private List<String> lines(String anchor) {
    return page("changes/demo.html").select("[id=" + anchor + "] dl > div").eachText();
  }

  @Test
  void marksWhatEachReleaseBroughtAcrossRenames() {
    Path one = write("1/de_mo.yaml", spec(A, "{name: old_name, type: u32}"));
    write("2/demo.yaml", spec(A, "{name: old-name, type: u32}", B));
    Path now = write("now/demo.yaml", spec(A, "{name: new-name, type: u32}", B, C));
    build(now, "--release", "1.0=" + one, "--release", "2.0=" + folder.resolve("2"), "--spec-only")
        .exits(0);
    assertThat(row("new-name")).contains("u32").doesNotContain("since");
    assertThat(row("b")).contains("in the spec since 2.0");
    assertThat(row("c")).contains("in the spec since the current version, after 2.0");
    assertThat(lines("release-2~002e0.added")).containsExactly("Attributes of demo b");
    assertThat(lines("release-2~002e0.changed")).containsExactly("old-name in demo was old_name");
    assertThat(
            page("changes/demo.html")
                .select("a:containsOwn(old-name), a:has(code:containsOwn(old-name))")
                .eachAttr("href"))
        .containsExactly("../demo.html#attribute-set-demo.new-name");
    assertThat(page("demo.html").select(".tabs a").eachAttr("href")).contains("changes/demo.html");
    assertThat(
            Json.parse("model", read("model/demo.json").getBytes(UTF_8)).findValuesAsText("since"))
        .containsExactly("2.0", "current");
  }

  @Test
  void thePresentSpecGoesByTheLastLabelIfItEqualsThatRelease() {
    Path old = write("1/demo.yaml", spec(A, B));
    Path now = write("now/demo.yaml", spec(A));
    build(now, "--release", "1=" + old, "--release", "2=" + now).exits(0);
    assertThat(page("changes/demo.html").select("h2").eachText())
        .containsExactly("2 compared with 1");
    assertThat(lines("release-2.removed")).containsExactly("Attributes of demo b");
    assertThat(read("changes/demo.html")).contains("may be corrections");
  }

  @Test
  void aFamilyIsNewOnlyIfAWholeReleaseLacksIt() {
    Path other = write("1/other.yaml", spec(A).replace("name: demo\n", "name: other\n"));
    Path now = write("now/demo.yaml", spec(A));
    build(now, "--release", "1=" + folder.resolve("1")).exits(0);
    assertThat(read("changes/demo.html")).contains("The spec is new");
    assertThat(read("model/demo.json")).contains("\"since\"");
    build(now, "--release", "1=" + other).exits(0);
    assertThat(read("changes/demo.html")).contains("1 is left out").doesNotContain("is new");
    assertThat(read("model/demo.json")).doesNotContain("\"since\"");
  }

  @Test
  void aCorrectionNeedsTheOldHeaderAgainstTheOldSpec() {
    Needs.program("cc");
    String moved = spec(A, "{name: b, type: u32, value: 5}");
    Path now = tree("now", moved, "DEMO_A_B = 5").resolve(SPEC);
    build(now, "--release", "1=" + tree("wrong", spec(A, B), "DEMO_A_B = 5")).exits(0);
    assertThat(lines("release-current.corrected")).singleElement().asString().contains("DEMO_A_B");
    build(now, "--release", "1=" + tree("right", spec(A, B), "DEMO_A_B")).exits(0);
    assertThat(lines("release-current.corrected")).isEmpty();
    assertThat(lines("release-current.changed")).singleElement().asString().contains("from 2 to 5");
  }

  @Test
  void readsRevisionsWithTheirHeaders() {
    Needs.program("cc");
    Repository git = Repository.create(folder.resolve("git"));
    git.stage("include/uapi/linux/demo.h", header("DEMO_A_B = 5"));
    git.stage(SPEC.replace('-', '_'), spec(A, B));
    git.commit().exits(0);
    git.run("git", "tag", "v1").exits(0);
    git.run("git", "mv", SPEC.replace('-', '_'), SPEC).exits(0);
    git.stage("include/uapi/linux/demo.h", header("DEMO_A_B = 5, DEMO_A_C"));
    Path now = git.stage(SPEC, spec(A, "{name: b, type: u32, value: 5}", C));
    build(now, "--release", "1=v1").exits(0);
    assertThat(row("c")).contains("in the spec since");
    assertThat(row("b")).doesNotContain("since");
    assertThat(lines("release-current.corrected")).hasSize(1);
    assertThat(build(now, "--release", "1=v2").exits(2).err())
        .contains("'v2' is no file or folder");
  }

  @Test
  void refusesBadReleasesAndSkipsABrokenSpec() {
    Path now = write("now/demo.yaml", spec(A));
    Map.of(
            "1",
            "LABEL=PATH",
            "=" + now,
            "LABEL=PATH",
            "a\nb=" + now,
            "printable",
            "1=a..b",
            "not one git revision",
            "1=" + write("list.yaml", "- 1\n"),
            "not a netlink spec")
        .forEach(
            (argument, words) ->
                assertThat(build(now, "--release", argument).exits(2).err()).contains(words));
    assertThat(build(now, "--release", "1=" + now, "--release", "1=" + now).exits(2).err())
        .contains("two releases");
    write("1/demo.yaml", "name: [\n");
    write("1/other.yaml", spec(A).replace("name: demo\n", "name: other\n"));
    assertThat(build(now, "--release", "1=" + folder.resolve("1")).exits(0).err())
        .contains("skipped", "demo.yaml");
    assertThat(read("changes/demo.html")).contains("cannot be read").doesNotContain("is new");
  }

  @Test
  void labelsStayTextAndPagesCanBeNamedByFile() {
    String label = "<b>*x* `y`_ |z|";
    Path old = write("1/demo.yaml", spec(A));
    Path now = write("now/demo_file.yaml", spec(A, B));
    List<Object> options =
        new ArrayList<>(
            List.of("--release", "1=" + old, "--release", label + "=" + now, "--name-by", "file"));
    build(now, options.toArray()).exits(0);
    assertThat(page("demo_file.html").text()).contains("in the spec since " + label);
    assertThat(page("changes/demo_file.html").select("h2").text()).startsWith(label);
    options.addAll(List.of("--format", "rst"));
    build(now, options.toArray()).exits(0);
    assertThat(read("demo_file.rst")).contains(".. _netlink-demo:", ".. _demo-changes:");
    Outcome.of(
            folder,
            Needs.program("sphinx-build"),
            "-C",
            "-W",
            "-n",
            "-q",
            "-b",
            "text",
            "site",
            "text")
        .exits(0);
    assertThat(TestFiles.read(folder.resolve("text/demo_file.txt")))
        .contains(label + ", compared with 1");
  }
}
