package dev.nlspec.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Source;
import dev.nlspec.finding.Span;
import dev.nlspec.kernel.drift.Drift;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Element;
import dev.nlspec.model.Family;
import dev.nlspec.model.Message;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Spec;
import dev.nlspec.model.Type;
import dev.nlspec.policy.RequestInputs;
import dev.nlspec.testing.Needs;
import dev.nlspec.yaml.Document;
import dev.nlspec.yaml.Mapping;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Changes one fact at a time in the specs that the kernel's tables are generated from. */
class DriftMutationTest {
  private record Change(Span place, String text) {}

  @Test
  void everyChangeThatADumpCanShowIsCaught() {
    Snapshot kernel = Snapshot.read(Needs.shared("kernels/linux-7.3.nlctrl"));
    List<Change> changes = new ArrayList<>();
    Map<Source, Set<String>> known = new HashMap<>();
    for (String name : DriftTest.generatedSpecs()) {
      Spec spec = Spec.load(Needs.corpus("7.3").resolve(name));
      if (kernel.families().containsKey(spec.family().name())) {
        known.put(spec.document().source(), messages(spec.document(), kernel));
        collect(spec.family(), changes);
      }
    }
    Collections.shuffle(changes, new Random(6));
    assertThat(changes).hasSizeGreaterThan(400);
    for (Change change : changes.subList(0, 400)) {
      Source source = change.place.source();
      String text =
          source.text().substring(0, change.place.start())
              + change.text
              + source.text().substring(change.place.end());
      assertThat(
              known
                  .get(source)
                  .containsAll(messages(Document.parse(source.withText(text)), kernel)))
          .as("%s to %s", change.place, change.text)
          .isFalse();
    }
  }

  private static Set<String> messages(Document document, Snapshot kernel) {
    return Drift.of(Family.resolve((Mapping) document.requireRoot()), kernel, false)
        .findings()
        .stream()
        .map(Finding::message)
        .collect(Collectors.toSet());
  }

  private static void collect(Family family, List<Change> changes) {
    for (Attribute attribute :
        new RequestInputs(family).validated().stream().map(Attribute::origin).distinct().toList()) {
      if (attribute.type().isFiller() || attribute.isBigEndian()) {
        continue;
      }
      changes.add(
          new Change(
              attribute.source().valueSpan("type"), attribute.type() == Type.U16 ? "u64" : "u16"));
      changes.add(set(attribute, "value", 900));
      // A dump shows a range, an exact length and a string's longest, but no other length.
      attribute
          .checks()
          .limits()
          .forEach(
              (key, limit) -> {
                boolean shown =
                    key.equals("exact-len")
                        || !key.endsWith("-len")
                        || (key.equals("max-len") && attribute.type() == Type.STRING);
                if (shown && limit.certainValue() != null) {
                  changes.add(
                      new Change(
                          limit.written().span(), limit.value().add(BigInteger.ONE).toString()));
                }
              });
    }
    for (Operation operation : new RequestInputs(family).operations()) {
      if (operation.isCall()) {
        Message request = operation.modes().get(0).request();
        if (!family.isDirectional()) {
          changes.add(set(operation, "value", 200));
        } else if (request != null && request.writtenId() != null) {
          changes.add(new Change(request.source().valueSpan("value"), "200"));
        }
        changes.add(
            operation.flags().isEmpty()
                ? set(operation, "flags", "[admin-perm]")
                : new Change(
                    operation.source().get("flags").span(),
                    operation.flags().contains("admin-perm")
                        ? "[uns-admin-perm]"
                        : "[admin-perm]"));
      }
    }
  }

  private static Change set(Element element, String key, Object value) {
    Span name = element.source().keySpan("name");
    return element.source().has(key)
        ? new Change(element.source().valueSpan(key), value.toString())
        : new Change(name, key + ": " + value + "\n" + " ".repeat(name.column() - 1) + "name");
  }
}
