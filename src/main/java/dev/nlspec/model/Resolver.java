package dev.nlspec.model;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.yaml.Mapping;
import java.util.List;

/** Turns a spec's tree into a family. */
final class Resolver {
  private final Mapping spec;
  private final Reading reading = new Reading();

  Resolver(Mapping spec) {
    this.spec = spec;
  }

  Family family() {
    String name = spec.text("name", "");
    if (name.isEmpty()) {
      reading.gap(spec.head(), "the family has no name");
    }
    for (String key : List.of("attribute-sets", "operations")) {
      if (!spec.has(key)) {
        reading.gap(spec.head(), "the spec has no " + quote(key));
      }
    }
    List<Mapping> definitionItems = reading.items(spec, "definitions", "name");
    Limits limits = new Limits(definitionItems);
    Named<Definition> definitions =
        new DefinitionResolver(reading, limits, definitionItems).resolve(spec);
    Named<AttributeSet> sets = new SetResolver(reading, limits).resolve(spec);
    Named<SubMessage> subMessages =
        reading.list(
            spec,
            "sub-messages",
            "name",
            (message, item) ->
                new SubMessage(message, item, reading.list(item, "formats", "value", Format::new)));
    Named<Operation> operations =
        new OperationResolver(reading, spec.mapping("operations")).resolve();
    Mapping groupList = spec.mapping("mcast-groups");
    Named<Group> groups =
        spec.has("mcast-groups") && !groupList.has("list")
            ? new Named<>(List.of(), false)
            : reading.list(groupList, "list", "name", Group::new);
    return new Family(
        name,
        spec,
        Level.of(spec),
        definitions,
        sets,
        subMessages,
        operations,
        groups,
        reading.gaps());
  }
}
