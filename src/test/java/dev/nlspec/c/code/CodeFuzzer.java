package dev.nlspec.c.code;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.c.link.Headers;
import dev.nlspec.c.link.Linkage;
import dev.nlspec.c.source.CodeOnDisk;
import dev.nlspec.c.source.SourceTree;
import dev.nlspec.c.source.Surveys;
import dev.nlspec.io.InputFiles;
import dev.nlspec.io.Overlay;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Family;
import dev.nlspec.model.Spec;
import dev.nlspec.testing.DemoFiles;
import dev.nlspec.testing.Seeds;
import dev.nlspec.testing.TestFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Fuzzes the reading of C code: facts, policies, their comparison, and the trace of handlers. */
public final class CodeFuzzer {
  private static final Path FILE = DemoFiles.ROOT.resolve(DemoFiles.CODE);
  private static final Family FAMILY = Spec.load(DemoFiles.ROOT.resolve(DemoFiles.SPEC)).family();
  private static final CodeOnDisk DISK =
      new CodeOnDisk(DemoFiles.ROOT, List.of(), Surveys.uncached());
  private static final Linkage LINKAGE = link();

  private CodeFuzzer() {}

  private static Linkage link() {
    try (Headers headers = new Headers("cc", DemoFiles.ROOT, List.of(), List.of())) {
      return headers.link(FAMILY);
    }
  }

  public static void fuzzerInitialize() {
    List<String> seeds = new ArrayList<>(List.of(DemoFiles.read(DemoFiles.CODE)));
    for (Path file : InputFiles.list(Path.of("src/test/resources/code"))) {
      String cases =
          TestFiles.read(file).replaceAll(" //=.*", "").replaceAll("\\bX\\b", "DEMO_A_PORT");
      for (String code : cases.split("(?m)^== .*\n")) {
        seeds.add(code);
        seeds.add(
            code.replace(
                    "void f(struct nlattr **tb) {",
                    "int f(void *skb, struct genl_info *info) { struct nlattr **tb = info->attrs;")
                + "struct genl_ops ops[] = { { .cmd = DEMO_CMD_GET, .doit = f } };\n");
      }
    }
    Seeds.plantTexts(CodeFuzzer.class, seeds);
  }

  public static void fuzzerTestOneInput(byte[] input) {
    SourceTree tree =
        new SourceTree(DISK, new Overlay(Map.of(FILE, Optional.of(input))), List.of());
    CodeFacts facts = new CodeFacts(FAMILY, LINKAGE, new CodeReader(tree));
    CodeComparison.of(FAMILY, facts);
    new DemandFinder(FAMILY, LINKAGE, tree).find(new HandlerTables(tree));
    for (Attribute attribute : FAMILY.sets().all().get(0).attributes()) {
      for (Fact fact : facts.of(attribute)) {
        assertThat(fact.words()).isNotBlank();
        assertThat(fact.file().lineSpan(fact.line()).text()).isNotNull();
      }
    }
  }
}
