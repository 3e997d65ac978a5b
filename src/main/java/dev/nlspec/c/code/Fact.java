package dev.nlspec.c.code;

import dev.nlspec.c.source.SourceFile;
import dev.nlspec.finding.Span;
import dev.nlspec.policy.PolicyEntry;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One thing that the code does with an attribute. Internal.
 *
 * @param line the line that names the attribute
 * @param owner the function, macro or policy table that has the line
 * @param means the function or macro that the line hands the attribute to, if any
 * @param members for a nest, the symbols of its policy or of what is put into it first
 * @param entry for a line of a policy table, what it accepts
 */
public record Fact(
    Role role,
    Shape shape,
    SourceFile file,
    int line,
    String owner,
    String means,
    List<String> members,
    @Nullable PolicyEntry entry) {
  /** What is done with the attribute. */
  public enum Role {
    SENT("sends"),
    READ("reads"),
    ACCEPTED("accepts"),
    /** The request is refused without it. */
    REQUIRED("requires");

    private final String verb;

    Role(String verb) {
      this.verb = verb;
    }

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    public String verb() {
      return verb;
    }
  }

  static final Comparator<Fact> ORDER =
      Comparator.comparing(Fact::role)
          .thenComparing(fact -> fact.file.path())
          .thenComparingInt(Fact::line);

  public Span span() {
    return file.lineSpan(line);
  }

  /** Returns words like "sent as a u32 by nla_put_u32()". */
  public String words() {
    String as = shape.kind() == Shape.Kind.UNKNOWN ? "" : " as " + shape.words();
    String by = role == Role.ACCEPTED ? owner : means.isEmpty() ? "" : means + "()";
    return role.word() + as + (by.isEmpty() ? "" : " by " + by);
  }
}
