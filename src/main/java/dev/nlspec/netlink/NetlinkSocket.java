package dev.nlspec.netlink;

import com.sun.jna.Function;
import com.sun.jna.LastErrorException;
import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;

/** An {@code AF_NETLINK} socket of the C library. */
public final class NetlinkSocket implements Transport {
  public static final int GENERIC = 16;

  private static final int AF_NETLINK = 16;
  private static final int SOCK_RAW = 3;
  private static final int SOL_NETLINK = 270;
  private static final int ADD_MEMBERSHIP = 1;
  private static final int CAP_ACK = 10;
  private static final int EXT_ACK = 11;
  private static final int STRICT_CHECK = 12;
  private static final int MSG_PEEK = 0x2;
  private static final int MSG_TRUNC = 0x20;
  private static final short POLLIN = 1;
  // The size of struct sockaddr_nl, and the offset of its port.
  private static final int ADDRESS_BYTES = 12;
  private static final int PORT_OFFSET = 4;

  /** The offset of the events in struct pollfd, which starts with the descriptor. */
  private static final int EVENTS_OFFSET = 4;

  private static final int KERNEL_PORT = 0;
  private static final int BUFFER_BYTES = 1 << 16;

  private final NativeLibrary libc;
  private final int descriptor;
  private final int readBytes;
  private Memory buffer = new Memory(BUFFER_BYTES);

  private NetlinkSocket(int protocol, int readBytes) {
    this.readBytes = Math.min(readBytes, BUFFER_BYTES);
    libc = NativeLibrary.getProcess();
    descriptor = call("socket", AF_NETLINK, SOCK_RAW, protocol);
    buffer.clear(ADDRESS_BYTES);
    buffer.setShort(0, (short) AF_NETLINK);
    try {
      call("bind", descriptor, buffer, ADDRESS_BYTES);
    } catch (NetlinkException e) {
      close();
      throw e;
    }
    for (int option : List.of(CAP_ACK, EXT_ACK, STRICT_CHECK)) {
      enable(option);
    }
  }

  /** Opens a socket of a protocol, such as {@link #GENERIC}. */
  public static Transport open(int protocol) {
    return open(protocol, BUFFER_BYTES);
  }

  /**
   * Opens a socket that asks for so many bytes at a time, or more if a datagram needs it. The
   * kernel cuts a dump into datagrams of the size that is asked for.
   */
  static Transport open(int protocol, int readBytes) {
    String system = System.getProperty("os.name");
    if (!system.equals("Linux")) {
      throw new NetlinkException("netlink exists only on Linux, and this is " + system);
    }
    // Without a path of its own, JNA starts ldconfig to make one.
    System.getProperties().putIfAbsent("jna.platform.library.path", "");
    try {
      return new NetlinkSocket(protocol, readBytes);
    } catch (NetlinkException e) {
      throw new NetlinkException("netlink is not available here: " + e.getMessage(), e.errno());
    } catch (LinkageError e) {
      throw new NetlinkException("cannot load the native code for netlink: " + e.getMessage());
    }
  }

  private void enable(int option) {
    try {
      call("setsockopt", descriptor, SOL_NETLINK, option, new int[] {1}, Integer.BYTES);
    } catch (NetlinkException e) {
      // An older kernel lacks the option, and only gives plainer errors without it.
    }
  }

  @Override
  public void join(int group) {
    call("setsockopt", descriptor, SOL_NETLINK, ADD_MEMBERSHIP, new int[] {group}, Integer.BYTES);
  }

  @Override
  public void send(byte[] datagram) {
    call("send", descriptor, datagram, new NativeLong(datagram.length), 0);
  }

  @Override
  public Optional<ByteBuffer> receive(int milliseconds) {
    buffer.setInt(0, descriptor);
    buffer.setShort(EVENTS_OFFSET, POLLIN);
    if (call("poll", buffer, new NativeLong(1), milliseconds) == 0) {
      return Optional.empty();
    }
    int size = call("recv", descriptor, buffer, new NativeLong(0), MSG_PEEK | MSG_TRUNC);
    if (size > buffer.size()) {
      buffer = new Memory(size);
    }
    byte[] address = new byte[ADDRESS_BYTES];
    size =
        call(
            "recvfrom",
            descriptor,
            buffer,
            new NativeLong(Math.max(size, readBytes)),
            0,
            address,
            new int[] {ADDRESS_BYTES});
    // A privileged process can send here too, and its datagram counts as an empty one.
    boolean fromKernel = ByteBuffer.wrap(address).getInt(PORT_OFFSET) == KERNEL_PORT;
    return Optional.of(
        ByteBuffer.wrap(buffer.getByteArray(0, fromKernel ? size : 0))
            .order(ByteOrder.nativeOrder()));
  }

  private int call(String function, Object... arguments) {
    try {
      return libc.getFunction(function, Function.THROW_LAST_ERROR).invokeInt(arguments);
    } catch (LastErrorException e) {
      throw new NetlinkException(
          function + " failed with " + Errno.describe(e.getErrorCode()), e.getErrorCode());
    }
  }

  @Override
  public void close() {
    call("close", descriptor);
  }
}
