package dev.nlspec.c.gen;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import dev.nlspec.finding.Failure;
import dev.nlspec.model.Spec;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the files that are generated from one spec in step with edits of it. It writes nothing.
 * Internal.
 */
public final class Regenerator {
  /**
   * The files that an edit changes. Internal.
   *
   * @param obstacle why they cannot follow the edit, or null
   */
  public record Result(List<Regeneration.Generated> changed, @Nullable String obstacle) {}

  private final Map<Path, GeneratedFile> files = new LinkedHashMap<>();

  private final UserGenerator user;

  /** Leaves the user-space code of another generator to that one. */
  public Regenerator(Path spec, List<GeneratedFile> all, UserGenerator user) {
    this.user = user;
    GeneratedFile.from(spec, all).stream()
        .filter(file -> !Banner.isForeign(file.text()))
        .forEach(file -> files.put(file.file(), file));
  }

  /** Returns what the files should hold after an edit of the spec. */
  public Result after(Spec before, Spec after) {
    List<Regeneration.Generated> changed = new ArrayList<>();
    for (GeneratedFile file : files.values()) {
      String due = due(file, after);
      if (due == null) {
        return new Result(List.of(), file.name() + " could not be generated from the edited spec");
      }
      String text =
          Banner.isSameRelease(file.text(), due)
              ? due
              : carriedOver(file.text(), due(file, before), due);
      if (text == null) {
        return new Result(
            List.of(),
            file.name()
                + " is from another release of the generator, and the change does not fit it");
      }
      if (!text.equals(file.text())) {
        changed.add(new Regeneration.Generated(file.file(), file.name(), file.text(), text));
      }
    }
    return new Result(changed, null);
  }

  /** Takes a result as the files' present text. */
  public void accept(Result result) {
    result.changed.forEach(
        change ->
            files.computeIfPresent(
                change.file(), (path, old) -> new GeneratedFile(old.tree(), path, change.after())));
  }

  private @Nullable String due(GeneratedFile file, Spec spec) {
    try {
      return Regeneration.outcome(file, new Regeneration.Input(spec, List.of()), user)
              instanceof Regeneration.Generated generated
          ? generated.after()
          : null;
    } catch (Failure malformedBanner) {
      return null;
    }
  }

  /**
   * Makes the same change in a file that another release of the generator has worded differently.
   */
  private static @Nullable String carriedOver(String text, @Nullable String from, String to) {
    if (from == null) {
      return null;
    }
    List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
    List<String> old = List.of(from.split("\n", -1));
    // Each change moves by the lines that the releases differ in before it, and must touch none.
    List<AbstractDelta<String>> drift = DiffUtils.diff(old, lines).getDeltas();
    List<AbstractDelta<String>> change =
        new ArrayList<>(DiffUtils.diff(old, List.of(to.split("\n", -1))).getDeltas());
    Collections.reverse(change);
    for (AbstractDelta<String> delta : change) {
      int start = delta.getSource().getPosition();
      int place = start;
      for (AbstractDelta<String> other : drift) {
        if (other.getSource().last() < start) {
          place += other.getTarget().size() - other.getSource().size();
        } else if (other.getSource().getPosition() <= delta.getSource().last()) {
          return null;
        }
      }
      lines.subList(place, place + delta.getSource().size()).clear();
      lines.addAll(place, delta.getTarget().getLines());
    }
    return String.join("\n", lines);
  }
}
