package dev.nlspec.model;

import static java.util.Objects.requireNonNullElse;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Severity;
import dev.nlspec.yaml.Mapping;
import dev.nlspec.yaml.Node;
import dev.nlspec.yaml.Scalar;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A resolved spec. Elements refer to each other by name, so that nests can be recursive; the
 * look-ups here answer null for a reference that is absent or does not resolve.
 *
 * @param gaps the places where a number could not be worked out; none in a sound spec
 */
public record Family(
    String name,
    Mapping source,
    Level level,
    Named<Definition> definitions,
    Named<AttributeSet> sets,
    Named<SubMessage> subMessages,
    Named<Operation> operations,
    Named<Group> groups,
    List<Finding> gaps) {

  /**
   * How many input policies the kernel has: one for each do and dump, for each operation, or one.
   */
  public enum KernelPolicy {
    SPLIT,
    PER_OP,
    GLOBAL;

    public String word() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** The licence of the kernel's specs and of the code generated from them. */
  public static final String KERNEL_LICENSE = "((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause)";

  /** Resolves as much of a spec as its faults allow. */
  public static Family resolve(Mapping spec) {
    return new Resolver(spec).family();
  }

  public String doc() {
    return source.text("doc", "");
  }

  public boolean isRaw() {
    return level == Level.NETLINK_RAW;
  }

  /**
   * Returns the largest message id: that of a classic nlmsg_type, or of a generic command.
   * Internal.
   */
  public int largestMessageId() {
    return isRaw() ? 0xffff : 0xff;
  }

  public BigInteger version() {
    return requireNonNullElse(source.integer("version"), BigInteger.ONE);
  }

  /** Returns the socket protocol of a classic netlink family. */
  public @Nullable BigInteger protocolNumber() {
    return source.integer("protonum");
  }

  public String uapiHeader() {
    return source.text("uapi-header", "linux/" + name.replace('-', '_') + ".h");
  }

  /** Returns the licence from the SPDX tag on the first line, if there is one. */
  public @Nullable String license() {
    String tag = "# SPDX-License-Identifier: ";
    String first = source.span().source().line(1).strip();
    return first.startsWith(tag) ? first.substring(tag.length()) : null;
  }

  public KernelPolicy kernelPolicy() {
    return switch (source.text("kernel-policy", "")) {
      case "global" -> KernelPolicy.GLOBAL;
      case "per-op" -> KernelPolicy.PER_OP;
      default -> KernelPolicy.SPLIT;
    };
  }

  /** Returns the headers that generated kernel code includes. */
  public List<String> kernelHeaders() {
    return source.mapping("kernel-family").scalars("headers").stream().map(Scalar::text).toList();
  }

  /** Returns the C type of the state kept for each socket, if there is any. */
  public @Nullable String socketState() {
    return source.mapping("kernel-family").text("sock-priv");
  }

  public Mapping operationsSource() {
    return source.mapping("operations");
  }

  /** Returns the fixed header of the operations that name none of their own. */
  public @Nullable Scalar defaultFixedHeader() {
    return operationsSource().scalar("fixed-header");
  }

  public boolean isDirectional() {
    return OperationResolver.isDirectional(operationsSource());
  }

  /** Returns whether an operation's reply has an id, and so a C name, apart from the request's. */
  public boolean numbersReplyOf(Operation operation) {
    return isDirectional() && !operation.isNotification() && operation.replyId() != null;
  }

  /** Returns whether notifications have a C enum of their own. */
  public boolean separatesNotifications() {
    return operationsSource().has("async-prefix");
  }

  public @Nullable Enumeration enumeration(@Nullable Scalar reference) {
    return definitions.find(reference) instanceof Enumeration found ? found : null;
  }

  public @Nullable Struct struct(@Nullable Scalar reference) {
    return definitions.find(reference) instanceof Struct found ? found : null;
  }

  public List<Enumeration> enumerations() {
    return definitions.stream()
        .filter(Enumeration.class::isInstance)
        .map(Enumeration.class::cast)
        .toList();
  }

  public List<Struct> structs() {
    return definitions.stream().filter(Struct.class::isInstance).map(Struct.class::cast).toList();
  }

  /** Returns whether a field's value is a set of its enum's entries, and not one of them. */
  public boolean holdsFlags(Field field) {
    Enumeration values = enumeration(field.enumName());
    return values != null
        && (values.isFlags() || field.enumAsFlags() || field.type() == Type.BITFIELD32);
  }

  /**
   * Returns the set of an operation's messages, which a notification may leave to its operation.
   */
  public @Nullable AttributeSet setOf(Operation operation) {
    Operation shared = operations.find(operation.notifies());
    return sets.find(
        operation.attributeSet() == null && shared != null
            ? shared.attributeSet()
            : operation.attributeSet());
  }

  /** Returns what a notification carries: its event, or the reply that it shares. */
  public @Nullable Message contentOf(Operation notification) {
    Operation shared = operations.find(notification.notifies());
    if (notification.event() != null || shared == null) {
      return notification.event();
    }
    return shared.reply() != null ? shared.reply() : shared.event();
  }

  /** Returns the elements that should have a doc: not fillers, nor members that inherit one. */
  public List<Element> documentable() {
    List<Element> elements = new ArrayList<>();
    for (Definition definition : definitions) {
      elements.add(definition);
      if (definition instanceof Enumeration values) {
        elements.addAll(values.entries().list());
      } else if (definition instanceof Struct struct) {
        struct.members().stream()
            .filter(member -> !member.type().isFiller())
            .forEach(elements::add);
      }
    }
    for (AttributeSet set : sets) {
      elements.add(set);
      if (!set.isSubset()) {
        set.attributes().stream()
            .filter(attribute -> !attribute.type().isFiller())
            .forEach(elements::add);
      }
    }
    elements.addAll(operations.list());
    return elements;
  }

  /** Returns the words that only a newer schema could know, and that the model has to pass over. */
  public List<Finding> unknownWords() {
    List<Finding> found = new ArrayList<>();
    if (!source.text("protocol", "genetlink").equals(level.word())) {
      found.add(
          ModelFaults.UNRESOLVED.at(
              source.valueSpan("protocol"),
              "this protocol is unknown, and is read as " + level.word()));
    }
    for (Node item : source.items("definitions")) {
      if (item instanceof Mapping definition
          && definitions.get(definition.text("name", "")) == null) {
        found.add(
            ModelFaults.UNRESOLVED.at(
                definition.valueSpan("type"),
                "this definition is of no known type, and is left out"));
      }
    }
    return found.stream().map(finding -> finding.withSeverity(Severity.WARNING)).toList();
  }

  /** Returns the uses that are of the kind {@link Use.Kind#PROPERTY}; {@link Index} has all. */
  public List<Reference> references() {
    return Index.of(this).references();
  }
}
