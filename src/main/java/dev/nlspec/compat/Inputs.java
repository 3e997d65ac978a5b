package dev.nlspec.compat;

import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Family;
import dev.nlspec.model.SubMessage;
import dev.nlspec.policy.Policies;
import dev.nlspec.yaml.Scalar;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The attributes that some request of a family can hold, through nests and sub-messages. */
final class Inputs {
  private final Set<String> names = new HashSet<>();

  Inputs(Family family) {
    Set<String> followed = new HashSet<>();
    Deque<Attribute> open = new ArrayDeque<>(new Policies(family).listedAttributes());
    Consumer<@Nullable Scalar> enter =
        name -> {
          AttributeSet set = family.sets().find(name);
          if (set != null && followed.add(set.title())) {
            open.addAll(set.attributes().list());
          }
        };
    while (!open.isEmpty()) {
      Attribute attribute = open.pop();
      names.add(nameOf(attribute));
      enter.accept(attribute.nestedSet());
      SubMessage message = family.subMessages().find(attribute.subMessage());
      if (message != null && followed.add(message.title())) {
        message.formats().forEach(format -> enter.accept(format.attributeSet()));
      }
    }
  }

  boolean contains(Attribute attribute) {
    return names.contains(nameOf(attribute));
  }

  /** A subset's member counts as the attribute that it stands for. */
  private static String nameOf(Attribute attribute) {
    return attribute.origin().set() + " " + attribute.name();
  }
}
