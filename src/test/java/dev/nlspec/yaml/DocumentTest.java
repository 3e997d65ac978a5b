package dev.nlspec.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Span;
import dev.nlspec.testing.Specs;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentTest {
  private static Mapping load(String text) {
    return (Mapping) Specs.document(text).requireRoot();
  }

  @Test
  void spansAreExactThroughAnchorsTagsAndWideCharacters() {
    Mapping root =
        load(
            "a: \"😀é\"\n"
                + "b: &x !!str 12 # note\n"
                + "c: *x\n"
                + "d: &l\n"
                + "  - one\n"
                + "  - two\n\n"
                + "e: |\n"
                + "  text\n\n"
                + "f: [😀, z]\n");
    assertThat(root.get("b").span().text()).isEqualTo("12");
    assertThat(root.get("c").span()).isEqualTo(root.get("b").span());
    assertThat(root.get("c").site().text()).isEqualTo("*x");
    assertThat(root.get("d").span().text()).isEqualTo("- one\n  - two");
    assertThat(root.get("e").span().text()).isEqualTo("|\n  text");
    assertThat(root.items("f").get(1).span()).hasToString("demo.yaml:11:8");
  }

  @ParameterizedTest
  @CsvSource({
    "0x1F,31",
    "010,8",
    "0b11,3",
    "1_000,1000",
    "1:30,90",
    "-5,-5",
    "2.0,2",
    "18446744073709551616,18446744073709551616"
  })
  void readsNumbersAsYaml11(String written, BigInteger value) {
    assertThat(load("a: " + written).integer("a")).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '`',
      value = {
        "on,BOOLEAN",
        "No,BOOLEAN",
        "y,STRING",
        "~,NULL",
        "``,NULL",
        "08,STRING",
        "0o7,STRING",
        "1e3,STRING",
        "1.5,FLOAT",
        "2001-01-01,TIMESTAMP",
        "'12',STRING",
        "0x,STRING"
      })
  void typesScalarsAsPyYamlDoes(String written, Scalar.Kind kind) {
    assertThat(((Scalar) load("a: " + written).get("a")).kind()).isEqualTo(kind);
  }

  @Test
  void writtenKeysBeatMergedOnesAndEarlierMergesBeatLater() {
    Document document =
        Specs.document("a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc:\n  x: 3\n  <<: [*a, *b]\n");
    Mapping merged = ((Mapping) document.requireRoot()).mapping("c");
    assertThat(List.of(merged.text("x"), merged.text("y"), merged.text("z")))
        .containsExactly("3", "1", "2");
    assertThat(merged.valueSpan("z").line()).isEqualTo(2);
    assertThat(document.findings()).isEmpty();
  }

  @Test
  void takesHundredsOfAliases() {
    assertThat(load("a: &a [x]\nb: [" + "*a, ".repeat(500) + "]").items("b")).hasSize(500);
  }

  @Test
  void theLastDuplicateKeyWins() {
    assertThat(load("a: 1\na: 2\n").text("a")).isEqualTo("2");
  }

  @Test
  void findsCommentsButNotHashesInText() {
    Document document = Specs.document("# one\na: 'x # no' # two\nb: | # three\n  # no\nc: x#no\n");
    assertThat(document.comments().stream().map(Span::text))
        .containsExactly("# one", "# two", "# three");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a: 'x\\nb: 1|1:4|never closed",
        "a: 1\\nb\\nc: 2|2:1|followed by ':'",
        "a:\\n    b: 1\\n  c: 2|3:3|line up",
        "a: *x|1:4|no anchor",
        "a: =|1:4|cannot be a value",
        "a: 0x_|1:4|read as a number",
        "a: 2001-02-30|1:4|read as a date",
        "a: b\u0085c\\nd: 1|1:5|U+0085",
        "a:\\n  -\tb|2:4|a tab",
        "a: {b:[c]}|1:6|a space is missing",
        "a: &b+c d|1:4|name of an anchor",
        "%YAML 1.3\\n---\\na: 1|1:1|directives",
        "a: 1\\nb:\u00a02\\nc: 3|2:3|no-break space",
        "a: !py/object x|1:4|tag",
        "[a]: 1|1:1|a key must",
        "a: {<<: 1}|1:9|merges mappings"
      })
  void explainsSyntaxErrors(String text, String place, String cause) {
    Finding finding = Specs.document(text.replace("\\n", "\n")).findings().get(0);
    assertThat(finding.span()).hasToString("demo.yaml:" + place);
    assertThat(finding.message()).contains(cause);
  }
}
