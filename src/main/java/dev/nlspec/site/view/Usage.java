package dev.nlspec.site.view;

import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Element;
import dev.nlspec.model.Family;
import dev.nlspec.model.Message;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Reference;
import dev.nlspec.site.text.Text;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Who uses each element of a family. */
final class Usage {
  private final IdentityHashMap<Element, Map<String, Text>> users = new IdentityHashMap<>();
  private final Anchors anchors;

  Usage(Family family, Anchors anchors) {
    this.anchors = anchors;
    IdentityHashMap<Element, String> owners = new IdentityHashMap<>();
    family
        .structs()
        .forEach(struct -> struct.members().forEach(member -> owners.put(member, struct.name())));
    family
        .subMessages()
        .forEach(
            message -> message.formats().forEach(format -> owners.put(format, message.name())));
    for (Reference reference : family.references()) {
      Element from = reference.from();
      if (from != null && reference.kind() != Reference.Kind.OPERATION) {
        String owner = from instanceof Attribute attribute ? attribute.set() : owners.get(from);
        add(
            reference.target(family),
            owner == null ? from.name() : owner + "/" + from.name(),
            from);
      }
    }
    for (Operation operation : family.operations()) {
      add(family.struct(operation.fixedHeader()), operation.name(), operation);
      List<Message> messages = new ArrayList<>(operation.messages());
      Optional.ofNullable(family.contentOf(operation)).ifPresent(messages::add);
      for (Message message : messages) {
        message
            .attributesIn(family.setOf(operation))
            .forEach(attribute -> add(attribute, operation.name(), operation));
      }
    }
    for (AttributeSet set : family.sets()) {
      set.attributes().forEach(member -> add(member.parent(), set.name(), member));
    }
  }

  private void add(@Nullable Element used, String label, Element user) {
    if (used != null) {
      users
          .computeIfAbsent(used, key -> new LinkedHashMap<>())
          .computeIfAbsent(anchors.of(user), anchor -> anchors.link(label, user));
    }
  }

  List<Text> of(Element element) {
    return List.copyOf(users.getOrDefault(element, Map.of()).values());
  }
}
