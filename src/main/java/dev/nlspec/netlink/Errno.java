package dev.nlspec.netlink;

/** Linux's error numbers, as most architectures have them. */
public final class Errno {
  public static final int ENOENT = 2;
  public static final int EINTR = 4;
  public static final int ENOBUFS = 105;

  /** The errors that netlink families return. */
  private static final String TABLE =
      """
      1 EPERM operation not permitted
      2 ENOENT no such entry
      3 ESRCH no such process
      4 EINTR interrupted
      5 EIO input/output error
      6 ENXIO no such device or address
      7 E2BIG too long
      9 EBADF bad file descriptor
      11 EAGAIN try again
      12 ENOMEM out of memory
      13 EACCES permission denied
      14 EFAULT bad address
      16 EBUSY busy
      17 EEXIST it exists already
      19 ENODEV no such device
      22 EINVAL invalid argument
      24 EMFILE too many open files
      28 ENOSPC no space left
      34 ERANGE out of range
      38 ENOSYS not implemented
      40 ELOOP too many levels
      61 ENODATA no data
      71 EPROTO protocol error
      75 EOVERFLOW value too large
      90 EMSGSIZE message too long
      92 ENOPROTOOPT protocol option not available
      93 EPROTONOSUPPORT protocol not supported
      95 EOPNOTSUPP operation not supported
      97 EAFNOSUPPORT address family not supported
      98 EADDRINUSE address in use
      99 EADDRNOTAVAIL address not available
      100 ENETDOWN network is down
      101 ENETUNREACH network is unreachable
      105 ENOBUFS no buffer space
      110 ETIMEDOUT timed out
      111 ECONNREFUSED connection refused
      114 EALREADY already in progress
      524 ENOTSUPP not supported
      """;

  private Errno() {}

  /** Returns words like "ENODEV (19, no such device)". */
  public static String describe(int errno) {
    return TABLE
        .lines()
        .map(line -> line.split(" ", 3))
        .filter(row -> row[0].equals(String.valueOf(errno)))
        .map(row -> row[1] + " (" + errno + ", " + row[2] + ")")
        .findFirst()
        .orElse("error " + errno);
  }
}
