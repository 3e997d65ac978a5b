package dev.nlspec.c.code;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.c.link.Headers;
import dev.nlspec.c.source.SourceTree;
import dev.nlspec.finding.Edit;
import dev.nlspec.finding.Severity;
import dev.nlspec.finding.Source;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Family;
import dev.nlspec.model.Spec;
import dev.nlspec.model.SpecPaths;
import dev.nlspec.model.Type;
import dev.nlspec.testing.Needs;
import dev.nlspec.testing.Specs;
import dev.nlspec.yaml.Mapping;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Changes one type or byte order at a time in attributes that the code verifies, and counts the
 * changes that give an error or a warning. With {@code -Dkernel.tree=DIR}, it takes that tree and
 * its specs, and prints the misses.
 */
class CodeMutationTest {
  private static final int MUTATIONS = Integer.getInteger("mutations", 400);
  private static final List<String> TYPES =
      List.of(
          "u8", "u16", "u32", "u64", "s8", "s16", "s32", "s64", "uint", "flag", "string", "nest");

  /**
   * The ways in which the small tree uses an integer: $ is its symbol, and % the helper's ending.
   */
  private static final List<String> INTEGER_USES =
      List.of(
          "nla_put_%(skb, $, v);",
          "nla_put_%(skb, rx ? $ : OTHER, v);",
          "v = nla_get_%(tb[$]);",
          "a = info->attrs[$]; if (a) v = nla_get_%(a);",
          "switch (nla_type(a)) { case $: v = nla_get_%(a); }",
          "send_%($);",
          "take_%(tb[$]);");

  @TempDir Path root;

  /** An attribute that the code verifies and has no finding about. */
  private record Target(Spec spec, Attribute attribute) {}

  @Test
  void nearlyAllChangesAreCaught() {
    Needs.program("cc");
    String given = System.getProperty("kernel.tree");
    Path tree = given == null ? plant() : Path.of(given);
    CodeReader reader = new CodeReader(new SourceTree(tree, List.of(), List.of()));
    try (Headers headers = new Headers("cc", tree, List.of(), List.of())) {
      Function<Family, CodeComparison> check =
          family -> CodeComparison.of(family, new CodeFacts(family, headers.link(family), reader));
      List<Target> targets =
          targets(tree.resolve(given == null ? "specs" : "Documentation/netlink/specs"), check);
      assertThat(targets).hasSizeGreaterThan(80);
      Random random = new Random(13);
      Set<String> tried = new HashSet<>();
      List<String> missed = new ArrayList<>();
      while (tried.size() < MUTATIONS) {
        Target target = targets.get(random.nextInt(targets.size()));
        Attribute attribute = target.attribute();
        String type = TYPES.get(random.nextInt(TYPES.size()));
        boolean order = attribute.type().width() > 1 && random.nextInt(3) == 0;
        String name =
            target.spec().family().name()
                + " "
                + attribute.set()
                + " "
                + attribute.name()
                + ": "
                + attribute.typeWord()
                + " to "
                + (order ? "the other order" : type);
        if ((order || Type.named(type) != attribute.type()) && tried.add(name)) {
          Family changed =
              edited(
                  target,
                  order
                      ? otherOrder(attribute)
                      : new Edit(attribute.source().valueSpan("type"), type));
          if (!isReported(attribute, check.apply(changed))) {
            missed.add(name);
          }
        }
      }
      if (given != null) {
        long ofBinary = tried.stream().filter(name -> name.contains(": binary to")).count();
        System.out.printf(
            "%d of %d missed; %d of the changes were to binary attributes%n",
            missed.size(), MUTATIONS, ofBinary);
        missed.stream().sorted().forEach(System.out::println);
      }
      assertThat(missed).hasSizeLessThanOrEqualTo(MUTATIONS / 20);
    }
  }

  private static List<Target> targets(Path folder, Function<Family, CodeComparison> check) {
    List<Target> targets = new ArrayList<>();
    for (Path file : SpecPaths.in(folder)) {
      Spec spec = Spec.load(file);
      CodeComparison before = check.apply(spec.family());
      before.verified().stream()
          .filter(attribute -> !attribute.type().isFiller() && !isReported(attribute, before))
          .forEach(attribute -> targets.add(new Target(spec, attribute)));
    }
    return targets;
  }

  private static boolean isReported(Attribute attribute, CodeComparison result) {
    return result.findings().stream()
        .anyMatch(
            finding ->
                finding.severity() != Severity.NOTE
                    && !finding.rule().equals(CodeFaults.UNLISTED.id())
                    && finding.span().line() == attribute.span().line());
  }

  /** A key is taken away by giving it a name that means nothing. */
  private static Edit otherOrder(Attribute attribute) {
    Mapping keys = attribute.source();
    if (keys.has("byte-order")) {
      return attribute.isBigEndian()
          ? new Edit(keys.keySpan("byte-order"), "former-order")
          : new Edit(keys.valueSpan("byte-order"), "big-endian");
    }
    String separator = keys.isFlow() ? ", " : "\n" + " ".repeat(keys.keySpan("type").column() - 1);
    return new Edit(
        keys.valueSpan("type"), attribute.typeWord() + separator + "byte-order: big-endian");
  }

  private static Family edited(Target target, Edit edit) {
    Source text = Edit.apply(target.spec().document().source(), List.of(edit));
    return Spec.of(target.spec().file(), Specs.document(text.text())).family();
  }

  /** Writes a family with an attribute for each type and each way to use it. */
  private Path plant() {
    List<Map.Entry<String, String>> uses = new ArrayList<>();
    StringBuilder code = new StringBuilder();
    for (String ending :
        List.of(
            "u8", "u16", "u32", "u64", "s8", "s16", "s32", "s64", "uint", "be16", "be32", "be64")) {
      String keys = ending.replaceAll("be(..)", "u$1, byte-order: big-endian");
      INTEGER_USES.forEach(use -> uses.add(Map.entry(keys, use.replace("%", ending))));
      code.append(
          "#define send_%(id) nla_put_%(skb, id, v)\nstatic void take_%(struct nlattr *a) { v = nla_get_%(a); }\n"
              .replace("%", ending));
    }
    for (String use :
        List.of(
            "flag=nla_put_flag(skb, $);",
            "flag=struct nla_policy p[] = { [$] = { .type = NLA_FLAG } };",
            "u8=struct nla_policy p[] = { [$] = NLA_POLICY_MAX(NLA_U8, 1) };",
            "string=nla_put_string(skb, $, s);",
            "string=nla_strscpy(s, tb[$], 16);",
            "nest=n = nla_nest_start(skb, $);",
            "nest=nla_parse_nested(sub, 1, tb[$], NULL, NULL);",
            "binary=nla_put(skb, $, 6, mac);")) {
      uses.add(Map.entry(use.split("=", 2)[0], use.split("=", 2)[1]));
    }
    StringBuilder header = new StringBuilder("enum { DEMO_A_UNSPEC");
    StringBuilder spec = new StringBuilder("attribute-sets:\n  - name: demo\n    attributes:\n");
    for (int i = 0; i < uses.size(); i++) {
      header.append(", DEMO_A_N" + i);
      spec.append("      - {name: n" + i + ", type: " + uses.get(i).getKey() + "}\n");
      code.append(
          "void f"
              + i
              + "(void) { "
              + uses.get(i).getValue().replace("$", "DEMO_A_N" + i)
              + " }\n");
    }
    DemoTree tree = new DemoTree(root);
    tree.header(header + " };\n");
    tree.write("net/demo.c", code.toString());
    tree.spec(spec.toString());
    return root;
  }
}
