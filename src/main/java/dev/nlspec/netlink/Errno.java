package dev.nlspec.netlink;

/** Linux's error numbers, as most architectures have them. */
public final class Errno {
  public static final int ENOENT = 2;
  public static final int EINTR = 4;
  public static final int ENODATA = 61;
  public static final int ENOBUFS = 105;

  /** From 512 on they are meant for the kernel's own use, but netlink passes them on. */
  private static final String TABLE =
      """
      1 EPERM operation not permitted
      2 ENOENT no such entry
      3 ESRCH no such process
      4 EINTR interrupted
      5 EIO input/output error
      6 ENXIO no such device or address
      7 E2BIG too long
      8 ENOEXEC not an executable format
      9 EBADF bad file descriptor
      10 ECHILD no child process
      11 EAGAIN try again
      12 ENOMEM out of memory
      13 EACCES permission denied
      14 EFAULT bad address
      15 ENOTBLK not a block device
      16 EBUSY busy
      17 EEXIST it exists already
      18 EXDEV across devices
      19 ENODEV no such device
      20 ENOTDIR not a directory
      21 EISDIR it is a directory
      22 EINVAL invalid argument
      23 ENFILE the system has too many open files
      24 EMFILE too many open files
      25 ENOTTY no such control for this device
      26 ETXTBSY the program is running
      27 EFBIG file too large
      28 ENOSPC no space left
      29 ESPIPE cannot seek
      30 EROFS read-only
      31 EMLINK too many links
      32 EPIPE broken pipe
      33 EDOM outside the domain
      34 ERANGE out of range
      35 EDEADLK it would deadlock
      36 ENAMETOOLONG name too long
      37 ENOLCK no lock available
      38 ENOSYS not implemented
      39 ENOTEMPTY not empty
      40 ELOOP too many levels
      42 ENOMSG no such message
      43 EIDRM the id was removed
      44 ECHRNG channel out of range
      45 EL2NSYNC level 2 out of step
      46 EL3HLT level 3 halted
      47 EL3RST level 3 reset
      48 ELNRNG link out of range
      49 EUNATCH no protocol driver attached
      50 ENOCSI no CSI structure
      51 EL2HLT level 2 halted
      52 EBADE bad exchange
      53 EBADR bad request descriptor
      54 EXFULL exchange full
      55 ENOANO no anode
      56 EBADRQC bad request code
      57 EBADSLT bad slot
      59 EBFONT bad font file
      60 ENOSTR not a stream
      61 ENODATA no data
      62 ETIME timer expired
      63 ENOSR no stream resources
      64 ENONET not on the network
      65 ENOPKG package not installed
      66 EREMOTE the object is remote
      67 ENOLINK the link is gone
      68 EADV advertise error
      69 ESRMNT srmount error
      70 ECOMM sending failed
      71 EPROTO protocol error
      72 EMULTIHOP more than one hop
      73 EDOTDOT RFS error
      74 EBADMSG bad message
      75 EOVERFLOW value too large
      76 ENOTUNIQ name not unique
      77 EBADFD descriptor in a bad state
      78 EREMCHG the remote address changed
      79 ELIBACC cannot access a library
      80 ELIBBAD damaged library
      81 ELIBSCN damaged .lib section
      82 ELIBMAX too many libraries
      83 ELIBEXEC cannot run a library
      84 EILSEQ bad byte sequence
      85 ERESTART start again
      86 ESTRPIPE stream pipe error
      87 EUSERS too many users
      88 ENOTSOCK not a socket
      89 EDESTADDRREQ destination needed
      90 EMSGSIZE message too long
      91 EPROTOTYPE wrong protocol for the socket
      92 ENOPROTOOPT protocol option not available
      93 EPROTONOSUPPORT protocol not supported
      94 ESOCKTNOSUPPORT socket type not supported
      95 EOPNOTSUPP operation not supported
      96 EPFNOSUPPORT protocol family not supported
      97 EAFNOSUPPORT address family not supported
      98 EADDRINUSE address in use
      99 EADDRNOTAVAIL address not available
      100 ENETDOWN network is down
      101 ENETUNREACH network is unreachable
      102 ENETRESET network reset
      103 ECONNABORTED connection aborted
      104 ECONNRESET connection reset
      105 ENOBUFS no buffer space
      106 EISCONN already connected
      107 ENOTCONN not connected
      108 ESHUTDOWN already shut down
      109 ETOOMANYREFS too many references
      110 ETIMEDOUT timed out
      111 ECONNREFUSED connection refused
      112 EHOSTDOWN host is down
      113 EHOSTUNREACH host is unreachable
      114 EALREADY already in progress
      115 EINPROGRESS in progress
      116 ESTALE stale handle
      117 EUCLEAN damaged structure
      118 ENOTNAM not a named type file
      119 ENAVAIL not available
      120 EISNAM it is a named type file
      121 EREMOTEIO remote input/output error
      122 EDQUOT over quota
      123 ENOMEDIUM no medium
      124 EMEDIUMTYPE wrong medium
      125 ECANCELED cancelled
      126 ENOKEY no such key
      127 EKEYEXPIRED key expired
      128 EKEYREVOKED key revoked
      129 EKEYREJECTED key rejected
      130 EOWNERDEAD the owner died
      131 ENOTRECOVERABLE not recoverable
      132 ERFKILL the radio is switched off
      133 EHWPOISON faulty memory
      134 EFTYPE wrong file type
      512 ERESTARTSYS restart the call
      513 ERESTARTNOINTR always restart the call
      514 ERESTARTNOHAND restart the call unless handled
      515 ENOIOCTLCMD no such ioctl
      516 ERESTART_RESTARTBLOCK resume the call
      517 EPROBE_DEFER probe again later
      518 EOPENSTALE stale entry at open
      519 ENOPARAM no such parameter
      521 EBADHANDLE bad NFS handle
      522 ENOTSYNC update out of step
      523 EBADCOOKIE stale cookie
      524 ENOTSUPP not supported
      525 ETOOSMALL too small
      526 ESERVERFAULT server fault
      527 EBADTYPE type not supported
      528 EJUKEBOX started, but will take too long
      529 EIOCBQUEUED queued
      530 ERECALLCONFLICT conflict with a recall
      531 ENOGRACE too late to reclaim the lock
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
