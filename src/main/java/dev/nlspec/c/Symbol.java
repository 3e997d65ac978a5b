package dev.nlspec.c;

import dev.nlspec.finding.Span;
import dev.nlspec.model.Constant;
import dev.nlspec.model.Element;
import dev.nlspec.model.Mode;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A C name that a family implies, before {@link SymbolTable} settles any clash.
 *
 * @param value a number in decimal, or the text of a string; empty if it has neither
 * @param element what it stands for; null for the family's own symbols and for bounds
 * @param owner the enum or set that it belongs to, if any
 */
public record Symbol(
    Kind kind,
    String name,
    String value,
    Span span,
    @Nullable Element element,
    @Nullable Element owner) {
  /** What a symbol stands for. */
  public enum Kind {
    FAMILY_NAME("the family's name"),
    FAMILY_VERSION("the family's version"),
    CONSTANT(""),
    ENTRY(""),
    ATTRIBUTE(""),
    /** A request id, or the one id of a unified operation or of a notification. */
    OPERATION(""),
    /** The id of a reply under the directional model. */
    REPLY("the reply of "),
    GROUP(""),
    /** The value after the last of an enum. */
    END("the end marker"),
    /** The last value of an enum, or the mask of all flags. */
    MAX("the maximum"),
    GUARD("the include guard of the uAPI header"),
    USER_NONE("the placeholder for request id 0"),
    USER_END("the end marker of the requests"),
    USER_MAX("the maximum of the requests"),
    KERNEL_NONE("the placeholder for reply id 0"),
    KERNEL_END("the end marker of the replies"),
    KERNEL_MAX("the maximum of the replies"),
    /** The tag of an enum, of a set's enum or of a struct. */
    TAG("the tag of "),
    OPERATIONS_TAG("the tag of the operations"),
    NOTIFICATIONS_TAG("the tag of the notifications"),
    MEMBER(""),
    KERNEL_GUARD("the include guard of the kernel's header"),
    /** A group's place in the kernel's array of groups. */
    GROUP_INDEX("the index of "),
    /** The variable that holds a set's policy. */
    POLICY("the policy of "),
    DO_POLICY("the do policy of "),
    DUMP_POLICY("the dump policy of ");

    private final String words;

    Kind(String words) {
      this.words = words;
    }

    /** Returns the kind of the variable that holds the policy of a do or a dump. */
    public static Kind policyOf(Mode mode) {
      return mode.isDump() ? DUMP_POLICY : DO_POLICY;
    }

    /** Returns whether only the kernel's generated code has the name, and no uAPI header. */
    public boolean isKernelOnly() {
      return switch (this) {
        case KERNEL_GUARD, GROUP_INDEX, POLICY, DO_POLICY, DUMP_POLICY -> true;
        default -> false;
      };
    }

    /**
     * Returns whether the generator makes the name up, as for a maximum; an element's own is not.
     */
    public boolean isDerived() {
      return !words.isEmpty();
    }
  }

  /** Returns the value if it is a number. */
  public @Nullable BigInteger number() {
    return isString() || value.isEmpty() ? null : new BigInteger(value);
  }

  public boolean isString() {
    return kind == Kind.FAMILY_NAME
        || kind == Kind.GROUP
        || (element instanceof Constant constant && constant.number() == null);
  }

  /** Returns what the symbol stands for, as in "entry 'up' of enum 'state'". */
  public String title() {
    return kind.words
        + (element == null ? "" : element.title())
        + (owner == null ? "" : " of " + owner.title());
  }

  public String ownerTitle() {
    return owner == null ? "" : owner.title();
  }
}
