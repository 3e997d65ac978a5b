package dev.nlspec.compat;

import static dev.nlspec.finding.Phrases.listed;
import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.Span;
import dev.nlspec.finding.Spelling;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Group;
import dev.nlspec.model.Message;
import dev.nlspec.model.Mode;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Struct;
import dev.nlspec.yaml.Scalar;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Compares operations, with their messages. */
record OperationDiff(Versions versions) {
  void compare() {
    Function<Operation, @Nullable BigInteger> request = operation -> big(operation.requestId());
    Function<Operation, @Nullable BigInteger> reply = operation -> big(operation.replyId());
    Renumbering<Operation> numbers =
        new Renumbering<>(versions.operations).trace(request).trace(reply);
    if (versions.now.isDirectional()) {
      numbers
          .advise(request, operation -> slot(operation, "request"), false)
          .advise(reply, operation -> slot(operation, "reply"), false);
    } else if (!versions.old.isDirectional()) {
      numbers.advise(request, Repair.Slot::on, true);
    }
    numbers.report(
        versions,
        "operation",
        versions.now.source().keySpan("operations"),
        operation -> !operation.isReserved());
    versions.operations.forEach(this::operation);
  }

  /** Under the directional model, a call has its ids in the messages of its first mode. */
  private static Repair.Slot slot(Operation operation, String message) {
    if (!operation.isCall()) {
      return Repair.Slot.on(operation);
    }
    Mode lead = operation.modes().get(0);
    return new Repair.Slot(
        lead.source().mapping(message),
        "in the " + lead.word() + " " + message + " of " + quote(operation.name()));
  }

  private static @Nullable BigInteger big(@Nullable Long id) {
    return id == null ? null : BigInteger.valueOf(id);
  }

  private void operation(Operation was, Operation is) {
    if (was.isReserved()) {
      if (!is.isReserved()) {
        versions.add(Changes.ADDED, is, "", "takes the place of the reserved " + quote(was.name()));
      }
      return;
    }
    if (is.isReserved() || was.isNotification() != is.isNotification()) {
      versions.gone(
          Changes.REMOVED,
          was,
          is.span(),
          "; it is now " + (is.isReserved() ? "a reserved id" : Phrases.a(is.noun())));
      return;
    }
    versions.describe(was, is);
    access(was, is);
    new DefinitionDiff(versions)
        .fixedHeader(
            was.fixedHeader(), is.fixedHeader(), versions.now.source().keySpan("operations"));
    AttributeSet from = versions.old.setOf(was);
    AttributeSet to = versions.now.setOf(is);
    if (from != null && to != null && is.attributeSet() != null) {
      Set<String> inputs =
          was.messages().stream()
              .filter(Message::isRequest)
              .flatMap(message -> message.attributes().stream())
              .map(Scalar::text)
              .collect(Collectors.toSet());
      new Retargeting(versions, attribute -> inputs.contains(attribute.name()))
          .compare(
              from,
              was.messages().stream()
                  .flatMap(message -> message.attributesIn(from).stream())
                  .toList(),
              to,
              is,
              "attribute-set");
    }
    for (boolean dump : List.of(false, true)) {
      mode(was, is, was.mode(dump), is.mode(dump));
    }
    if (is.isNotification()) {
      notification(was, is);
    }
  }

  private void access(Operation was, Operation is) {
    int change = privilege(is) - privilege(was);
    if (change != 0) {
      versions.add(
          change > 0 ? Changes.PERMISSION : Changes.LOOSENED,
          is,
          "flags",
          "now needs " + (is.flags().isEmpty() ? "no permission" : listed(is.flags())));
    }
    if (!is.dontValidate().containsAll(was.dontValidate())) {
      versions.add(Changes.TIGHTENED, is, "dont-validate", "is now validated more strictly");
    }
    String condition = is.source().text("config-cond", "");
    if (!Spelling.fold(condition).equals(Spelling.fold(was.source().text("config-cond", "")))) {
      versions.add(
          Changes.DESCRIBED,
          is,
          "config-cond",
          condition.isEmpty() ? "no longer has a condition" : "now depends on " + quote(condition));
    }
  }

  /** Returns a rank that grows with the privilege that an operation needs. */
  private static int privilege(Operation operation) {
    return operation.flags().contains("admin-perm")
        ? 2
        : operation.flags().contains("uns-admin-perm") ? 1 : 0;
  }

  private void mode(Operation was, Operation is, @Nullable Mode before, @Nullable Mode after) {
    if (before == null || after == null) {
      if (before != null) {
        versions.add(
            Changes.REMOVED
                .at(is.span(), is.title() + " no longer has a " + before.word())
                .withPath(pathOf(is, before.word())));
      } else if (after != null) {
        versions.add(Changes.ADDED, is, after.word(), "now has a " + after.word());
      }
      return;
    }
    attributes(was, is, before.request(), after.request(), after.word() + " request");
    Message oldReply = before.reply();
    Message newReply = after.reply();
    if (oldReply != null && newReply == null) {
      versions.add(
          Changes.REMOVED.at(
              is.source().keySpan(after.word()),
              "the " + after.word() + " of " + quote(is.name()) + " no longer has a reply"));
    } else if (oldReply != null && newReply != null) {
      attributes(was, is, oldReply, newReply, after.word() + " reply");
      boolean ownId =
          !Objects.equals(oldReply.id(), was.replyId())
              || !Objects.equals(newReply.id(), is.replyId());
      if (ownId
          && oldReply.id() != null
          && newReply.id() != null
          && !oldReply.id().equals(newReply.id())) {
        versions.add(
            Changes.RENUMBERED.at(
                newReply.source().valueSpan("value"),
                "the "
                    + newReply.role()
                    + " of "
                    + quote(is.name())
                    + " changes from id "
                    + oldReply.id()
                    + " to "
                    + newReply.id()));
      }
    }
  }

  private void notification(Operation was, Operation is) {
    Operation oldSource = versions.old.operations().find(was.notifies());
    Operation newSource = versions.now.operations().find(is.notifies());
    // If both versions take their content from the same operation, changes are reported there.
    if (oldSource == null
        || newSource == null
        || !versions.operations.joins(oldSource, newSource)) {
      attributes(was, is, versions.old.contentOf(was), versions.now.contentOf(is), "event");
    }
    Group before = versions.old.groups().find(was.group());
    Group after = versions.now.groups().find(is.group());
    if (before != null
        && after != null
        && !before.name().equals(after.name())
        && versions.now.groups().get(before.name()) != null) {
      versions.add(Changes.REMOVED, is, "mcgrp", "no longer goes to " + before.title());
    }
  }

  /**
   * Compares the lists of one message. An attribute that has left its set or has another number is
   * reported in that set instead.
   */
  private void attributes(
      Operation was, Operation is, @Nullable Message before, @Nullable Message after, String role) {
    Map<String, Attribute> listed = new LinkedHashMap<>();
    (after == null ? List.<Attribute>of() : after.attributesIn(versions.now.setOf(is)))
        .forEach(attribute -> listed.put(attribute.name(), attribute));
    Struct header = versions.old.struct(was.fixedHeader());
    Span place = after == null ? is.span() : after.source().head();
    for (Attribute old :
        before == null ? List.<Attribute>of() : before.attributesIn(versions.old.setOf(was))) {
      Attribute successor = versions.successor(old);
      // A listed name that the fixed header has too may have meant the member.
      if (header != null && header.members().get(old.name()) != null) {
        listed.remove(successor == null ? old.name() : successor.name());
        continue;
      }
      if (listed.remove(successor == null ? old.name() : successor.name()) == null
          && successor != null
          && !successor.type().isFiller()
          && !versions.isReuse(old, successor)) {
        boolean input = role.endsWith("request");
        versions.add(
            (input ? Changes.TIGHTENED : Changes.REMOVED)
                .at(
                    place,
                    "the "
                        + role
                        + " of "
                        + quote(is.name())
                        + " no longer "
                        + (input ? "accepts " : "has ")
                        + quote(old.name()))
                .withPath(pathOf(is, role.replace(' ', '/') + "/" + successor.name())));
      }
    }
    if (!listed.isEmpty()) {
      versions.add(
          Changes.ADDED.at(
              place,
              "the "
                  + role
                  + " of "
                  + quote(is.name())
                  + " now has "
                  + Phrases.listed(listed.keySet())));
    }
  }

  private static String pathOf(Operation operation, String rest) {
    return "operations/" + operation.name() + "/" + rest;
  }
}
