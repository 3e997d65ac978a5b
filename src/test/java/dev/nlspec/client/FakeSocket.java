package dev.nlspec.client;

import dev.nlspec.netlink.Transport;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** A socket that answers each datagram with the next of some prepared answers. */
final class FakeSocket implements Transport {
  final List<byte[]> sent = new ArrayList<>();
  final List<Integer> groups = new ArrayList<>();
  private final Deque<List<byte[]>> answers = new ArrayDeque<>();
  private final Deque<byte[]> waiting = new ArrayDeque<>();

  /** Adds the datagrams that follow one more request. */
  FakeSocket answers(byte[]... datagrams) {
    answers.add(List.of(datagrams));
    return this;
  }

  @Override
  public void send(byte[] datagram) {
    sent.add(datagram);
    waiting.addAll(answers.remove());
  }

  @Override
  public Optional<ByteBuffer> receive(int milliseconds) {
    return Optional.ofNullable(waiting.poll())
        .map(bytes -> ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()));
  }

  @Override
  public void join(int group) {
    groups.add(group);
  }

  @Override
  public void close() {
    waiting.clear();
  }
}
