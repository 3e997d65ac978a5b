package dev.nlspec.model;

import dev.nlspec.yaml.Mapping;
import dev.nlspec.yaml.Scalar;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A request, a reply or an event.
 *
 * @param role where it stands in its operation, as in "do request" or "event"
 * @param id its id on the wire; null for a dump reply to which the spec gives none
 * @param attributes the names that it lists, whether or not they resolve
 */
public record Message(String role, Mapping source, @Nullable Long id, List<Scalar> attributes) {
  public boolean isRequest() {
    return role.endsWith("request");
  }

  /** Returns the id written in the message itself. */
  public @Nullable BigInteger writtenId() {
    return source.integer("value");
  }

  /** Returns the listed attributes that are in a set, each once, in the order of the list. */
  public List<Attribute> attributesIn(@Nullable AttributeSet set) {
    Map<String, Attribute> found = new LinkedHashMap<>();
    for (Scalar name : attributes) {
      Attribute attribute = set == null ? null : set.attributes().find(name);
      if (attribute != null) {
        found.put(attribute.name(), attribute);
      }
    }
    return List.copyOf(found.values());
  }
}
