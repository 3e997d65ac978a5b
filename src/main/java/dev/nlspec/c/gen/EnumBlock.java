package dev.nlspec.c.gen;

import dev.nlspec.c.Identifier;
import dev.nlspec.model.Element;
import dev.nlspec.model.Type;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** One C enum being written. It spells out a value only where counting on would give another. */
final class EnumBlock {
  private static final BigInteger INT_MAX = BigInteger.valueOf(Integer.MAX_VALUE);

  private final CText out;
  private BigInteger next = BigInteger.ZERO;

  EnumBlock(CText out, @Nullable Identifier tag, @Nullable Element element) {
    this.out = out;
    if (tag != null && !tag.note().isEmpty()) {
      out.comment(tag.note());
    }
    out.open(tag == null ? "enum" : "enum " + tag.text(), element);
  }

  /** Returns whether C has an enumerator for a name with a value. */
  static boolean defines(Identifier name, BigInteger value) {
    return !name.repeat() && CText.fits(value);
  }

  /** Adds an enumerator, and returns whether its value is spelt out. */
  boolean add(Identifier name, BigInteger value, boolean spellOut, @Nullable Element element) {
    if (!defines(name, value)) {
      out.line(omission(name, value), element);
      return false;
    }
    boolean explicit = spellOut || !value.equals(next) || value.compareTo(INT_MAX) > 0;
    out.line(
        name.text()
            + (explicit ? " = " + CText.number(value) : "")
            + ","
            + Identifiers.remark(name),
        element);
    next = value.add(BigInteger.ONE);
    return explicit;
  }

  static String omission(Identifier name, BigInteger value) {
    return "/* "
        + name.text()
        + (name.repeat()
            ? " is defined above, also as " + value
            : " is left out: it needs more than 64 bits")
        + " */";
  }

  /** Ends the enum with the value after its last, and the maximum that follows from that. */
  void closeWithBounds(Identifier end, Identifier max, boolean maxByDefine) {
    String count =
        end.text()
            + (next.compareTo(INT_MAX) > 0 ? " = " + CText.number(next.min(Type.U64.max())) : "");
    String last = "(" + end.text() + " - 1)" + Identifiers.remark(max);
    if (maxByDefine) {
      out.line(count + Identifiers.remark(end))
          .close(";")
          .line("#define " + max.text() + " " + last)
          .gap();
    } else {
      out.line(count + "," + Identifiers.remark(end)).line(max.text() + " = " + last);
      close();
    }
  }

  void close() {
    out.close(";").gap();
  }
}
