package dev.nlspec.netlink;

/** Netlink could not be spoken: the socket failed, or bytes did not have the format. */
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

  /** Returns the number of the system's error, or 0 if it is none of those. */
  public int errno() {
    return errno;
  }
}
