package dev.nlspec.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Talks to the live kernel, each test in a network namespace of its own. */
class NamespaceIT {
  private static final String BRIDGE =
      "ip link add br0 type bridge; ip link add v0 type veth peer name v1; ip link set v0 master"
          + " br0\n";

  @TempDir Path folder;

  /**
   * Runs a script in which {@code call FAMILY ...} and {@code $tool} are this program, and {@code
   * $specs} the corpus.
   */
  private Outcome inNamespace(String script) {
    Needs.program("ip");
    String unshare = Needs.program("unshare");
    List<Object> enter =
        Stream.of(
                List.<Object>of(unshare, "--net"),
                List.<Object>of(unshare, "--net", "--map-root-user"))
            .filter(
                words ->
                    Outcome.of(
                                folder,
                                Stream.concat(words.stream(), Stream.of("sh", "-ec", BRIDGE))
                                    .toArray())
                            .status()
                        == 0)
            .findFirst()
            .orElse(List.of());
    Needs.that(
        !enter.isEmpty(), "no network namespace with a bridge and a veth pair can be made here");
    Map<String, String> environment =
        Map.of(
            "tool",
            Path.of("nlspec-doc").toAbsolutePath().toString(),
            "specs",
            Needs.corpus("7.3").toAbsolutePath().toString());
    String call =
        "call() { spec=$1; shift; \"$tool\" call --spec \"$specs/$spec.yaml\" --output-json \"$@\";"
            + " }\n";
    return Outcome.of(
        folder,
        environment,
        Stream.concat(enter.stream(), Stream.of("sh", "-ec", call + script)).toArray());
  }

  @Test
  void createsALinkAndAnAddressAndHearsOfThem() {
    Outcome outcome =
        inNamespace(
                """
                call rt-link --subscribe rtnlgrp-link --duration 1 --do newlink --create --excl --json \\
                  '{"ifi-index": 42, "ifname": "br7", "address": "02:00:00:00:00:07", "linkinfo": {"kind": "bridge", "data": {"priority": 77}}}'
                call rt-addr --do newaddr --create --json '{"ifa-family": 2, "ifa-prefixlen": 24, "ifa-index": 42, "local": "192.0.2.7"}'
                ip -details address show br7
                call rt-addr --dump getaddr
                """)
            .exits(0);
    assertThat(outcome.out())
        .startsWith("null\n{\"name\":\"newlink-ntf\",\"msg\":{")
        .contains(
            "\"ifname\":\"br7\"",
            "42: br7:",
            "link/ether 02:00:00:00:00:07",
            "priority 77",
            "inet 192.0.2.7/24",
            "\"local\":\"192.0.2.7\"",
            "\"ifa-flags\":[\"permanent\"]");
  }

  @Test
  void aRefusalNamesTheErrorAndTheAttribute() {
    Outcome outcome =
        inNamespace(
            """
            call ethtool --do rings-get --json '{"header": {"dev-name": "gone"}}' || echo "status $?"
            call netdev --do dev-get || true
            """);
    assertThat(outcome.out()).isEqualTo("status 1\n");
    assertThat(outcome.err())
        .contains(
            "ENODEV (19, no such device): no device matches name; bad attribute: header/dev-name",
            "missing attribute: ifindex");
  }

  @Test
  void aPolicyAndARefusalShowTheSameRange() {
    Outcome outcome =
        inNamespace(
            """
            call netdev --do dev-get --policy
            call netdev --do dev-get --json '{"ifindex": 0}' || true
            """);
    assertThat(outcome.out()).contains("\"ifindex\":{\"type\":\"u32\",\"min-value\":1,");
    assertThat(outcome.err()).contains("ERANGE", "bad attribute: ifindex; allowed: u32, from 1 to");
  }

  @Test
  void smallReadsGiveTheWholeDump() {
    Outcome outcome = inNamespace(BRIDGE + "call rt-link --dump getlink --dbg-small-recv").exits(0);
    assertThat(outcome.json().findValuesAsText("ifname")).contains("lo", "br0", "v0", "v1");
    assertThat(outcome.err()).containsPattern("received \\d+ bytes");
  }

  @Test
  void aBatchGivesAResultForEachRequest() {
    assertThat(
            inNamespace(
                    "call netdev --multi dev-get '{\"ifindex\": 1}' --multi dev-get '{\"ifindex\":"
                        + " 1}'")
                .exits(0)
                .json()
                .findValuesAsText("ifindex"))
        .containsExactly("1", "1");
  }

  @Test
  void repliesShowAFlagThatCarriesAByte() {
    String spec = TestFiles.read(Needs.corpus("7.3").resolve("rt-link.yaml"));
    TestFiles.write(
        folder.resolve("bad.yaml"),
        spec.replaceFirst(
            "(?s)(name: linkinfo-brport-attrs\n.*?name: mode\n *type: )u8", "$1flag"));
    Outcome clean =
        inNamespace(BRIDGE + "$tool check-kernel --replies --format json \"$specs/rt-link.yaml\"")
            .exits(0);
    assertThat(clean.rulesAndPaths()).noneMatch(finding -> finding.startsWith("reply/payload"));
    assertThat(clean.err()).containsPattern("saw \\d{3} of");
    Outcome faulty =
        inNamespace(BRIDGE + "$tool check-kernel --replies --op getlink --format json bad.yaml")
            .exits(1);
    assertThat(faulty.rulesAndPaths())
        .containsOnlyOnce("reply/payload attribute-sets/linkinfo-brport-attrs/mode");
    assertThat(faulty.out()).contains("is a flag in the spec, but carries 1 byte");
  }

  @Test
  void aDumpThatMightChangeStateIsNotSent() {
    String spec = TestFiles.read(Needs.corpus("7.3").resolve("rt-addr.yaml"));
    TestFiles.write(
        folder.resolve("reset.yaml"), spec.replace("name: getaddr", "name: getaddr-reset"));
    TestFiles.write(folder.resolve("wrong-id.yaml"), spec.replace("value: 22", "value: 21"));
    assertThat(inNamespace("$tool check-kernel --replies reset.yaml wrong-id.yaml").out())
        .contains("by its name it changes state", "its id is not that of a query");
    assertThat(inNamespace("$tool check-kernel --replies reset.yaml --op getaddr-reset").err())
        .contains("to 1 dump");
  }
}
