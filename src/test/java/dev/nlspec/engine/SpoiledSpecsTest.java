package dev.nlspec.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.difflib.DiffUtils;
import dev.nlspec.testing.Outcome;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Spoils correct specs, corrects them, and wants the same bytes back. Takes -Dseed and -Drounds.
 */
class SpoiledSpecsTest {
  @TestFactory
  Stream<DynamicTest> aCorrectionUndoesTheMistakes(@TempDir Path folder) {
    return new Random(Long.getLong("seed", 16))
        .longs(Integer.getInteger("rounds", 20))
        .mapToObj(
            seed ->
                DynamicTest.dynamicTest(
                    "family " + seed,
                    () -> round(folder.resolve("tree" + seed), new Random(seed))));
  }

  private static void round(Path root, Random random) {
    SoundFamily family = new SoundFamily(random);
    YamlStyle style = YamlStyle.random(random);
    SmallTree tree = new SmallTree(root, family.header, family.code);
    String spoiled = style.write(new Spoiler(family.spec, random).spec);
    tree.write(SmallTree.SPEC, spoiled);
    Outcome outcome =
        tree.check(
            "--correct",
            "--config",
            tree.write("long.yaml", "rules: {style/line-length: \"off\"}\n"));
    assertThat(differences(style.write(family.spec), tree.text()))
        .as(
            "%s, spoiled by %s%n%s%s",
            style, differences(style.write(family.spec), spoiled), outcome.out(), outcome.err())
        .isEmpty();
    outcome.exits(0);
  }

  private static List<String> differences(String wanted, String text) {
    return DiffUtils.diff(List.of(wanted.split("\n", -1)), List.of(text.split("\n", -1)))
        .getDeltas()
        .stream()
        .map(
            delta ->
                (delta.getSource().getPosition()
                        + 1
                        + ": "
                        + delta.getSource().getLines()
                        + " -> "
                        + delta.getTarget().getLines())
                    .replace("\r", "\\r"))
        .toList();
  }
}
