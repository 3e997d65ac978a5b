package dev.nlspec.c.code;

/** How two descriptions of one payload differ, from the most serious difference to none. */
enum Difference {
  KIND,
  WIDTH,
  ORDER,
  SIGN,
  NONE;

  static Difference between(Shape one, Shape other) {
    if (one.isTyped() && other.isTyped() && one.kind() != other.kind()) {
      return KIND;
    }
    if (!one.sharesSizeWith(other)) {
      return WIDTH;
    }
    if (one.order() != other.order()
        && one.order() != Shape.Order.UNKNOWN
        && other.order() != Shape.Order.UNKNOWN) {
      return ORDER;
    }
    return one.sign() != other.sign()
            && one.sign() != Shape.Sign.UNKNOWN
            && other.sign() != Shape.Sign.UNKNOWN
        ? SIGN
        : NONE;
  }

  /** Returns whether a reader that expects one of the payloads would misread the other. */
  boolean isGrave() {
    return compareTo(SIGN) < 0;
  }
}
