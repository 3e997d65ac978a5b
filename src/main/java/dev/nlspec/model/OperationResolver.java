package dev.nlspec.model;

import dev.nlspec.finding.Spelling;
import dev.nlspec.yaml.Mapping;
import dev.nlspec.yaml.Scalar;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Numbers operations, in one sequence or in one for each direction. */
final class OperationResolver {
  private final Reading reading;
  private final Mapping section;
  private final boolean directional;
  private long lastToKernel;
  private long lastFromKernel;

  OperationResolver(Reading reading, Mapping section) {
    this.reading = reading;
    this.section = section;
    this.directional = isDirectional(section);
  }

  /** A misspelt model counts as the one meant, so that it does not make every id look wrong. */
  static boolean isDirectional(Mapping section) {
    String model = section.text("enum-model", "unified");
    return model.equals("directional")
        || (!model.equals("unified")
            && Spelling.nearest(model, List.of("directional")).isPresent());
  }

  Named<Operation> resolve() {
    List<Operation> operations = new ArrayList<>();
    for (Mapping item : reading.items(section, "list", "name")) {
      Operation operation = directional ? directional(item) : unified(item);
      if (item.scalar("name") != null) {
        operations.add(operation);
      }
    }
    return section.has("list")
        ? Reading.named(operations, section, "list")
        : new Named<>(List.of(), false);
  }

  private Operation unified(Mapping item) {
    lastToKernel = reading.id(item, lastToKernel + 1);
    return operation(item, lastToKernel, lastToKernel);
  }

  private Operation directional(Mapping item) {
    if (item.has("notify") || item.has("event")) {
      lastFromKernel = reading.id(item, lastFromKernel + 1);
      return operation(item, null, lastFromKernel);
    }
    if (!item.has("do") && !item.has("dump")) {
      reading.gap(
          item.head(), "under the directional model, an operation without messages has no id");
      return operation(item, null, null);
    }
    // The ids come from the do if there is one, else from the dump. An operation uses up a request
    // id even without a request.
    Mapping lead = item.mapping(item.has("do") ? "do" : "dump");
    lastToKernel = messageId(lead.mapping("request"), lastToKernel + 1);
    if (!lead.has("reply")) {
      return operation(item, lastToKernel, null);
    }
    lastFromKernel = messageId(lead.mapping("reply"), lastFromKernel + 1);
    return operation(item, lastToKernel, lastFromKernel);
  }

  /** The kernel's loader takes a message's {@code value: 0} for no value at all. */
  private long messageId(Mapping message, long implicit) {
    long id = reading.id(message, 0);
    return id == 0 ? implicit : id;
  }

  private Operation operation(Mapping item, @Nullable Long requestId, @Nullable Long replyId) {
    List<Mode> modes = new ArrayList<>();
    for (String word : List.of("do", "dump")) {
      if (item.has(word)) {
        Mapping mode = item.mapping(word);
        long ownReplyId = directional ? messageId(mode.mapping("reply"), 0) : 0;
        modes.add(
            new Mode(
                word.equals("dump"),
                mode,
                message(mode, "request", word + " request", requestId),
                message(
                    mode,
                    "reply",
                    word + " reply",
                    ownReplyId == 0 ? replyId : Long.valueOf(ownReplyId))));
      }
    }
    Scalar header = (item.has("fixed-header") ? item : section).scalar("fixed-header");
    return new Operation(
        item.text("name", ""),
        item,
        requestId,
        replyId,
        List.copyOf(modes),
        message(item, "event", "event", replyId),
        header);
  }

  private static @Nullable Message message(
      Mapping owner, String key, String role, @Nullable Long id) {
    Mapping source = owner.mapping(key);
    return owner.has(key) ? new Message(role, source, id, source.scalars("attributes")) : null;
  }
}
