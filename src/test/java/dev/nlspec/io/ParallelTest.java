package dev.nlspec.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nlspec.finding.Failure;
import java.util.List;
import org.junit.jupiter.api.Test;

class ParallelTest {
  @Test
  void resultsKeepTheOrderOfTheInputsWhicheverStartsFirst() {
    assertThat(Parallel.largestFirst(List.of("b", "ccc", "a", "dd"), String::length, s -> s + "!"))
        .containsExactly("b!", "ccc!", "a!", "dd!");
  }

  @Test
  void theFailureOfTheFirstInputWinsOverThatOfTheLargest() {
    assertThatThrownBy(
            () ->
                Parallel.largestFirst(
                    List.of("a", "ccc"),
                    String::length,
                    word -> {
                      throw new Failure(word);
                    }))
        .hasMessage("a");
  }
}
