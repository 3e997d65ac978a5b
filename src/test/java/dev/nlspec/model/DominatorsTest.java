package dev.nlspec.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.testing.Specs;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The search for a selector finds the same with leaps as without, and in far fewer steps. */
class DominatorsTest {
  private static Named<Attribute> fields(String name) {
    return Specs.family(
            "attribute-sets: [{name: s, attributes: [{name: " + name + ", type: u32}]}]\n")
        .sets()
        .all()
        .get(0)
        .attributes();
  }

  @Test
  void leapsKeepTheAnswersInAnyGraph() {
    Random random = new Random(Long.getLong("seed", 4));
    List<Named<Attribute>> kinds = Stream.generate(() -> fields("kind")).limit(5).toList();
    int several = 0;
    for (int round = 0; round < Integer.getInteger("rounds", 2000); round++) {
      List<Scope> scopes = new ArrayList<>();
      int size = 2 + random.nextInt(25);
      for (int i = 0; i < size; i++) {
        scopes.add(new Scope(random.nextInt(6) == 0 ? kinds.get(i % 5) : null, null));
      }
      for (int i = random.nextInt(2 * size); i >= 0; i--) {
        scopes.get(random.nextInt(size)).liesIn(scopes.get(random.nextInt(size)));
      }
      List<Selection> plain =
          scopes.stream().map(scope -> scope.find("kind", around -> around)).toList();
      scopes.forEach(scope -> scope.find("forget", around -> around));
      UnaryOperator<Scope> leaps =
          new Dominators(scopes)
              .leapsTo(scopes.stream().filter(scope -> scope.fields() != null).toList());
      for (int i = 0; i < size; i++) {
        // A search may start to leap at any step.
        Selection found =
            scopes
                .get(i)
                .find(
                    "kind",
                    around ->
                        random.nextInt(4) == 0 ? around : around.stream().map(leaps).toList());
        assertThat(found.fields())
            .usingElementComparator(Comparator.comparing(System::identityHashCode))
            .containsExactlyInAnyOrderElementsOf(plain.get(i).fields());
        several += found.fields().size() > 1 ? 1 : 0;
      }
    }
    assertThat(several).isGreaterThan(100);
  }

  @Test
  void aDeepRecursiveNestTakesFewSteps() {
    List<Scope> scopes = new ArrayList<>(List.of(new Scope(fields("kind"), null)));
    for (int i = 1; i < 20_000; i++) {
      scopes.add(new Scope(null, null));
      scopes.get(i).liesIn(scopes.get(i - 1));
      scopes.get(i).liesIn(scopes.get(Math.max(0, i - 2)));
    }
    Scope innermost = scopes.get(scopes.size() - 1);
    scopes.get(1).liesIn(innermost);
    UnaryOperator<List<Scope>> shortcut = new Shortcuts(scopes).forName("kind");
    AtomicInteger steps = new AtomicInteger();
    Selection found =
        innermost.find(
            "kind",
            around -> {
              steps.incrementAndGet();
              return shortcut.apply(around);
            });
    assertThat(found.fields()).extracting(Element::name).containsExactly("kind");
    assertThat(steps).hasValueLessThan(500);
  }
}
