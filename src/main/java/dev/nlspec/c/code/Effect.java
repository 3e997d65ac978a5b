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
   * Takes the effects behind one variable or wrapper, and returns them if their payloads agree. If
   * not, the code chooses among them in a way that is not followed, so only their roles are kept.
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

  /** Returns the effects without what they say of the payload. */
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
