package dev.nlspec.netlink;

import java.nio.ByteBuffer;
import java.util.Optional;

/** Carries datagrams to and from the kernel. Failures are {@link NetlinkException}s. */
public interface Transport extends AutoCloseable {
  void send(byte[] datagram);

  /** Returns the next datagram, or nothing if none comes in time. */
  Optional<ByteBuffer> receive(int milliseconds);

  /** Subscribes to a multicast group. */
  void join(int group);

  @Override
  void close();
}
