package dev.nlspec.draft;

import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One message that the code builds. A trace fills it in. */
final class Sent {
  /** How the message leaves the kernel. */
  enum Way {
    REPLY,
    UNICAST,
    MULTICAST
  }

  /** Whether it is a message of the family that is drafted. */
  final boolean isOurs;

  final String place;
  final Set<Id> commands = new LinkedHashSet<>();
  final Set<Id> attributes = new LinkedHashSet<>();
  final Set<Way> ways = EnumSet.noneOf(Way.class);

  /** The multicast groups, each as its constant or its number. */
  final Set<String> groups = new LinkedHashSet<>();

  boolean hasOwnCommand;

  /** The first place that adds to it in a way that is not followed. */
  @Nullable String gap;

  Sent(boolean isOurs, String place) {
    this.isOurs = isOurs;
    this.place = place;
  }

  void noteGap(String where) {
    gap = gap == null ? where : gap;
  }
}
