package dev.nlspec.c.code;

import java.util.List;

/**
 * What becomes of an attribute at the end of one path through the code.
 *
 * @param means the function that was called first on that path
 * @param mixed whether it stands for several paths that do not agree
 */
record Effect(Fact.Role role, Shape shape, String means, List<String> members, boolean mixed) {
  Effect(Fact.Role role, Shape shape, String means, List<String> members) {
    this(role, shape, means, members, false);
  }

  Effect(Fact.Role role, Shape shape, Call call) {
    this(role, shape, call.name(), List.of());
  }

  Effect through(Call wrapper) {
    return new Effect(role, shape, wrapper.name(), members, mixed);
  }

  /**
   * Returns effects that share a variable or a wrapper, if they tell one story. Otherwise the code
   * picks among them by something that is not followed here, and only their roles are known.
   */
  static List<Effect> ifAlike(List<Effect> effects) {
    for (Effect one : effects) {
      for (Effect other : effects) {
        boolean partly =
            one.role == other.role
                && one.shape.kind() == Shape.Kind.INTEGER
                && other.shape.kind() == Shape.Kind.BYTES
                && !other.shape.isExact();
        if (one.mixed || partly || Difference.between(one.shape, other.shape).isGrave()) {
          return vague(effects);
        }
      }
    }
    return effects;
  }

  static List<Effect> vague(List<Effect> effects) {
    return effects.stream()
        .filter(
            effect ->
                effect.role != Fact.Role.REQUIRED && effect.shape.kind() != Shape.Kind.PADDING)
        .map(
            effect -> new Effect(effect.role, Shape.UNKNOWN, effect.means, List.<String>of(), true))
        .distinct()
        .toList();
  }
}
