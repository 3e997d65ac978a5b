package dev.nlspec.compat;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.cli.Main;
import dev.nlspec.cli.Tool;
import dev.nlspec.testing.Outcome;
import dev.nlspec.testing.Repository;
import dev.nlspec.testing.Specs;
import dev.nlspec.testing.TestFiles;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * A scratch repository with two committed specs, and the edits that the tests of git make to them.
 */
abstract class Scenario {
  static final String SPEC =
      Specs.complete(
          """
          attribute-sets:
            - name: dev
              attributes:
                - {name: a, type: u32}
                - {name: b, type: u32}
          """);
  static final String DEMO = "specs/demo.yaml";
  static final String A = "wire/type attribute-sets/dev/a";
  static final String B = "wire/type attribute-sets/dev/b";

  @TempDir Path scratch;
  Path folder;
  Repository repository;

  @BeforeEach
  void commitTwoSpecs() {
    folder = scratch.resolve("work");
    repository = Repository.create(folder);
    repository.stage("specs/other.yaml", Specs.complete("name: other\n"));
    commit(DEMO, SPEC);
  }

  static String typed(String a, String b) {
    return SPEC.replace("a, type: u32", "a, type: " + a).replace("b, type: u32", "b, type: " + b);
  }

  static String appended(String spec, String name) {
    return spec.replaceFirst("(?m)^.*name: b,.*\n", "$0      - {name: " + name + ", type: u32}\n");
  }

  void commit(String name, String text) {
    repository.stage(name, text);
    repository.commit().exits(0);
  }

  Outcome git(Object... arguments) {
    return repository.run(Stream.concat(Stream.of("git"), Stream.of(arguments)).toArray()).exits(0);
  }

  /** Runs a command on the whole repository, with JSON as its output. */
  Outcome run(String command, Object... arguments) {
    return runOn(folder, command, arguments);
  }

  static Outcome runOn(Path path, String command, Object... arguments) {
    return Tool.run(
        Stream.concat(Stream.of(command, path, "--format", "json"), Stream.of(arguments))
            .toArray());
  }

  List<String> diff(Object... arguments) {
    return run("diff", arguments).rulesAndPaths();
  }

  /** Installs a hook that starts the tool as a process. */
  void hook(String name, String arguments) {
    repository
        .environment()
        .put("TEST_JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
    repository
        .environment()
        .put(
            "CLASSPATH",
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> new File(entry).getAbsolutePath())
                .collect(joining(File.pathSeparator)));
    Path script =
        TestFiles.write(
            folder.resolve(".git/hooks/" + name),
            "#!/bin/sh\nexec \"$TEST_JAVA\" -XX:TieredStopAtLevel=1 "
                + Main.class.getName()
                + " "
                + arguments
                + "\n");
    assertThat(script.toFile().setExecutable(true)).isTrue();
  }
}
