package dev.nlspec.lint.rule;

import static dev.nlspec.finding.Phrases.count;
import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;

import dev.nlspec.finding.Finding;
import dev.nlspec.model.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/** Finds numbers that are taken twice. Internal. */
public final class Clashes {
  /**
   * An element whose number an earlier one has. Internal.
   *
   * @param followers how many elements after it clash too, only because they count on from it
   */
  public record Clash<T extends Element>(T element, T earlier, Object number, int followers) {
    /** Adds the other place, and what follows from the clash, to a finding. */
    public Finding complete(Finding finding, String advice) {
      return finding
          .withRelated(earlier.span(), quote(earlier.name()) + " is here")
          .withHelp(
              followers == 0
                  ? advice
                  : advice
                      + "; the "
                      + count(followers, element.noun())
                      + " counted on from it clash too");
    }
  }

  private Clashes() {}

  /**
   * Returns one clash for each cause: a run that counts on from one wrong number is one clash, at
   * its start. Two elements of one name are left to name/duplicate.
   *
   * @param explicit whether an element's number is written in the spec
   */
  public static <T extends Element> List<Clash<T>> among(
      List<T> elements, Function<T, Object> number, Predicate<T> explicit) {
    Map<Object, T> taken = new HashMap<>();
    List<Clash<T>> clashes = new ArrayList<>();
    boolean inRun = false;
    for (T element : elements) {
      Object value = number.apply(element);
      T earlier = taken.putIfAbsent(value, element);
      boolean clash = earlier != null && !earlier.name().equals(element.name());
      if (clash && inRun && !explicit.test(element)) {
        Clash<T> head = clashes.remove(clashes.size() - 1);
        clashes.add(new Clash<>(head.element, head.earlier, head.number, head.followers + 1));
      } else if (clash) {
        clashes.add(new Clash<>(element, requireNonNull(earlier), value, 0));
      }
      inRun = clash;
    }
    return clashes;
  }
}
