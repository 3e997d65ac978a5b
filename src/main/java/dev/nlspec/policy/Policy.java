package dev.nlspec.policy;

import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import java.util.List;
import java.util.Optional;

/** The attributes that one request, or one nest in it, may hold. */
public record Policy(AttributeSet set, List<Attribute> attributes) {
  /** Inside a nest, the whole set is allowed. */
  public static Policy inside(AttributeSet set) {
    return new Policy(set, set.attributes().list());
  }

  /** Returns the attribute with the highest id; of several, the last. */
  public Optional<Attribute> highest() {
    return attributes.stream().reduce((best, next) -> next.id() >= best.id() ? next : best);
  }
}
