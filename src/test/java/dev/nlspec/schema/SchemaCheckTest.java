package dev.nlspec.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.io.FileView;
import dev.nlspec.model.SpecPaths;
import dev.nlspec.testing.Mutations;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import dev.nlspec.yaml.Mapping;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaCheckTest {
  @TempDir Path tree;

  private static List<Finding> check(SchemaCheck schemas, Path file, String text) {
    return schemas.check(file, (Mapping) Specs.document(text).requireRoot()).findings();
  }

  private static List<String> messages(String fragment) {
    return check(SchemaCheck.bundled(), Path.of("demo.yaml"), Specs.complete(fragment)).stream()
        .map(f -> f.message() + " | " + f.help())
        .toList();
  }

  @Test
  void namesTheLevelThatAKeyOrWordNeeds() {
    assertThat(
            messages(
                """
                c-family-name: x
                definitions: [{name: s, type: struct, members: [{name: a, type: u8}]}]
                sub-messages: []
                """))
        .satisfiesExactly(
            m ->
                assertThat(m).startsWith("'c-family-name' in the spec needs the genetlink-c level"),
            m -> assertThat(m).startsWith("'type: struct' needs the genetlink-legacy level"),
            m ->
                assertThat(m)
                    .startsWith("'members' in a definition needs the genetlink-legacy level"),
            m ->
                assertThat(m).startsWith("'sub-messages' in the spec needs the netlink-raw level"));
  }

  @Test
  void suggestsNearKeysAndWords() {
    assertThat(messages("protocol: genetlink-legcy\nversion: 2\nmcast-grups: {list: []}\n"))
        .containsExactly(
            "'genetlink-legcy' is not a valid value for 'protocol' | did you mean"
                + " 'genetlink-legacy'?",
            "'mcast-grups' is not a key of the spec | did you mean 'mcast-groups'?");
  }

  @Test
  void prefersTheSchemaAboveTheSpecUnlessToldOtherwise() {
    TestFiles.write(tree.resolve("genetlink.yaml"), "required: [doc]\nrequired: [novel]\n");
    Path spec = tree.resolve("specs/demo.yaml");
    String text = Specs.complete("novel: 1\n");
    assertThat(check(SchemaCheck.automatic(FileView.DISK), spec, text)).isEmpty();
    assertThat(check(SchemaCheck.bundled(), spec, text)).hasSize(1);
    assertThat(check(SchemaCheck.from(tree), Path.of("x.yaml"), Specs.complete("")))
        .singleElement()
        .extracting(Finding::message)
        .isEqualTo("the spec needs 'novel'");
    assertThat(check(SchemaCheck.from(Path.of("schemas")), spec, text)).hasSize(1);
  }

  @Test
  void fetchesNothing() throws IOException {
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String site = "http://127.0.0.1:" + server.getLocalPort();
      TestFiles.write(
          tree.resolve("genetlink.yaml"),
          "$schema: "
              + site
              + "/meta\n$id: "
              + site
              + "/id\nproperties: {name: {$ref: '"
              + site
              + "/other.yaml'}}\n");
      assertThatThrownBy(() -> check(SchemaCheck.from(tree), Path.of("x.yaml"), Specs.complete("")))
          .isInstanceOf(Failure.class)
          .hasMessageContaining("other.yaml")
          .hasMessageContaining("nothing is fetched");
      server.setSoTimeout(1);
      assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "- a",
        "a: [",
        "$ref: '#'",
        "properties: {name: {pattern: '('}}",
        "$ref: '#/nowhere'"
      })
  void refusesABrokenSchemaByName(String schema) {
    TestFiles.write(tree.resolve("genetlink.yaml"), schema);
    assertThatThrownBy(() -> check(SchemaCheck.from(tree), Path.of("x.yaml"), Specs.complete("")))
        .isInstanceOf(Failure.class)
        .hasMessageContaining("genetlink.yaml");
  }

  @Test
  void theCorporaPass() {
    for (String release : List.of("7.3", "6.12")) {
      SchemaCheck own = SchemaCheck.automatic(FileView.DISK);
      SchemaCheck bundled = SchemaCheck.bundled();
      for (Path file : SpecPaths.in(Needs.corpus(release))) {
        assertThat(check(own, file, TestFiles.read(file))).as("%s", file).isEmpty();
        if (release.equals("7.3")) {
          assertThat(check(bundled, file, TestFiles.read(file))).as("%s", file).isEmpty();
        }
      }
    }
  }

  @Test
  void bundledAndKernelSchemasFaultTheSameLinesOfMutatedSpecs() {
    List<Path> files =
        SpecPaths.in(Needs.corpus("7.3")).stream()
            .filter(f -> f.toFile().length() < 14_000)
            .toList();
    SchemaCheck kernel = SchemaCheck.automatic(FileView.DISK);
    SchemaCheck bundled = SchemaCheck.bundled();
    Mutations mutations = new Mutations(73, Mutations.languageKeys());
    int accepted = 0;
    int rejected = 0;
    while (accepted + rejected < 2000) {
      Path file = mutations.pick(files);
      String original = TestFiles.read(file);
      String text = mutations.mutate(original);
      if (!text.equals(original) && Specs.document(text).root() instanceof Mapping spec) {
        List<Finding> ours = bundled.check(file, spec).findings();
        List<Finding> theirs = kernel.check(file, spec).findings();
        assertThat(ours.isEmpty()).as("%s%n%s%n%s", text, ours, theirs).isEqualTo(theirs.isEmpty());
        if (ours.isEmpty()) {
          accepted++;
        } else {
          rejected++;
          assertThat(ours.stream().map(Finding::span))
              .as("%s%n%s", ours, theirs)
              .containsAnyElementsOf(theirs.stream().map(Finding::span).toList());
        }
      }
    }
    assertThat(Math.min(accepted, rejected)).isGreaterThan(200);
  }

  /** Mutations sample the language; this tries each key with each value at each place and level. */
  @Test
  void bundledAndKernelSchemasAgreeOnEveryKeyAtEveryPlace() {
    Path file = Needs.corpus("7.3").resolve("demo.yaml");
    SchemaCheck kernel = SchemaCheck.automatic(FileView.DISK);
    SchemaCheck bundled = SchemaCheck.bundled();
    String operation = "operations: {list: [{name: o, doc: d, %s}]}";
    String attribute = "attribute-sets: [{name: s, attributes: [{name: a, type: u8, %s}]}]";
    List<String> places =
        List.of(
            "%s",
            "kernel-family: {%s}",
            "definitions: [{name: d, type: enum, %s}]",
            "definitions: [{name: d, type: enum, entries: [{name: e, %s}]}]",
            "definitions: [{name: d, type: struct, members: [{name: m, type: u8, %s}]}]",
            "attribute-sets: [{name: s, attributes: [], %s}]",
            attribute,
            attribute.formatted("checks: {%s}"),
            "operations: {list: [], %s}",
            operation,
            operation.formatted("dump: {%s}"),
            operation.formatted("do: {reply: {%s}}"),
            operation.formatted("event: {%s}"),
            "mcast-groups: {list: [{name: g, %s}]}",
            "sub-messages: [{name: m, formats: [{value: v, %s}]}]");
    List<String> values =
        List.of(
            "1",
            "Ab",
            "true",
            "null",
            "[uns-admin-perm]",
            "[dump-strict]",
            "{}",
            "pad",
            "bitfield32");
    for (String level : SchemaCheck.LEVELS) {
      for (String place : places) {
        for (String key : Mutations.languageKeys()) {
          for (String value : values) {
            String text =
                Specs.complete(
                    "protocol: " + level + "\n" + place.formatted(key + ": " + value) + "\n");
            Mapping spec = (Mapping) Specs.document(text).requireRoot();
            assertThat(bundled.check(file, spec).findings().isEmpty())
                .as(text)
                .isEqualTo(kernel.check(file, spec).findings().isEmpty());
          }
        }
      }
    }
  }
}
