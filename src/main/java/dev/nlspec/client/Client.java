package dev.nlspec.client;

import static dev.nlspec.finding.Phrases.quote;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nlspec.finding.Span;
import dev.nlspec.io.Json;
import dev.nlspec.model.Family;
import dev.nlspec.model.Operation;
import dev.nlspec.netlink.Conversation;
import dev.nlspec.netlink.Errno;
import dev.nlspec.netlink.Frame;
import dev.nlspec.netlink.NetlinkException;
import dev.nlspec.netlink.Request;
import dev.nlspec.netlink.Verdict;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Talks to one family of the running kernel. Messages are handed over one at a time, as they come.
 */
public final class Client implements AutoCloseable {
  private static final int LONGEST_WAIT_MILLISECONDS = 60_000;

  private final Family family;
  private final Channel channel;
  private final MessageDecoder decoder;
  private final Consumer<String> warnings;
  private final Set<Span> warned = new HashSet<>();

  /**
   * Takes whether attributes that the spec lacks are shown, and who hears of trouble that is no
   * failure.
   */
  public Client(Family family, boolean keepUnknown, Consumer<String> warnings) {
    this.family = family;
    this.warnings = warnings;
    this.channel = new Channel(family);
    this.decoder =
        new MessageDecoder(
            family,
            keepUnknown,
            oddity -> {
              boolean unknown = oddity.kind() == Oddity.Kind.UNKNOWN_ATTRIBUTE;
              if ((unknown ? !keepUnknown : oddity.kind() == Oddity.Kind.PAYLOAD && !oddity.newer())
                  && warned.add(oddity.element().span())) {
                warnings.accept(oddity.message() + (unknown ? "; --process-unknown shows it" : ""));
              }
            },
            attribute -> {});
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
    List<Conversation.End> ends =
        channel
            .conversation()
            .exchange(
                requests,
                (index, frame) ->
                    replies.accept(
                        index,
                        decoder.message(calls.get(index).operation(), channel.bodyOf(frame))));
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

  public void subscribe(String group) {
    channel.join(group);
  }

  /** Gives each notification with its name, for so many seconds, which may be infinite. */
  public void listen(double seconds, Consumer<JsonNode> notifications) {
    long start = System.nanoTime();
    double left = seconds;
    do {
      try {
        channel
            .conversation()
            .next((int) Math.min(LONGEST_WAIT_MILLISECONDS, Math.ceil(left * 1000)))
            .filter(Frame::isData)
            .map(this::notification)
            .ifPresent(notifications);
      } catch (NetlinkException e) {
        if (e.errno() != Errno.ENOBUFS) {
          throw e;
        }
        warnings.accept("notifications came faster than they were read, and some are lost");
      }
      left = seconds - (System.nanoTime() - start) / 1e9;
    } while (left > 0);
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
  }
}
