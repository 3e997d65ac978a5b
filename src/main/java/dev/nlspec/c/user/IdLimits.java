package dev.nlspec.c.user;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Family;
import dev.nlspec.model.Operation;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Refuses the ids that netlink cannot carry, or that a parser could not tell apart. */
record IdLimits(Family family, Obstacles obstacles) {
  void checkProtocol() {
    BigInteger protocol = family.protocolNumber();
    if (family.isRaw()
        && (protocol == null || protocol.signum() < 0 || protocol.bitLength() > Short.SIZE)) {
      obstacles.add(
          family.source().valueSpan("protocol"), "a classic family needs a 'protonum' of 16 bits");
    }
  }

  void check(Operation operation) {
    int bits = Integer.bitCount(family.largestMessageId());
    if (Stream.of(operation.requestId(), Api.replyId(operation))
        .anyMatch(id -> id != null && id >>> bits != 0)) {
      obstacles.add(
          operation.span(),
          "the id of " + operation.title() + " needs more than " + bits + " bits");
    }
  }

  /** Checks the ids that the compiled code has, which a real header may set. */
  void check(AttributeSet set, HeaderNames real) {
    Map<Long, Attribute> byId = new HashMap<>();
    for (Attribute attribute : set.attributes()) {
      long id = real.valueOf(attribute);
      Attribute first = attribute.type().isFiller() ? null : byId.putIfAbsent(id, attribute);
      if (id < 0 || id > Attribute.MAX_ID) {
        obstacles.add(
            attribute.span(), "the id of " + attribute.title() + " needs more than 14 bits");
      } else if (first != null) {
        boolean asInSpec = id == attribute.id() && id == first.id();
        obstacles.add(
            attribute.span(),
            attribute.title()
                + " and "
                + quote(first.name())
                + " both have the id "
                + id
                + (asInSpec ? "" : "; 'check-header' tells more"));
      }
    }
  }
}
