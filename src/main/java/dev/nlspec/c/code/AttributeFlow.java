package dev.nlspec.c.code;

import dev.nlspec.c.text.CDefinition;
import dev.nlspec.c.text.Range;
import java.util.ArrayList;
import java.util.List;

/** Follows a pointer to an attribute, such as {@code tb[ID]}, to what reads its payload. */
final class AttributeFlow {
  private final Wrappers wrappers;
  private final Values values;
  private final PolicyReader policies;
  private final Budget budget;

  AttributeFlow(Wrappers wrappers, Values values, PolicyReader policies, Budget budget) {
    this.wrappers = wrappers;
    this.values = values;
    this.policies = policies;
    this.budget = budget;
  }

  List<Effect> followAll(List<Expression> uses) {
    List<Effect> effects = new ArrayList<>();
    uses.forEach(use -> effects.addAll(follow(use)));
    return effects;
  }

  List<Effect> follow(Expression written) {
    return budget.step(() -> effectsOf(written.widened()));
  }

  private List<Effect> effectsOf(Expression attribute) {
    Call call = attribute.receiver();
    if (call == null) {
      return isCondition(attribute)
          ? List.of(new Effect(Fact.Role.READ, Shape.UNKNOWN, "", List.of()))
          : variable(Variables.usesOfValue(attribute));
    }
    int index = call.indexOf(attribute);
    NetlinkCalls.Signature reader = NetlinkCalls.reader(call.name());
    if (reader == null) {
      return wrappers.enter(call, index, this::variable);
    }
    if (index != reader.subject()) {
      return List.of();
    }
    if (call.name().equals("nla_data")) {
      return List.of(payload(call));
    }
    return List.of(
        new Effect(
            Fact.Role.READ,
            values.read(reader.shape(), call.whole()),
            call.name(),
            policies.symbolsOf(call.argument(reader.detail()))));
  }

  /**
   * Any array may be tested in this way, so it counts only for one that is declared to hold
   * attributes.
   */
  private boolean isCondition(Expression attribute) {
    boolean tested =
        List.of("!", "&&", "||").contains(attribute.before(1))
            || attribute.before(2).equals("if")
            || List.of("&&", "||", "?").contains(attribute.after(1));
    CDefinition function = attribute.owner();
    return tested
        && attribute.depth() == 0
        && attribute.code().is(attribute.range().end() - 1, "]")
        && function != null
        && attribute
            .code()
            .any(
                new Range(function.at(), attribute.range().end()),
                word -> word.equals("nlattr") || word.equals("attrs"));
  }

  /** Code that looks at the type or picks by the length of an attribute serves several kinds. */
  private List<Effect> variable(List<Expression> uses) {
    List<Effect> effects = followAll(uses);
    boolean picks =
        uses.stream()
            .anyMatch(use -> use.before(2).equals("nla_type") || use.after(2).equals("nla_type"));
    return picks ? Effect.vague(effects) : Effect.ifAlike(effects);
  }

  private Effect payload(Call data) {
    Expression bytes = data.whole().widened();
    Call parser = bytes.receiver();
    if (parser != null && NetlinkCalls.parses(parser.name(), parser.indexOf(bytes))) {
      boolean withPolicy =
          parser.name().startsWith("nla_parse") || parser.name().startsWith("nla_validate");
      return new Effect(
          Fact.Role.READ,
          Shape.NEST,
          parser.name(),
          withPolicy
              ? policies.symbolsOf(parser.argument(parser.arguments().size() - 2))
              : List.of());
    }
    return new Effect(Fact.Role.READ, Shape.BYTES, data);
  }
}
