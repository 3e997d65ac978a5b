package dev.nlspec.finding;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;

/** A command cannot do its job. The message, meant for the user, names the thing and the cause. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Failure(String message) {
    super(message);
  }

  public Failure(String message, Throwable cause) {
    super(message, cause);
  }

  /** Returns a failure at a place in a file. */
  public static Failure at(Span place, String message) {
    return new Failure(place + ": " + message);
  }

  /** Returns the words for a fault of this program. Internal. */
  public static String internal(Throwable fault) {
    StackTraceElement[] trace = fault.getStackTrace();
    return "internal error, please report it: "
        + fault
        + (trace.length == 0 ? "" : " in " + trace[0]);
  }

  /** Returns the failure of an action, such as "read", on a file. */
  public static Failure of(String action, Path file, IOException cause) {
    return new Failure(file + ": cannot " + action + ": " + reason(file, cause), cause);
  }

  private static String reason(Path file, IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return Files.isSymbolicLink(file)
          ? "it is a symbolic link to a file that does not exist"
          : "no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is in the way";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return reason == null ? "input/output error" : reason.toLowerCase(Locale.ROOT);
  }
}
