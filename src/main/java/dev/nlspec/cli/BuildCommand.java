package dev.nlspec.cli;

import static dev.nlspec.finding.Phrases.count;

import dev.nlspec.engine.CheckName;
import dev.nlspec.engine.Plan;
import dev.nlspec.engine.SiteBuild;
import dev.nlspec.engine.Workspace;
import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Severity;
import dev.nlspec.io.Watch;
import dev.nlspec.model.SpecPaths;
import dev.nlspec.report.Configurations;
import dev.nlspec.report.Palette;
import dev.nlspec.report.Report;
import dev.nlspec.report.TextFormat;
import dev.nlspec.site.Preview;
import dev.nlspec.site.SiteOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Lint specs and write their reference, as a website or as ReST.")
final class BuildCommand extends Subcommand {
  enum Output {
    HTML,
    RST
  }

  enum Naming {
    FAMILY,
    FILE
  }

  @Mixin SpecArguments specs = new SpecArguments();
  @Mixin SchemaOptions schemas = new SchemaOptions();
  @Mixin TriageOptions choice = new TriageOptions();
  @Mixin EvidenceArguments evidence = new EvidenceArguments();

  @Option(
      names = "--spec-only",
      description = "Show only what the specs say, and read no header and no code.")
  boolean specOnly;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Where to write. Default: site.")
  Path output = Path.of("site");

  @Option(names = "--format", paramLabel = "FORMAT", description = "html (default) or rst.")
  Output format = Output.HTML;

  @Option(
      names = "--strict",
      description = "Exit 1 on any error, not only when a spec cannot be rendered.")
  boolean strict;

  @Option(names = "--title", paramLabel = "TEXT", description = "The site's title.")
  String title = "Netlink families";

  @Option(
      names = "--source-url",
      paramLabel = "PATTERN",
      description = "Link elements into your repository; {path}, {file} and {line} are filled in.")
  @Nullable String sourceUrl;

  @Option(
      names = "--templates",
      paramLabel = "DIR",
      description = "Take templates and assets from DIR where it has them.")
  @Nullable Path templates;

  @Option(
      names = "--snapshot",
      paramLabel = "FILE",
      description = "Show what the kernel of a snapshot supports; may be repeated.")
  List<Path> snapshots = new ArrayList<>();

  @Option(
      names = "--release",
      paramLabel = "LABEL=PATH-OR-REF",
      description = "Show what has changed since these specs; repeat it from oldest to newest.")
  List<String> releases = new ArrayList<>();

  @Option(
      names = "--name-by",
      paramLabel = "WHAT",
      description = "Name pages after the family (default) or its spec's file.")
  Naming naming = Naming.FAMILY;

  @Option(
      names = "--serve",
      description = "Serve the site on loopback, and rebuild and reload it on each save.")
  boolean serve;

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "The port of --serve. Default: 8000; 0 takes a free one.")
  int port = 8000;

  @Override
  int run(Terminal terminal) {
    if (specOnly && evidence.options().hasHeaders()) {
      throw new Failure(
          "--spec-only reads no evidence, so it cannot go with --kernel-tree, -I, --include or"
              + " --code-dir");
    }
    if (serve) {
      return serve(terminal);
    }
    SiteBuild built = build(terminal);
    return built.rendered() < built.report().files().size()
            || (strict && built.report().reaches(Severity.ERROR))
        ? FOUND
        : CLEAN;
  }

  private SiteBuild build(Terminal terminal) {
    Workspace workspace = new Workspace(schemas.apply(choice.setup()));
    Plan plan = new Plan("build").demand(CheckName.LINT).baseline(choice.baseline);
    List<Path> files = specs.files();
    SiteOptions options =
        new SiteOptions(
            output,
            format == Output.RST,
            title,
            sourceUrl,
            templates,
            snapshots,
            releases,
            naming == Naming.FILE);
    SiteBuild built =
        terminal.during(
            "building",
            files.size(),
            step ->
                SiteBuild.run(
                    workspace, files, plan, specOnly ? null : evidence.options(), options, step));
    Report report = built.report();
    terminal.print(TextFormat.render(report.findings(), terminal.palette()));
    built.skipped().forEach(why -> terminal.warn("note: " + why));
    built
        .obstacles()
        .forEach(why -> terminal.warn("note: going on with the specs alone, since " + why));
    terminal.say(
        report.summary()
            + "; wrote "
            + count(built.rendered(), "family")
            + " to "
            + output
            + (built.withEvidence() == 0 ? "" : ", " + built.withEvidence() + " with evidence"));
    return built;
  }

  private int serve(Terminal terminal) {
    if (format != Output.HTML) {
      throw new Failure("--serve needs --format html");
    }
    List<Path> paths = SpecPaths.orDefault(specs.paths);
    Watch watch =
        new Watch(
            Stream.of(
                    paths.stream(),
                    paths.stream().flatMap(path -> Configurations.places(path).stream()),
                    Stream.ofNullable(choice.config),
                    Stream.ofNullable(templates))
                .flatMap(each -> each)
                .toList());
    try (Preview preview = new Preview(output, port)) {
      publish(preview, build(terminal).report());
      terminal.say("serving " + preview.address() + " until Ctrl-C");
      while (watch.awaitChange()) {
        try {
          publish(preview, build(terminal).report());
        } catch (Failure e) {
          terminal.say("nlspec-doc: " + e.getMessage());
          preview.publish("the build failed", String.valueOf(e.getMessage()));
        }
      }
    }
    return CLEAN;
  }

  private static void publish(Preview preview, Report report) {
    preview.publish(report.summary(), TextFormat.render(report.findings(), Palette.PLAIN));
  }
}
