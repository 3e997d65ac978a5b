package dev.nlspec.netlink;

/** A call on the socket failed, or bytes do not have netlink's format. */
public final class NetlinkException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int errno;

  public NetlinkException(String message) {
    this(message, 0);
  }

  public NetlinkException(String message, int errno) {
    super(message);
    this.errno = errno;
  }

  /** Returns the number of the system's error, or 0 if no system call failed. */
  public int errno() {
    return errno;
  }
}
