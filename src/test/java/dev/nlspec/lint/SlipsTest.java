package dev.nlspec.lint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.nlspec.cli.Tool;
import dev.nlspec.finding.Edit;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Severity;
import dev.nlspec.finding.Source;
import dev.nlspec.model.SpecPaths;
import dev.nlspec.schema.SchemaCheck;
import dev.nlspec.schema.Slips;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import dev.nlspec.yaml.Document;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Makes slips in specs, and follows the advice. {@code -Drounds} sets the number of each kind. */
class SlipsTest {
  private static final Linter LINTER = new Linter(SchemaCheck.bundled(), null);
  private static final int ROUNDS = Integer.getInteger("rounds", 40);

  /** A slip, as a replacement of one match in a spec. */
  private record Kind(String name, String pattern, Function<MatchResult, String> slip) {
    Kind(String name, String pattern, String replacement) {
      this(
          name,
          pattern,
          found ->
              replacement
                  .replace("$1", found.group(1))
                  .replace("$2", found.group(found.groupCount())));
    }
  }

  private static final String KEY =
      "(?:name|type|doc|value|attributes|request|reply|do|enum|checks|attribute-set|entries|list|flags)";
  private static final String BLOCK = ":\n((?:\\1 .*\n|\n)++)";
  private static final List<Kind> KINDS =
      List.of(
          new Kind("no dash", "^( +)-\n", ""),
          new Kind("no dash before a key", "^( +)- (?=name:)", "$1  "),
          new Kind("no colon", "^( *" + KEY + "):", "$1"),
          new Kind("no space", "^( *" + KEY + ":) ", "$1"),
          new Kind("no space after a dash", "^( +-) (?=\\w)", "$1"),
          new Kind("no parent", "^( +)(?:list|checks|request|reply|attributes|do):\n(?=\\1 )", ""),
          new Kind(
              "no parent, closed up",
              "^( +)(?:list|checks|request|reply)" + BLOCK,
              found -> found.group(2).replaceAll("(?m)^  ", "")),
          new Kind("too deep", "^( *" + KEY + ":)", "  $1"),
          new Kind("too shallow", "^  ( *" + KEY + ":)", "$1"),
          new Kind("one column off", "^( +" + KEY + ":)", " $1"),
          new Kind("C type", "^( +type: )u(\\d+)$", "$1uint$2_t"),
          new Kind(
              "NLA type",
              "^( +type: )(u\\d+|string|flag|nest|binary)$",
              found ->
                  found.group(1)
                      + "NLA_"
                      + found.group(2).replace("nest", "nested").toUpperCase(Locale.ROOT)),
          new Kind("backtick", "^( +doc: )(?=\\w)", "$1`id` "),
          new Kind("colon in a doc", "^( +doc: )(?=\\w)", "$1Note: "),
          new Kind(
              "quoted number", "^( +(?:value|min|max|max-len|exact-len): )(\\d+)$", "$1\"$2\""),
          new Kind("no-break space", "^( *" + KEY + ":) ", "$1\u00a0"),
          new Kind("fence", "\\A()((?s:.*))", "```yaml\n$2```\n"));

  private static List<Finding> lint(String text) {
    return LINTER
        .lint(
            Path.of("demo.yaml"),
            Specs.document(text),
            rule -> !rule.strictOnly() && !rule.id().startsWith("unused/"))
        .findings();
  }

  private static List<Finding> errors(String text) {
    return lint(text).stream().filter(f -> f.severity() == Severity.ERROR).toList();
  }

  private static String fixed(Finding finding) {
    return Edit.apply(finding.span().source(), finding.fix().edits()).text();
  }

  @TestFactory
  Stream<DynamicTest> aSlipAnywhereInTheCorpusIsOneErrorAtItsPlace() {
    List<String> specs =
        SpecPaths.in(Needs.corpus("7.3")).stream()
            .map(TestFiles::read)
            .filter(text -> text.length() < 12_000 && errors(text).isEmpty())
            .toList();
    return KINDS.stream().map(kind -> dynamicTest(kind.name, () -> trySlips(kind, specs)));
  }

  private static void trySlips(Kind kind, List<String> specs) {
    Pattern pattern = Pattern.compile(kind.pattern, Pattern.MULTILINE);
    List<Map.Entry<String, MatchResult>> places =
        specs.stream()
            .flatMap(text -> pattern.matcher(text).results().map(found -> Map.entry(text, found)))
            .toList();
    Random random = new Random(Long.getLong("seed", 15));
    List<String> misses = new ArrayList<>();
    int made = 0;
    for (int tries = 0; made < ROUNDS && tries < 2 * ROUNDS; tries++) {
      Map.Entry<String, MatchResult> place = places.get(random.nextInt(places.size()));
      String before = place.getKey().substring(0, place.getValue().start());
      String text =
          before
              + kind.slip.apply(place.getValue())
              + place.getKey().substring(place.getValue().end());
      int line = new Source("", text).lineOf(before.length());
      List<Finding> errors = errors(text);
      // Some edits leave a valid spec, as when a key moves into the doc above it.
      if (errors.isEmpty()) {
        continue;
      }
      made++;
      Finding first = errors.get(0);
      if (errors.size() > 1
          || Math.abs(first.span().line() - line) > 1
          || (first.fix() != null && !errors(fixed(first)).isEmpty())) {
        misses.add(
            text.lines()
                    .skip(Math.max(0, line - 3))
                    .limit(5)
                    .collect(Collectors.joining("\n", "line " + line + "\n", "\n"))
                + errors.stream().limit(3).map(f -> f.span().line() + ": " + f.message()).toList());
      }
    }
    assertThat(made).isEqualTo(ROUNDS);
    assertThat(misses.size())
        .as("%s", misses.stream().limit(4).toList())
        .isLessThanOrEqualTo(ROUNDS / 20);
  }

  private static final String LAMP =
      Specs.SPDX
          + """
          name: lamp
          doc: Lamps.
          definitions:
            -
              name: hue
              type: flags
              entries: [red, green]
          attribute-sets:
            -
              name: lamp
              attributes:
                -
                  name: id
                  type: u32
                  value: 2
                  checks:
                    min: 1
                -
                  name: lit
                  type: flag
          operations:
            list:
              -
                name: get
                doc: Reads a lamp.
                attribute-set: lamp
                do:
                  request:
                    attributes: [id]
          """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {
        "      -\\n        name: lit|        name: lit|a '-' is missing before 'name'",
        "      -\\n        name: id|        name: id|a '-' is missing before 'name'",
        "  list:\\n|~~|these items belong under 'list'",
        "name: lit|name:lit|a space is missing after the ':'",
        "name: lit|name lit|a ':' is missing after 'name'",
        "name: lit|name = lit|a ':' is missing after 'name'",
        "name: lit|name:\u00a0lit|no-break space",
        "checks:\\n          min|min|'min' belongs under 'checks'",
        "  min: 1|min: 1|'min' is indented too little: it belongs under 'checks'",
        "type: flag\\n|  type: flag\\n|too far: it belongs in an item of 'attributes'",
        "type: flag\\n|type: bool\\n|write 'flag'",
        "u32|__be16|write 'u16', with 'byte-order: big-endian'",
        "u32|unsigned int|write 'u32'",
        "u32|u46|did you mean 'u64'?",
        "entries|values|did you mean 'entries'?",
        "Reads a|`id` picks a|needs quotes",
        "Reads a|\"Reads\" it's a|needs quotes",
        "Reads a|Reads\\n        this: a|write 'doc: >-'",
        "a lamp.|lamp #1 of all.|the doc ends at ' #'",
        "a lamp.|the # of lamps.|the doc ends at ' #'",
        "Reads a|&struct lamp of a|'&struct' is lost from the doc",
        "u32\\n"
            + "        value: 2\\n"
            + "        checks:\\n"
            + "          min: 1|NLA_NESTED_ARRAY\\n"
            + "        nested-attributes: lamp|with 'sub-type: nest'",
        "      -\\n        name: lit|      \u2013\\n        name: lit|is not the '-' that starts",
        " [id]|\\n            \u2022 id|is not the '-' that starts",
        "operations:|// What it does\\noperations:|a comment in C",
        "  value: 2|  /* Fixed. */\\n        value: 2|a comment in C",
        "value: 2|value: 2 /* fixed */|a comment in C",
        "u32|u32 // the index|a comment in C",
        "min: 1|min: \"1\"|a number in quotes",
        "value: 2|value: '2'|a number in quotes",
        "[id]\\n|[id]\\n```\\n|Markdown code fence"
      })
  void namesTheCauseAndItsFixLeavesNothing(String right, String wrong, String cause) {
    List<Finding> findings =
        lint(LAMP.replace(right.replace("\\n", "\n"), wrong.replace("\\n", "\n")));
    assertThat(findings).hasSize(1);
    assertThat(findings.get(0).message() + "; " + findings.get(0).help()).contains(cause);
    assertThat(lint(fixed(findings.get(0)))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "request:\\n"
            + "          attributes|attributes|belongs under 'request' or 'reply'|attributes:"
            + " [id]|reply:\\n"
            + "          attributes: [id]",
        "min: 1|flags-mask: 0xff|names a 'flags' definition|0xff|hue",
        "[id]|id|write '[id]'|attributes: id|attributes: [id]",
        "[red, green]|red, green|write '[red, green]'|red, green|[red, green]",
        "Reads a lamp.|Reads.\\n"
            + "      flags: admin-perm|write '[admin-perm]'|admin-perm|[admin-perm]",
        "doc: Lamps.|doc: Lamps.\\n"
            + "mcast-groups: {list: [news]}|write 'name: news'|[news]|[name: news]",
        "u32|u24|use 'u8', 'u16', 'u32' or 'u64'|u24|u16",
        "value: 2|max: 9|belongs under 'checks'|max: 9\\n"
            + "        checks:|checks:\\n"
            + "          max: 9",
        "a lamp.|a lamp #2|two spaces|lamp #2|lamp  #2",
        "Reads a lamp.|\"a\\q\"|for a backslash|\\q|\\\\q",
        "Reads a lamp.|> Reads.|next line|> Reads.|>\\n        Reads."
      })
  void theHelpWorksWhenFollowed(String right, String wrong, String help, String from, String to) {
    String text = LAMP.replace(right.replace("\\n", "\n"), wrong.replace("\\n", "\n"));
    assertThat(lint(text))
        .singleElement()
        .extracting(f -> f.message() + "; " + f.help())
        .asString()
        .contains(help);
    assertThat(lint(text.replace(from.replace("\\n", "\n"), to.replace("\\n", "\n")))).isEmpty();
  }

  @Test
  void otherFaultsKeepTheirPlacesBesideSlips() {
    String text =
        LAMP.replace("      -\n        name: lit", "        name: lit")
            .replace("  list:\n", "")
            .replace("[id]", "[idd]");
    assertThat(lint(text)).extracting(f -> f.span().text()).containsExactly("name", "-", "idd");
    assertThat(fixed(lint(text).get(2))).isEqualTo(text.replace("idd", "id"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lamp. # why", "lamp # why", "lamp #TODO", "lamp. #why"})
  void anOrdinaryCommentAfterADocIsNoFinding(String end) {
    assertThat(lint(LAMP.replace("lamp.", end))).isEmpty();
  }

  @Test
  void aQuotedIdDoesNotClashWithTheIdThatItWouldHaveWithout() {
    assertThat(
            errors(
                LAMP.replace("value: 2", "value: \"2\"")
                    .replace("name: lit", "name: lit\n        value: 1")))
        .singleElement()
        .extracting(Finding::message)
        .asString()
        .contains("in quotes");
  }

  @Test
  void aQuotedConstantIsReportedWhereItIsDefined() {
    List<Finding> findings =
        lint(
            LAMP.replace(
                    "definitions:\n", "definitions:\n  - {name: low, type: const, value: \"1\"}\n")
                .replace("min: 1", "min: low"));
    assertThat(findings).extracting(f -> f.span().text()).containsExactly("\"1\"");
    assertThat(lint(fixed(findings.get(0)))).isEmpty();
  }

  @Test
  void theSearchIsBounded() {
    Document document =
        Specs.document(
            LAMP + "      min: 1\n" + "    - {name: a, doc: d}\n      stray\n".repeat(2000));
    AtomicInteger trials = new AtomicInteger();
    Slips slips =
        Slips.in(
            document,
            null,
            tree -> {
              trials.incrementAndGet();
              return SchemaCheck.bundled().check(Path.of("demo.yaml"), tree);
            });
    assertThat(slips.errors()).hasSizeBetween(1, 21);
    assertThat(trials).hasValueLessThan(100);
  }

  @Test
  void aQuotedVersionOfTheConfigurationIsNamed(@TempDir Path folder) {
    Path spec = TestFiles.write(folder.resolve("lamp.yaml"), LAMP);
    TestFiles.write(folder.resolve(".nlspec.yaml"), "version: \"1\"\n");
    assertThat(Tool.run("lint", spec).exits(2).err()).contains("a number in quotes");
    TestFiles.write(folder.resolve(".nlspec.yaml"), "version: 1\n");
    Tool.run("lint", spec).exits(0);
  }
}
