package dev.nlspec.c.code;

import dev.nlspec.model.Attribute;
import dev.nlspec.model.Mode;
import dev.nlspec.model.Operation;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The attributes without which the handlers of one family refuse a request. It is immutable.
 * Internal.
 */
public final class Requirements {
  /** The line that refuses a request which lacks an attribute. */
  public record Demand(Path file, int line) {}

  /**
   * What the handlers of one mode ask for.
   *
   * @param demands by the attributes that lead to each from the top of the request
   * @param needs what a request should carry
   * @param isComplete whether nothing else is asked for
   */
  record OfMode(
      Map<List<Attribute>, Demand> demands, List<List<Attribute>> needs, boolean isComplete) {}

  /** Stands for code that was not read. */
  public static final Requirements UNKNOWN = new Requirements(new IdentityHashMap<>());

  private final IdentityHashMap<Mode, OfMode> modes;

  Requirements(IdentityHashMap<Mode, OfMode> modes) {
    this.modes = modes;
  }

  @Nullable OfMode of(Mode mode) {
    return modes.get(mode);
  }

  /** Returns where an attribute at the top of a request is demanded, if it always is. */
  public Optional<Demand> of(Operation operation, Mode mode, Attribute attribute) {
    return of(operation, mode, List.of(attribute));
  }

  /** Returns where an attribute is demanded, given the nests that lead to it and then itself. */
  public Optional<Demand> of(Operation operation, Mode mode, List<Attribute> path) {
    OfMode known = operation.isCall() ? modes.get(mode) : null;
    return Optional.ofNullable(
        known == null ? null : known.demands().get(path.stream().map(Attribute::origin).toList()));
  }

  /**
   * Returns whether a request with just the demanded attributes is not refused for a missing one.
   */
  public boolean isKnown(Operation operation, Mode mode) {
    OfMode known = modes.get(mode);
    return isEnough(operation, mode)
        && known != null
        && known.demands().keySet().containsAll(known.needs());
  }

  /**
   * Returns whether a request with just what it {@link #needs} is not refused for a missing
   * attribute.
   */
  public boolean isEnough(Operation operation, Mode mode) {
    OfMode known = operation.isCall() ? modes.get(mode) : null;
    return known != null && known.isComplete();
  }

  /**
   * Returns the paths of the demanded attributes, of one from each either-or, and of those that may
   * be asked for.
   */
  public List<List<Attribute>> needs(Mode mode) {
    OfMode known = modes.get(mode);
    return known == null ? List.of() : known.needs();
  }
}
