package dev.nlspec.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nlspec.io.InputFiles;
import dev.nlspec.io.Scratch;
import dev.nlspec.report.Palette;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Runs the usual commands once on the bundled specs. The launcher notes which classes that loads,
 * and puts them in its class-data archive.
 */
public final class Rehearsal {
  private static final List<String> SPECS =
      List.of(
          "example-genetlink",
          "example-genetlink-c",
          "example-genetlink-legacy",
          "example-netlink-raw",
          "seg6",
          "ioam6");

  private static final String MARKUP =
      """
      doc: |
        A ``literal``, **bold**, https://example.org and a list:

        - one
        - two::

            code

      $1\
      """;

  private Rehearsal() {}

  /** Exits 0 if every command could do its job. */
  public static void main(String[] args) {
    int worst;
    try (Scratch scratch = new Scratch()) {
      // The cache takes only files that have not just been written, so these come first.
      List<List<String>> later = withEvidence(scratch);
      worst = commands(scratch).stream().mapToInt(Rehearsal::run).max().orElseThrow();
      // Without a C compiler these fail, and the rest is still worth an archive.
      later.forEach(Rehearsal::run);
    }
    System.exit(worst == Subcommand.FAILED ? worst : 0);
  }

  private static int run(List<String> command) {
    return Main.start(
        new Terminal(
            OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), Palette.PLAIN, true),
        command.toArray(String[]::new));
  }

  private static String bundled(String name) {
    return new String(InputFiles.bundled("specs/" + name + ".yaml").orElseThrow(), UTF_8);
  }

  /** The first run fills the cache, and the later ones read it. */
  private static List<List<String>> withEvidence(Scratch scratch) {
    Map<String, String> texts = new TreeMap<>();
    SPECS.stream()
        .filter(name -> name.startsWith("example"))
        .forEach(name -> texts.put(name, bundled(name)));
    String specs = RehearsalTree.write(scratch, texts, Rehearsal::run).toString();
    List<String> build = List.of("build", specs, "-o", scratch.resolve("evidence").toString());
    return List.of(List.of("check", specs), List.of("check", specs), build);
  }

  private static List<List<String>> commands(Scratch scratch) {
    for (String name : SPECS) {
      String spec = bundled(name);
      scratch.write(
          "old/" + name + ".yaml",
          spec.replaceFirst("(?ms)^doc:.*?^(\\w)", MARKUP).getBytes(UTF_8));
      // Faults load the code that reports them, and a schema beside the specs the code that reads
      // one.
      scratch.write(
          "tree/specs/" + name + ".yaml",
          spec.replaceFirst("type: u32", "tpye: u16 ")
              .replaceFirst("type: string", "type: nest")
              .getBytes(UTF_8));
    }
    scratch.write(
        "tree/genetlink-c.yaml",
"""
%YAML 1.2
---
properties:
  name: {oneOf: [{type: string, pattern: ^e}, {not: {enum: [a]}}], description: d}
  doc: {anyOf: [{const: a}]}
"""
            .getBytes(UTF_8));
    String old = scratch.resolve("old").toString();
    String faulty = scratch.resolve("tree/specs").toString();
    String spec = old + "/" + SPECS.get(0) + ".yaml";
    return List.of(
        List.of("lint", old),
        List.of("lint", faulty),
        List.of("lint", faulty, "--format", "gcc"),
        List.of("lint", faulty, "--format", "json", "--fix"),
        List.of("check", faulty),
        List.of("show", old, "--format", "json"),
        List.of("build", old, "-o", scratch.resolve("site").toString()),
        List.of("diff", old, faulty),
        List.of("gen", "--spec", spec, "--mode", "kernel", "--source", "-o", old + "/a.c"),
        List.of("gen", "--spec", spec, "--mode", "kernel", "--header", "-o", old + "/a.h"),
        List.of("gen", "--spec", spec, "--mode", "uapi", "--header", "-o", old + "/b.h"),
        List.of(
            "gen", "--spec", old + "/" + SPECS.get(1) + ".yaml", "--mode", "kernel", "--source"),
        List.of("gen", old, "--mode", "user", "-o", scratch.resolve("user").toString()),
        List.of("regen", old, "--check"),
        List.of("call", "--spec", spec, "--list-ops"),
        List.of("explain"),
        List.of("--help"));
  }
}
