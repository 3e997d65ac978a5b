package dev.nlspec.model;

import dev.nlspec.yaml.Mapping;
import dev.nlspec.yaml.Scalar;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A request with its reply, a notification, or a reserved id.
 *
 * @param requestId the id to the kernel, as the kernel's loader assigns it
 * @param replyId the id from the kernel, as the kernel's loader assigns it
 * @param modes the do and the dump, those that it has, in that order
 * @param fixedHeader its own, else the family's
 */
public record Operation(
    String name,
    Mapping source,
    @Nullable Long requestId,
    @Nullable Long replyId,
    List<Mode> modes,
    @Nullable Message event,
    @Nullable Scalar fixedHeader)
    implements Element {
  @Override
  public String noun() {
    return isNotification() ? "notification" : "operation";
  }

  public boolean isNotification() {
    return source.has("notify") || source.has("event");
  }

  /** Returns whether a client can send it. */
  public boolean isCall() {
    return !modes.isEmpty() && !isNotification();
  }

  /** Returns whether it only holds an id. */
  public boolean isReserved() {
    return modes.isEmpty() && !isNotification();
  }

  public @Nullable Mode mode(boolean dump) {
    for (Mode mode : modes) {
      if (mode.isDump() == dump) {
        return mode;
      }
    }
    return null;
  }

  /** Returns the reply that notifications share: the do's, else the dump's. */
  public @Nullable Message reply() {
    for (Mode mode : modes) {
      if (mode.reply() != null) {
        return mode.reply();
      }
    }
    return null;
  }

  /** Returns the messages written in this operation. */
  public List<Message> messages() {
    List<Message> messages = new ArrayList<>();
    for (Mode mode : modes) {
      if (mode.request() != null) {
        messages.add(mode.request());
      }
      if (mode.reply() != null) {
        messages.add(mode.reply());
      }
    }
    if (event != null) {
      messages.add(event);
    }
    return messages;
  }

  /** Returns the names that its requests list. */
  public List<Scalar> requested() {
    List<Scalar> names = new ArrayList<>();
    for (Message message : messages()) {
      if (message.isRequest()) {
        names.addAll(message.attributes());
      }
    }
    return Collections.unmodifiableList(names);
  }

  public @Nullable Scalar attributeSet() {
    return source.scalar("attribute-set");
  }

  /** Returns the operation whose reply this notification shares. */
  public @Nullable Scalar notifies() {
    return source.scalar("notify");
  }

  public @Nullable Scalar group() {
    return source.scalar("mcgrp");
  }

  public @Nullable Scalar configCondition() {
    return source.scalar("config-cond");
  }

  public List<String> flags() {
    return source.scalars("flags").stream().map(Scalar::text).toList();
  }

  /** Returns the words of {@code dont-validate} that concern the do, or the dump. */
  public List<String> dontValidate(Mode mode) {
    return dontValidate().stream()
        .filter(word -> word.startsWith("dump") == mode.isDump())
        .toList();
  }

  public List<String> dontValidate() {
    return source.scalars("dont-validate").stream().map(Scalar::text).toList();
  }
}
