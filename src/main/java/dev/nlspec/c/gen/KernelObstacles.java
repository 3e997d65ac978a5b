package dev.nlspec.c.gen;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Span;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Family;
import dev.nlspec.model.Message;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Reference;
import dev.nlspec.model.Type;
import dev.nlspec.policy.RequestInputs;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Finds what keeps the kernel's policy and operation tables from being generated. */
final class KernelObstacles {
  private final Family family;
  private final RequestInputs requests;
  private final List<Finding> found = new ArrayList<>();

  private KernelObstacles(Family family, RequestInputs requests) {
    this.family = family;
    this.requests = requests;
  }

  static List<Finding> of(Family family, RequestInputs requests) {
    KernelObstacles obstacles = new KernelObstacles(family, requests);
    obstacles.check();
    return obstacles.found;
  }

  private void check() {
    if (family.isRaw()) {
      add(
          family.source().valueSpan("protocol"),
          "the kernel tables are those of generic netlink, and this family is netlink-raw");
      return;
    }
    for (Reference use : family.references()) {
      // A constant that the spec lacks may come from an included header.
      if (use.target(family) == null
          && (use.kind() == Reference.Kind.SET || use.kind() == Reference.Kind.ENUM)) {
        add(use.span(), "no " + use.kind().noun() + " is named " + quote(use.name()));
      }
    }
    for (Operation operation : family.operations()) {
      if (operation.isCall() && operation.attributeSet() == null) {
        add(operation.span(), operation.title() + " has no 'attribute-set'");
      }
    }
    requests.operations().forEach(this::check);
    for (Attribute attribute : requests.validated()) {
      if (attribute.type() == Type.UNKNOWN) {
        add(
            attribute.source().valueSpan("type"),
            "type " + quote(attribute.typeWord()) + " has no known policy");
      }
    }
  }

  private void check(Operation operation) {
    if (family.kernelPolicy() == Family.KernelPolicy.GLOBAL
        && !setName(operation).equals(setName(requests.operations().get(0)))) {
      add(
          operation.source().valueSpan("attribute-set"),
          "under a global policy, all operations need the same set");
    }
    AttributeSet set = family.setOf(operation);
    operation.messages().stream()
        .filter(Message::isRequest)
        .flatMap(message -> message.attributes().stream())
        .filter(name -> set != null && set.lacks(name.text()))
        .forEach(
            name -> add(name.span(), quote(name) + " is not in the operation's attribute set"));
  }

  private static String setName(Operation operation) {
    return Objects.requireNonNull(operation.attributeSet()).text();
  }

  private void add(Span place, String message) {
    found.add(Generator.UNFIT.at(place, message));
  }
}
