package dev.nlspec.c.code;

import dev.nlspec.c.text.CFile;
import dev.nlspec.c.text.Range;
import java.util.ArrayList;
import java.util.List;

/** Follows an attribute's id from where it is written to what sends or reads the attribute. */
final class IdFlow {
  private final Wrappers wrappers;
  private final Values values;
  private final AttributeFlow attributes;
  private final Budget budget;

  IdFlow(Wrappers wrappers, Values values, PolicyReader policies, Budget budget) {
    this.wrappers = wrappers;
    this.values = values;
    this.budget = budget;
    this.attributes = new AttributeFlow(wrappers, values, policies, budget);
  }

  List<Effect> follow(Expression written) {
    return budget.step(() -> effectsOf(written.widened()));
  }

  private List<Effect> effectsOf(Expression id) {
    Call call = id.receiver();
    if (call != null) {
      return argument(call, call.indexOf(id));
    }
    if (id.before(1).equals("[") && id.after(1).equals("]")) {
      int close = id.range().end();
      return attributes.follow(id.at(new Range(id.code().startOfChain(close), close + 1)));
    }
    Branches.Branch branch = Branches.of(id);
    return branch != null ? guarded(branch) : variable(Variables.usesOfValue(id));
  }

  /** Follows the uses of a variable, unless the code treats its values in different ways. */
  private List<Effect> variable(List<Expression> uses) {
    List<Effect> effects = new ArrayList<>();
    boolean tested = false;
    for (Expression use : uses) {
      Expression wide = use.widened();
      if (Branches.isTested(wide) && Branches.of(wide) == null) {
        tested |= !List.of("0", "-").contains(wide.after(2));
      } else {
        effects.addAll(follow(use));
      }
    }
    return tested ? Effect.vague(effects) : Effect.ifAlike(effects);
  }

  private List<Effect> argument(Call call, int index) {
    String name = call.name();
    NetlinkCalls.Signature sender = NetlinkCalls.sender(name);
    if (sender != null) {
      return index == sender.subject()
          ? List.of(sent(call, sender))
          : index == sender.padding()
              ? List.of(new Effect(Fact.Role.SENT, Shape.PADDING, call))
              : List.of();
    }
    if (NetlinkCalls.requires(name, index)) {
      return List.of(new Effect(Fact.Role.REQUIRED, Shape.UNKNOWN, call));
    }
    if (NetlinkCalls.finds(name, index)) {
      return attributes.follow(call.whole());
    }
    if (NetlinkCalls.loopsOver(name, index)) {
      Range body = call.whole().code().statement(call.whole().range().end());
      return attributes.followAll(
          Variables.uses(call.whole(), call.argument(0).identifier(), body));
    }
    return wrappers.enter(call, index, this::variable);
  }

  private Effect sent(Call call, NetlinkCalls.Signature sender) {
    Shape shape = sender.shape();
    if (shape.kind() == Shape.Kind.NEST) {
      return new Effect(Fact.Role.SENT, shape, call.name(), NestContent.after(call));
    }
    if (sender.size() < 0) {
      return new Effect(Fact.Role.SENT, values.sent(shape, call.argument(sender.detail())), call);
    }
    if (call.argument(sender.subject()).has("NLA_F_NESTED"::equals)) {
      return new Effect(Fact.Role.SENT, Shape.NEST, call);
    }
    Shape bytes = values.bytes(call.argument(sender.size()), call.argument(sender.detail()));
    // An empty attribute that is kept in a variable is filled in later.
    boolean open = bytes.most() == 0 && sender.detail() < 0;
    return new Effect(Fact.Role.SENT, open ? Shape.BYTES : bytes, call);
  }

  /** Follows what is done under {@code case ID:} or {@code if (type == ID)}. */
  private List<Effect> guarded(Branches.Branch branch) {
    Expression tested = branch.tested();
    String type = tested.identifier();
    List<Expression> ids = type.isEmpty() ? List.of() : Variables.uses(tested, type, branch.body());
    List<Effect> effects = new ArrayList<>();
    ids.stream()
        .filter(use -> use.widened().receiver() != null)
        .forEach(use -> effects.addAll(follow(use)));
    String attribute = attributeOf(tested);
    if (!attribute.isEmpty()) {
      effects.addAll(attributes.followAll(Variables.uses(tested, attribute, branch.body())));
    }
    boolean picksAgain =
        ids.stream().anyMatch(Branches::isTested)
            || tested.code().any(branch.body(), "nla_type"::equals);
    return !branch.shared()
        ? effects
        : picksAgain ? Effect.vague(effects) : Effect.ifAlike(effects);
  }

  /** Matches {@code attr->nla_type} and {@code attr->nla_type & NLA_TYPE_MASK}. */
  private static boolean isTypeMember(CFile code, Range range) {
    int member = range.start() + 2;
    int last = range.end() - 1;
    return code.is(member, "nla_type")
        && (last == member || (last == member + 2 && code.is(last, "NLA_TYPE_MASK")));
  }

  /** Returns "attr" for {@code nla_type(attr)} or {@code attr->nla_type}, else the empty string. */
  private static String attributeOf(Expression tested) {
    for (Expression step : Variables.origins(tested)) {
      Call call = step.asCall();
      CFile code = step.code();
      int start = step.range().start();
      if (step.depth() != tested.depth()) {
        break;
      } else if (call != null && call.name().equals("nla_type")) {
        return call.argument(0).identifier();
      } else if (isTypeMember(code, step.range())) {
        return code.text(start);
      }
    }
    return "";
  }
}
