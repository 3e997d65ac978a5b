package dev.nlspec.c.code;

import dev.nlspec.cache.Codec;
import dev.nlspec.cache.Packer;
import dev.nlspec.cache.Unpacker;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Family;
import dev.nlspec.model.Mode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Stores the requirements of one family, whose elements it knows by their positions. */
final class RequirementPacking implements Codec<Requirements> {
  private final List<Mode> modes = new ArrayList<>();
  private final List<Attribute> attributes = new ArrayList<>();

  RequirementPacking(Family family) {
    family.operations().forEach(operation -> modes.addAll(operation.modes()));
    family.sets().forEach(set -> set.attributes().forEach(attributes::add));
  }

  @Override
  public void write(Requirements requirements, Packer out) {
    IdentityHashMap<Attribute, Integer> positions = new IdentityHashMap<>();
    for (int i = 0; i < attributes.size(); i++) {
      positions.put(attributes.get(i), i);
    }
    Consumer<List<Attribute>> path =
        steps -> out.list(steps, step -> out.number(Objects.requireNonNull(positions.get(step))));
    for (Mode mode : modes) {
      Requirements.OfMode known = requirements.of(mode);
      out.flag(known != null);
      if (known != null) {
        out.list(
            known.demands().entrySet(),
            demand -> {
              path.accept(demand.getKey());
              out.common(demand.getValue().file().toString()).number(demand.getValue().line());
            });
        out.list(known.needs(), path).flag(known.isComplete());
      }
    }
  }

  @Override
  public Requirements read(Unpacker in) {
    Supplier<List<Attribute>> path = () -> in.list(() -> attributes.get(in.number()));
    IdentityHashMap<Mode, Requirements.OfMode> known = new IdentityHashMap<>();
    for (Mode mode : modes) {
      if (in.flag()) {
        Map<List<Attribute>, Requirements.Demand> demands = new HashMap<>();
        for (int left = in.number(); left > 0; left--) {
          demands.put(path.get(), new Requirements.Demand(Path.of(in.common()), in.number()));
        }
        known.put(mode, new Requirements.OfMode(demands, in.list(path), in.flag()));
      }
    }
    return new Requirements(known);
  }
}
