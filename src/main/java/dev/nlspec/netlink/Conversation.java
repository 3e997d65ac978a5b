package dev.nlspec.netlink;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Requests and their answers on one transport. */
public final class Conversation implements AutoCloseable {
  private static final int TIME_LIMIT_SECONDS = 30;
  private static final int MOST_ATTEMPTS = 10;

  /**
   * The end of one answer.
   *
   * @param interrupted whether the kernel's data changed during a dump, which may so be
   *     inconsistent
   */
  public record End(Verdict verdict, boolean interrupted) {}

  /** A whole answer. */
  public record Answer(List<Frame> frames, Verdict verdict) {}

  private final Transport transport;
  private final Deque<Frame> unread = new ArrayDeque<>();
  private int sequence;

  public Conversation(Transport transport) {
    this.transport = transport;
  }

  /** Sends a request, and hands over each message of its answer as it comes. */
  public End exchange(Request request, Consumer<Frame> replies) {
    return exchange(List.of(request), (index, frame) -> replies.accept(frame)).get(0);
  }

  /**
   * Sends requests in one datagram, as a transaction needs, and returns the end of each answer.
   * Once one is refused the others may never be answered, and so the list may end early.
   */
  public List<End> exchange(List<Request> requests, BiConsumer<Integer, Frame> replies) {
    return exchange(requests, replies, frame -> {});
  }

  /** Also hands over the messages that come meanwhile and answer none of the requests. */
  public List<End> exchange(
      List<Request> requests, BiConsumer<Integer, Frame> replies, Consumer<Frame> others) {
    ByteArrayOutputStream datagram = new ByteArrayOutputStream();
    int first = sequence + 1;
    requests.forEach(request -> datagram.writeBytes(request.bytes(++sequence)));
    retrying(
        () -> {
          transport.send(datagram.toByteArray());
          return true;
        });
    End[] ends = new End[requests.size()];
    boolean interrupted = false;
    for (int open = ends.length; open > 0; ) {
      Frame frame =
          next(TIME_LIMIT_SECONDS * 1000)
              .orElseThrow(
                  () ->
                      new NetlinkException(
                          "the kernel did not answer within " + TIME_LIMIT_SECONDS + " seconds"));
      int index = frame.sequence() - first;
      if (index < 0 || index >= ends.length || ends[index] != null) {
        others.accept(frame);
        continue;
      }
      interrupted |= frame.isInterrupted();
      if (frame.isLast()) {
        ends[index] = new End(Verdict.of(frame), interrupted);
        open--;
        if (!ends[index].verdict.isSuccess()) {
          // An earlier request without an answer of its own has not been refused.
          End before = new End(Verdict.SUCCESS, false);
          return Stream.of(ends)
              .limit(index + 1L)
              .map(end -> requireNonNullElse(end, before))
              .toList();
        }
      } else if (frame.isData()) {
        replies.accept(index, frame);
      }
    }
    return List.of(ends);
  }

  /** Returns a consistent dump: it asks again if the data changed, or if messages were lost. */
  public Answer dump(Request request) {
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      List<Frame> frames = new ArrayList<>();
      try {
        End end = exchange(request, frames::add);
        if (!end.interrupted) {
          return new Answer(frames, end.verdict);
        }
      } catch (NetlinkException e) {
        if (e.errno() != Errno.ENOBUFS) {
          throw e;
        }
        drain();
      }
    }
    throw new NetlinkException(
        "no complete dump in " + MOST_ATTEMPTS + " attempts: the kernel's data keeps changing");
  }

  /** A socket serves one dump at a time, so a broken one has to be read to its end. */
  private void drain() {
    do {
      unread.clear();
    } while (next(0).isPresent());
  }

  public void join(int group) {
    transport.join(group);
  }

  /** Returns the next message, or nothing if none comes in time. */
  public Optional<Frame> next(int milliseconds) {
    while (unread.isEmpty()) {
      Optional<ByteBuffer> datagram = retrying(() -> transport.receive(milliseconds));
      if (datagram.isEmpty()) {
        return Optional.empty();
      }
      unread.addAll(Frame.split(datagram.get()));
    }
    return Optional.of(unread.remove());
  }

  private static <T> T retrying(Supplier<T> call) {
    while (true) {
      try {
        return call.get();
      } catch (NetlinkException e) {
        if (e.errno() != Errno.EINTR) {
          throw e;
        }
      }
    }
  }

  @Override
  public void close() {
    transport.close();
  }
}
