package dev.nlspec.site.view;

import static dev.nlspec.finding.Phrases.count;
import static java.util.Objects.requireNonNull;

import dev.nlspec.c.code.Requirements;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.ConfigOptions;
import dev.nlspec.model.Family;
import dev.nlspec.model.Index;
import dev.nlspec.model.Message;
import dev.nlspec.model.Mode;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Struct;
import dev.nlspec.site.text.Text;
import dev.nlspec.yaml.Scalar;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Describes operations: their ids, their messages on the wire, and their trees. */
final class OperationViews {
  private final Family family;
  private final Anchors anchors;
  private final ShownNames names;
  private final Requirements requirements;
  private final Trees trees;
  private final CallLine calls;

  OperationViews(
      Family family,
      Anchors anchors,
      Trees trees,
      CallLine calls,
      ShownNames names,
      Requirements requirements) {
    this.family = family;
    this.anchors = anchors;
    this.names = names;
    this.requirements = requirements;
    this.trees = trees;
    this.calls = calls;
  }

  Page.OperationView of(Operation operation, Page.Head head) {
    List<Page.Exchange> exchanges = new ArrayList<>();
    if (operation.isNotification()) {
      exchanges.add(
          new Page.Exchange(
              "notification",
              List.of(
                  message(
                      "Content",
                      operation,
                      family.contentOf(operation),
                      operation.replyId(),
                      "",
                      null)),
              calls.ofNotification(operation)));
    }
    for (Mode mode : operation.modes()) {
      List<Page.MessageView> messages = new ArrayList<>();
      messages.add(
          message(
              "Request",
              operation,
              mode.request(),
              operation.requestId(),
              mode.isDump() ? "REQUEST | DUMP" : "REQUEST",
              mode));
      if (mode.reply() != null) {
        messages.add(
            message(
                mode.isDump() ? "Replies" : "Reply",
                operation,
                mode.reply(),
                mode.reply().id(),
                mode.isDump() ? "MULTI" : "",
                null));
      }
      exchanges.add(
          new Page.Exchange(
              mode.word(),
              messages,
              calls.of(operation, mode),
              calls.placeholders(operation, mode)));
    }
    List<String> kinds =
        operation.isReserved()
            ? List.of("reserved")
            : exchanges.stream().map(Page.Exchange::title).toList();
    return new Page.OperationView(
        head,
        replySymbol(operation),
        id(operation.isNotification() ? null : operation.requestId()),
        id(operation.replyId()),
        String.join(", ", kinds),
        String.join(", ", operation.flags()),
        condition(operation),
        exchanges);
  }

  private String replySymbol(Operation operation) {
    return family.numbersReplyOf(operation) && !family.isRaw() ? names.ofReply(operation) : "";
  }

  private static String id(@Nullable Long id) {
    return id == null ? "" : id.toString();
  }

  private static String condition(Operation operation) {
    return operation.configCondition() == null
        ? ""
        : ConfigOptions.symbol(operation.configCondition().text());
  }

  List<Text> facts(Operation operation) {
    List<Text> facts = new ArrayList<>();
    AttributeSet set = family.setOf(operation);
    if (set != null) {
      facts.add(Text.of("attributes of ", anchors.link(set)));
    }
    if (!replySymbol(operation).isEmpty()) {
      facts.add(Text.of("reply ", Text.code(replySymbol(operation))));
    }
    for (String flag : operation.flags()) {
      facts.add(
          Text.of(
              "needs ",
              Text.code("CAP_NET_ADMIN"),
              flag.equals("admin-perm") ? "" : " in the namespace's user namespace"));
    }
    if (operation.configCondition() != null) {
      facts.add(Text.of("only with ", Text.code(condition(operation))));
    }
    if (!operation.dontValidate().isEmpty()) {
      facts.add(Text.of("not validated: ", String.join(", ", operation.dontValidate())));
    }
    if (operation.notifies() != null) {
      facts.add(
          Text.of(
              "same content as the reply of ",
              anchors.link(operation.notifies(), family.operations().find(operation.notifies()))));
    }
    if (operation.group() != null) {
      facts.add(
          Text.of(
              "sent to group ",
              anchors.link(operation.group(), family.groups().find(operation.group()))));
    }
    List<Text> notifications =
        Index.of(family).usesOf(operation).stream()
            .map(use -> anchors.link(requireNonNull(use.from())))
            .toList();
    if (!notifications.isEmpty()) {
      facts.add(Text.of("notifications: ", Text.joined(", ", notifications)));
    }
    return facts;
  }

  private Page.MessageView message(
      String title,
      Operation operation,
      @Nullable Message message,
      @Nullable Long id,
      String flags,
      @Nullable Mode request) {
    List<Attribute> attributes =
        message == null ? List.of() : message.attributesIn(family.setOf(operation));
    String number = id == null ? "not given" : id.toString();
    List<Page.Segment> wire = new ArrayList<>();
    wire.add(
        new Page.Segment(
            "netlink",
            Text.code("nlmsghdr"),
            "16 bytes",
            "type "
                + (family.isRaw() ? number : "= family id")
                + (flags.isEmpty() ? "" : ", " + flags)));
    if (!family.isRaw()) {
      wire.add(
          new Page.Segment(
              "generic",
              Text.code("genlmsghdr"),
              "4 bytes",
              "cmd " + number + ", version " + family.version()));
    }
    Scalar header = operation.fixedHeader();
    if (header != null) {
      Struct struct = family.struct(header);
      wire.add(
          new Page.Segment(
              "fixed",
              anchors.link(header, struct),
              struct == null || struct.size() == null ? "" : count(struct.size(), "byte"),
              "fixed header"));
    }
    if (!attributes.isEmpty()) {
      wire.add(new Page.Segment("attributes", Text.plain("attributes"), "", "length, id, value"));
    }
    return new Page.MessageView(
        title,
        wire,
        trees.of(
            attributes,
            way -> request != null && requirements.of(operation, request, way).isPresent()));
  }
}
