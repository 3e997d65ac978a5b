package dev.nlspec.policy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Family;
import dev.nlspec.testing.Specs;
import java.util.List;
import org.junit.jupiter.api.Test;

class RequestInputsTest {
  private final Family family =
      Specs.family(
          """
          attribute-sets:
            - name: top
              attributes:
                - {name: kind, type: string}
                - {name: nest, type: nest, nested-attributes: part}
                - {name: data, type: sub-message, sub-message: by-kind, selector: kind}
                - {name: reply-only, type: u32}
            - name: whole
              attributes:
                - {name: again, type: nest, nested-attributes: part}
                - {name: left-out, type: u32}
            - {name: part, subset-of: whole, attributes: [{name: again}]}
            - {name: chosen, attributes: [{name: deep, type: u32}]}
          sub-messages:
            - {name: by-kind, formats: [{value: a, attribute-set: chosen}, {value: b}]}
          operations:
            list:
              - name: get
                attribute-set: top
                do: {request: {attributes: [kind, nest, data]}, reply: {attributes: [reply-only]}}
          """);

  private List<String> held(RequestInputs requests) {
    return family.sets().list().stream()
        .flatMap(
            set ->
                set.attributes().list().stream()
                    .filter(requests::canHold)
                    .map(attribute -> set.name() + "." + attribute.name()))
        .toList();
  }

  @Test
  void policiesFollowNestsButNotSubMessages() {
    RequestInputs requests = new RequestInputs(family);
    assertThat(requests.nestedSets()).extracting(AttributeSet::name).containsExactly("part");
    assertThat(requests.validated())
        .extracting(Attribute::name)
        .containsExactly("kind", "nest", "data", "again");
  }

  @Test
  void aRequestAlsoHoldsSubMessagesAndTheOriginsOfSubsetMembers() {
    assertThat(held(new RequestInputs(family)))
        .containsExactly(
            "top.kind", "top.nest", "top.data", "whole.again", "part.again", "chosen.deep");
  }

  @Test
  void anOperationThatIsLeftOutHoldsNothing() {
    assertThat(held(new RequestInputs(family, operation -> false))).isEmpty();
  }
}
