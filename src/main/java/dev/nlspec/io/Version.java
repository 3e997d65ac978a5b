package dev.nlspec.io;

import static java.util.Objects.requireNonNullElse;

/** The version of this program. */
public final class Version {
  private Version() {}

  public static String number() {
    return requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "0.0.0");
  }
}
