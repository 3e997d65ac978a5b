package dev.nlspec.cli;

import static java.util.Objects.requireNonNullElse;

import dev.nlspec.c.KernelTree;
import dev.nlspec.c.header.HeaderCheck;
import dev.nlspec.c.header.Tally;
import dev.nlspec.c.header.Toolchain;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Severity;
import dev.nlspec.io.FileView;
import dev.nlspec.model.Spec;
import dev.nlspec.report.Report;
import dev.nlspec.report.Triage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Compare specs with the C headers that define their ABI. Uses $CC, else cc.")
final class CheckHeaderCommand extends CheckCommand {
  @Mixin SpecArguments specs = new SpecArguments();

  @Option(
      names = "--kernel-tree",
      paramLabel = "TREE",
      description =
          "Take the headers from TREE. Default: the tree that a spec lies in, else the system's.")
  @Nullable Path kernelTree;

  @Option(names = "-I", paramLabel = "DIR", description = "Search DIR for headers first.")
  List<Path> folders = new ArrayList<>();

  @Option(
      names = "--include",
      paramLabel = "HEADER",
      description = "Read HEADER before the spec's own headers, and compare with it too.")
  List<String> includes = new ArrayList<>();

  @Override
  int run(Terminal terminal) {
    Triage triage = triage("check-header", FileView.DISK);
    List<Path> files = specs.files();
    Map<Optional<Path>, List<Path>> byTree = new LinkedHashMap<>();
    for (Path file : files) {
      Optional<Path> tree =
          Optional.ofNullable(kernelTree)
              .or(
                  () ->
                      KernelTree.around(file)
                          .filter(root -> Files.isDirectory(root.resolve("include/uapi"))));
      byTree.computeIfAbsent(tree, key -> new ArrayList<>()).add(file);
    }
    String compiler = requireNonNullElse(System.getenv("CC"), "");
    List<Finding> findings = new ArrayList<>();
    Tally tally = new Tally();
    byTree.forEach(
        (tree, own) -> {
          try (Toolchain toolchain =
              new Toolchain(compiler.isBlank() ? "cc" : compiler, tree.orElse(null), folders)) {
            HeaderCheck check = new HeaderCheck(toolchain, includes);
            for (HeaderCheck.Result result :
                terminal.map(
                    "compiling headers", own, file -> check(check, triage, Spec.load(file)))) {
              findings.addAll(result.findings());
              tally.addAll(result.tally());
            }
          }
        });
    int status = conclude(terminal, triage, Report.of(files, findings));
    terminal.say(tally.toString());
    return status;
  }

  private static HeaderCheck.Result check(HeaderCheck check, Triage triage, Spec spec) {
    HeaderCheck.Result result = check.check(spec);
    if (spec.resolved() == null) {
      return result;
    }
    boolean complete =
        result.findings().stream()
            .noneMatch(f -> f.rule().equals("header/unusable") && f.severity() != Severity.NOTE);
    return new HeaderCheck.Result(
        triage.apply(spec.file(), spec.document(), result.findings(), rule -> complete),
        result.tally());
  }
}
