package dev.nlspec.client;

import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Span;
import dev.nlspec.io.Json;
import dev.nlspec.kernel.KernelFamily;
import dev.nlspec.kernel.KernelOperation;
import dev.nlspec.model.Family;
import dev.nlspec.model.Operation;
import dev.nlspec.netlink.Conversation;
import dev.nlspec.netlink.Errno;
import dev.nlspec.netlink.Frame;
import dev.nlspec.netlink.NetlinkException;
import dev.nlspec.netlink.NetlinkSocket;
import dev.nlspec.netlink.Request;
import dev.nlspec.netlink.Transport;
import dev.nlspec.netlink.Verdict;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Talks to one family of the running kernel. Messages are handed over one at a time, as they come.
 */
public final class Client implements AutoCloseable {
  private static final int LONGEST_WAIT_MILLISECONDS = 60_000;

  /** How long one of two sockets is waited for, before it is the other's turn. */
  private static final int TURN_MILLISECONDS = 20;

  private final Family family;
  private final IntFunction<Transport> sockets;
  private final Channel channel;
  private final MessageDecoder decoder;
  private final Consumer<String> warnings;
  private final Set<Span> warned = new HashSet<>();

  /** The notifications that came among replies, before {@link #listen} was called. */
  private final Deque<Frame> early = new ArrayDeque<>();

  private @Nullable Channel subscriber;
  private boolean listens;
  private boolean hasSent;

  /**
   * Connects to the family.
   *
   * @param keepUnknown whether attributes that the spec lacks are shown
   * @param warnings is called with each warning
   */
  public Client(Family family, boolean keepUnknown, Consumer<String> warnings) {
    this(family, keepUnknown, warnings, NetlinkSocket::open);
  }

  /** Connects through {@code sockets}, which opens a socket for a protocol number. */
  public Client(
      Family family,
      boolean keepUnknown,
      Consumer<String> warnings,
      IntFunction<Transport> sockets) {
    this.family = family;
    this.warnings = warnings;
    this.sockets = sockets;
    this.channel = new Channel(family, sockets);
    this.decoder =
        new MessageDecoder(
            family, keepUnknown, oddity -> warn(oddity, keepUnknown), attribute -> {});
  }

  private void warn(Oddity oddity, boolean keepUnknown) {
    boolean matters =
        switch (oddity.kind()) {
          case UNKNOWN_ATTRIBUTE -> !keepUnknown;
          case PAYLOAD, UNKNOWN_FORMAT -> !oddity.newer();
          case UNKNOWN_VALUE, UNLISTED, REPEATED -> false;
        };
    if (matters && warned.add(oddity.element().span())) {
      warnings.accept(
          oddity.message()
              + (oddity.kind() == Oddity.Kind.UNKNOWN_ATTRIBUTE
                  ? "; --process-unknown shows it"
                  : ""));
    }
  }

  /**
   * Returns what the kernel's policy accepts in a call to a generic family, without making the
   * call. It is JSON's null if the kernel shows no policy.
   */
  public JsonNode policy(Call call) {
    Operation operation = call.operation();
    KernelFamily kernel = channel.policies();
    KernelOperation own = kernel.operations().get(requireNonNull(operation.requestId()).intValue());
    String mode = (call.dump() ? "dump" : "do") + " of " + quote(operation.name());
    if (own == null || !own.has(call.dump())) {
      throw new Failure("the kernel has no " + mode);
    }
    Integer index = own.policy(call.dump());
    if (index == null) {
      warnings.accept("the kernel shows no policy for the " + mode);
      return Json.object().nullNode();
    }
    return PolicyView.json(family, kernel, index, family.setOf(operation));
  }

  /**
   * Sends calls in one datagram, and gives each reply with the index of its call.
   *
   * @return the kernel's refusal in words, if it refuses one
   */
  public Optional<String> perform(List<Call> calls, BiConsumer<Integer, JsonNode> replies) {
    List<Request> requests = calls.stream().map(channel::start).toList();
    List<MessageEncoder> encoders =
        IntStream.range(0, calls.size())
            .mapToObj(i -> calls.get(i).encode(family, requests.get(i)))
            .toList();
    encoders.forEach(encoder -> encoder.warnings().forEach(warnings));
    hasSent = true;
    List<Conversation.End> ends =
        channel
            .conversation()
            .exchange(
                requests,
                (index, frame) -> {
                  Operation operation = calls.get(index).operation();
                  if (listens && isNotificationDuring(operation, frame)) {
                    keep(frame);
                  } else {
                    replies.accept(index, decoder.message(operation, channel.bodyOf(frame)));
                  }
                },
                this::keep);
    for (int i = 0; i < ends.size(); i++) {
      Verdict verdict = ends.get(i).verdict();
      if (!verdict.isSuccess()) {
        return Optional.of(
            "the kernel refuses "
                + quote(calls.get(i).operation().name())
                + ": "
                + encoders.get(i).explain(verdict));
      }
      if (!verdict.text().isEmpty()) {
        warnings.accept("the kernel says: " + verdict.text());
      }
      if (ends.get(i).interrupted()) {
        warnings.accept("the kernel's data changed during the dump, which may be inconsistent");
      }
    }
    return Optional.empty();
  }

  /** A notification to the requester may carry the sequence number of a request. */
  private boolean isNotificationDuring(Operation called, Frame frame) {
    Long id = channel.idOf(frame);
    return !family.isRaw()
        && !id.equals(called.replyId())
        && Stream.of(false, true)
            .map(called::mode)
            .noneMatch(mode -> mode != null && mode.reply() != null && id.equals(mode.reply().id()))
        && family.operations().stream()
            .anyMatch(other -> other.isNotification() && id.equals(other.replyId()));
  }

  private void keep(Frame frame) {
    if (listens && frame.isData()) {
      early.add(frame);
    }
  }

  /** Keeps for {@link #listen} the notifications that come among the replies to later calls. */
  public void expectNotifications() {
    listens = true;
  }

  /**
   * Joins a group on a second socket. Classic netlink gives a notification the sequence number of
   * the request that caused it, so on one socket it would pass for a reply.
   */
  public void subscribe(String group) {
    expectNotifications();
    if (subscriber == null) {
      subscriber = new Channel(family, sockets);
    }
    subscriber.join(group);
  }

  /**
   * Gives each notification with its name, for so many seconds, which may be infinite. They come
   * from the groups, and from the socket that made the calls.
   */
  public void listen(double seconds, Consumer<JsonNode> notifications) {
    while (!early.isEmpty()) {
      notifications.accept(notification(early.remove()));
    }
    List<Channel> watched =
        subscriber == null
            ? List.of(channel)
            : hasSent ? List.of(channel, subscriber) : List.of(subscriber);
    int longest = watched.size() > 1 ? TURN_MILLISECONDS : LONGEST_WAIT_MILLISECONDS;
    long start = System.nanoTime();
    double left = seconds;
    boolean busy = true;
    do {
      int wait = busy ? 0 : (int) Math.min(longest, Math.ceil(left * 1000));
      busy = false;
      for (Channel each : watched) {
        busy |= receive(each, wait, notifications);
      }
      left = seconds - (System.nanoTime() - start) / 1e9;
    } while (left > 0);
  }

  /** Waits for one message, and returns whether more may be waiting. */
  private boolean receive(Channel from, int milliseconds, Consumer<JsonNode> notifications) {
    try {
      Optional<Frame> frame = from.conversation().next(milliseconds);
      frame.filter(Frame::isData).map(this::notification).ifPresent(notifications);
      return frame.isPresent();
    } catch (NetlinkException e) {
      if (e.errno() != Errno.ENOBUFS) {
        throw e;
      }
      warnings.accept("notifications came faster than they were read, and some are lost");
      return true;
    }
  }

  /**
   * Classic netlink also notifies under the id of a reply, or of the request that made the change.
   */
  private JsonNode notification(Frame frame) {
    Long id = channel.idOf(frame);
    List<Predicate<Operation>> likeliest =
        List.of(
            operation -> operation.isNotification() && id.equals(operation.replyId()),
            operation -> id.equals(operation.replyId()),
            operation -> family.isRaw() && id.equals(operation.requestId()));
    return likeliest.stream()
        .flatMap(test -> family.operations().stream().filter(test))
        .findFirst()
        .map(
            operation ->
                Json.object()
                    .put("name", operation.name())
                    .<JsonNode>set("msg", decoder.message(operation, channel.bodyOf(frame))))
        .orElseGet(
            () ->
                Json.object()
                    .put("name", "Unknown(" + id + ")")
                    .set("msg", ValueDecoder.hex(channel.bodyOf(frame))));
  }

  @Override
  public void close() {
    channel.close();
    if (subscriber != null) {
      subscriber.close();
    }
  }
}
