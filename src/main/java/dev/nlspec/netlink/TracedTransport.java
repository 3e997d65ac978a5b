package dev.nlspec.netlink;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.function.Consumer;

/** Wraps a transport, and logs each datagram that it receives. Internal. */
public final class TracedTransport implements Transport {
  private final Transport inner;
  private final Consumer<String> trace;

  TracedTransport(Transport inner, Consumer<String> trace) {
    this.inner = inner;
    this.trace = trace;
  }

  /** Opens a socket with small reads, which make the kernel stop and resume a dump more often. */
  public static Transport open(int protocol, int readBytes, Consumer<String> trace) {
    return new TracedTransport(NetlinkSocket.open(protocol, readBytes), trace);
  }

  @Override
  public Optional<ByteBuffer> receive(int milliseconds) {
    Optional<ByteBuffer> datagram = inner.receive(milliseconds);
    datagram.ifPresent(this::describe);
    return datagram;
  }

  private void describe(ByteBuffer datagram) {
    trace.accept("received " + datagram.limit() + " bytes");
    for (Frame frame : Frame.split(datagram)) {
      int length = Frame.HEADER_BYTES + frame.payload().limit();
      trace.accept(
          "  type "
              + frame.type()
              + ", flags 0x"
              + Integer.toHexString(frame.flags())
              + ", "
              + length
              + " bytes");
    }
  }

  @Override
  public void send(byte[] datagram) {
    inner.send(datagram);
  }

  @Override
  public void join(int group) {
    inner.join(group);
  }

  @Override
  public void close() {
    inner.close();
  }
}
