package dev.nlspec.c.gen;

import dev.nlspec.model.Element;
import dev.nlspec.model.Type;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** One C enum being written. It spells out a value only where counting on would give another. */
final class EnumBlock {
  private static final BigInteger INT_MAX = BigInteger.valueOf(Integer.MAX_VALUE);

  private final CText out;
  private BigInteger next = BigInteger.ZERO;

  EnumBlock(CText out, Identifiers.@Nullable Name tag, @Nullable Element element) {
    this.out = out;
    if (tag != null && !tag.note().isEmpty()) {
      out.comment(tag.note());
    }
    out.open(tag == null ? "enum" : "enum " + tag.text(), element);
  }

  /** Returns whether C has an enumerator for a name with a value. */
  static boolean defines(Identifiers.Name name, BigInteger value) {
    return !name.repeat() && CText.fits(value);
  }

  /** Adds an enumerator, and returns whether its value is spelt out. */
  boolean add(
      Identifiers.Name name, BigInteger value, boolean spellOut, @Nullable Element element) {
    if (!defines(name, value)) {
      out.line(omission(name, value), element);
      return false;
    }
    boolean explicit = spellOut || !value.equals(next) || value.compareTo(INT_MAX) > 0;
    out.line(
        name.text() + (explicit ? " = " + CText.number(value) : "") + "," + name.remark(), element);
    next = value.add(BigInteger.ONE);
    return explicit;
  }

  static String omission(Identifiers.Name name, BigInteger value) {
    return "/* "
        + name.text()
        + (name.repeat()
            ? " is defined above, also as " + value
            : " is left out: it needs more than 64 bits")
        + " */";
  }

  /** Ends the enum with the value after its last, and the maximum that follows from that. */
  void closeWithBounds(Identifiers.Name end, Identifiers.Name max, boolean maxByDefine) {
    String count =
        end.text()
            + (next.compareTo(INT_MAX) > 0 ? " = " + CText.number(next.min(Type.U64.max())) : "");
    String last = "(" + end.text() + " - 1)" + max.remark();
    if (maxByDefine) {
      out.line(count + end.remark()).close(";").line("#define " + max.text() + " " + last).gap();
    } else {
      out.line(count + "," + end.remark()).line(max.text() + " = " + last);
      close();
    }
  }

  void close() {
    out.close(";").gap();
  }
}
