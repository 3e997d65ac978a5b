package dev.nlspec.c.user;

import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;

import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Family;
import dev.nlspec.model.Message;
import dev.nlspec.model.Mode;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Struct;
import dev.nlspec.yaml.Scalar;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The calls, notifications and structs that a family offers to a program. */
final class Api {
  /**
   * A do or a dump.
   *
   * @param list the name of the list that a dump returns; null for a do, and if there is no reply
   */
  record Call(
      Operation operation,
      boolean isDump,
      @Nullable Shape request,
      @Nullable Shape reply,
      @Nullable String list) {}

  /** The struct in which libynl queues a notification. */
  record Notification(String stem, Shape content) {}

  final Family family;
  final List<Operation> operations;
  final List<Call> calls = new ArrayList<>();

  /** The struct of each notification, by the notification's name. */
  final Map<String, Notification> notifications = new LinkedHashMap<>();

  final List<Shape> messages = new ArrayList<>();

  /** The nested structs, each after those that it holds by value. */
  final List<Shape> nests;

  /** The sets that have a policy: those of operations, and the nested ones. */
  final Map<String, AttributeSet> sets = new LinkedHashMap<>();

  /** The header that all operations have unless they name their own. */
  final @Nullable Struct header;

  private final Obstacles obstacles;
  private final Shapes shapes;

  /** The reply of each operation, by its name, for the notifications that share it. */
  private final Map<String, Shape> sharedReplies = new HashMap<>();

  Api(Family family, Predicate<Operation> included, Obstacles obstacles) {
    this.family = family;
    this.obstacles = obstacles;
    this.shapes = new Shapes(family, obstacles);
    this.operations =
        family.operations().stream().filter(included).filter(op -> !op.isReserved()).toList();
    this.header = shapes.struct(family.defaultFixedHeader());
    operations.stream().filter(op -> op.notifies() == null).forEach(this::add);
    operations.stream().filter(op -> op.notifies() != null).forEach(this::addNotify);
    sets.values().forEach(shapes::cover);
    this.nests = Nesting.settle(messages, shapes.nests(), obstacles);
    for (Shape nest : nests) {
      if (nest.element instanceof AttributeSet set) {
        sets.put(set.name(), set);
      }
    }
  }

  private void add(Operation operation) {
    AttributeSet set = family.setOf(operation);
    Scalar setName = operation.attributeSet();
    if (set != null) {
      sets.put(set.name(), set);
    } else if (setName != null) {
      obstacles.unresolved(setName, "attribute set");
    } else if (operation.messages().stream().anyMatch(message -> !message.attributes().isEmpty())) {
      obstacles.add(operation.span(), operation.title() + " has no 'attribute-set'");
    }

    shapes.struct(operation.fixedHeader());
    Shape event = message(operation, operation.event(), "_rsp");
    if (event != null) {
      notifications.put(
          operation.name(), new Notification(ApiNames.stem(family, operation.name()), event));
    } else {
      addCalls(operation);
    }
  }

  private void addCalls(Operation operation) {
    Mode one = operation.mode(false);
    Mode dump = operation.mode(true);
    Shape reply = null;
    if (one != null) {
      Shape request = message(operation, one.request(), "_req");
      reply = message(operation, one.reply(), "_rsp");
      calls.add(new Call(operation, false, request, reply, null));
    }
    if (dump != null) {
      Shape request = message(operation, dump.request(), one == null ? "_req" : "_req_dump");
      boolean apart = one != null && !isSame(one.reply(), dump.reply());
      Shape each =
          reply != null && !apart
              ? reply
              : message(operation, dump.reply(), apart ? "_rsp_dump" : "_rsp");
      String list = ApiNames.stem(family, operation.name() + (apart ? "_rsp_list" : "_list"));
      calls.add(new Call(operation, true, request, each, each == null ? null : list));
      reply = reply == null ? each : reply;
    }
    if (reply != null) {
      sharedReplies.put(operation.name(), reply);
    }
  }

  /** A do and a dump have one struct only if their replies are written alike. */
  private static boolean isSame(@Nullable Message one, @Nullable Message other) {
    return one != null
        && other != null
        && Objects.equals(one.writtenId(), other.writtenId())
        && one.attributes().stream()
            .map(Scalar::text)
            .toList()
            .equals(other.attributes().stream().map(Scalar::text).toList());
  }

  /** Adds a notification that has the content of another operation. */
  private void addNotify(Operation notification) {

    Scalar name = requireNonNull(notification.notifies());
    Shape reply = sharedReplies.get(name.text());
    Notification event = notifications.get(name.text());
    if (reply != null) {
      notifications.put(
          notification.name(),
          new Notification(ApiNames.stem(family, name.text() + "_ntf"), reply));
    } else if (event != null) {
      notifications.put(notification.name(), event);
    } else if (family.operations().find(name) == null) {
      obstacles.unresolved(name, "operation");
    } else {
      obstacles.add(name.span(), quote(name.text()) + " has no reply to share, or is excluded");
    }
  }

  /** Returns the id under which an operation's replies come, if it has any. */
  static @Nullable Long replyId(Operation operation) {
    Message reply = operation.reply();
    if (operation.replyId() != null || reply == null) {
      return operation.replyId();
    }
    return reply.id() != null ? reply.id() : operation.requestId();
  }

  private @Nullable Shape message(Operation operation, @Nullable Message message, String suffix) {
    if (message == null) {
      return null;
    }
    Shape shape = shapes.message(operation, message, suffix);
    messages.add(shape);
    return shape;
  }

  /** Returns the structs of the spec that the code uses. */
  List<Struct> structs() {
    List<@Nullable Struct> uses = new ArrayList<>();
    uses.add(header);
    calls.forEach(call -> uses.add(family.struct(call.operation().fixedHeader())));
    for (Shape shape : Stream.concat(messages.stream(), nests.stream()).toList()) {
      uses.add(shape.header);
      shape.slots.forEach(slot -> uses.add(slot.struct()));
    }
    Map<String, Struct> byName = new LinkedHashMap<>();
    uses.stream().filter(Objects::nonNull).forEach(struct -> byName.put(struct.name(), struct));
    return List.copyOf(byName.values());
  }
}
