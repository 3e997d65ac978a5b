package dev.nlspec.c.user;

import dev.nlspec.c.CNames;
import dev.nlspec.c.Identifier;
import dev.nlspec.c.NameSpace;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Element;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Family;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Struct;
import dev.nlspec.model.Type;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The names and types of the generated code. A name goes to the first that asks for it, so the
 * header is always written before the source.
 */
final class ApiNames {
  /** Owners are compared by identity, since the model's records are slow to compare. */
  private final IdentityHashMap<Object, Map<String, String>> given = new IdentityHashMap<>();

  private final NameSpace tags = new NameSpace();
  private final NameSpace symbols = new NameSpace();
  private final Family family;
  final HeaderNames real;

  ApiNames(Family family, HeaderNames real) {
    this.family = family;
    this.real = real;
    family.definitions().stream()
        .map(real::tag)
        .filter(Objects::nonNull)
        .forEach(tag -> tags.claim(tag, ""));
  }

  /** Returns the start of the C names that belong to a name of the spec. */
  static String stem(Family family, String name) {
    return Identifier.legal(CNames.lower(family.name() + "_" + name));
  }

  /** A set whose C name is the family's name adds nothing to the prefix. */
  static String stem(Family family, Element element) {
    return element instanceof AttributeSet && CNames.lower(element.name()).equals(family.name())
        ? Identifier.legal(family.name())
        : stem(family, element.name());
  }

  private String name(Object owner, String key, Supplier<String> claim) {
    return given
        .computeIfAbsent(owner, any -> new HashMap<>())
        .computeIfAbsent(key, any -> claim.get());
  }

  /** Returns the name of a function or a variable that belongs to something. */
  String symbol(Object owner, String wanted) {
    return name(owner, wanted, () -> unique(wanted));
  }

  /** Returns a name that nothing else has. */
  String unique(String wanted) {
    return symbols.claim(wanted, "").text();
  }

  String function(Shape shape, String verb) {
    return symbol(shape, shape.stem + "_" + verb);
  }

  String function(Api.Call call) {
    Operation operation = call.operation();
    return symbol(call, stem(family, operation.name() + (call.isDump() ? "_dump" : "")));
  }

  /** Returns the name of something that the family has once. */
  String own(String word) {
    return symbol(family, stem(family, word));
  }

  String familyVariable() {
    return symbol(family, "ynl_" + CNames.lower(family.name()) + "_family");
  }

  /** Returns the name of something that belongs to an element of the spec. */
  String of(Element element, String word) {
    return symbol(element, stem(family, element) + "_" + word);
  }

  /** Returns the variable that holds the policy of a set or a sub-message. */
  String policy(Element element) {
    return of(element, "nest");
  }

  /** Returns the address of the policy of an operation's attributes. */
  String policyAddress(Operation operation) {
    AttributeSet set = family.setOf(operation);
    return set == null ? "NULL" : "&" + policy(set);
  }

  /** Returns the number of bytes before the first attribute of a payload, as C. */
  String headerLength(boolean generic, @Nullable Struct header) {
    if (header == null) {
      return generic ? "GENL_HDRLEN" : "0";
    }
    return (generic ? "GENL_HDRLEN + " : "") + "sizeof(" + struct(header) + ")";
  }

  /** Returns "struct NAME" for a struct that belongs to something. */
  String struct(Object owner, String wanted) {
    return "struct " + tag(owner, wanted);
  }

  private String tag(Object owner, String wanted) {
    return name(
        owner,
        "struct " + wanted,
        () -> tags.claim(real.takes(wanted) ? wanted + "_" : wanted, "").text());
  }

  /** As in the kernel's generator, a nest that is named like a definition gets an underscore. */
  String struct(Shape shape) {
    boolean shadows = !shape.isMessage() && family.definitions().get(shape.element.name()) != null;
    return struct(shape, shadows ? shape.stem + "_" : shape.stem);
  }

  String struct(Struct struct) {
    return "struct " + tag(struct);
  }

  /** Returns a struct's tag in the headers, or else that of the code's own definition. */
  String tag(Struct struct) {
    String tag = real.tag(struct);
    return tag != null ? tag : tag(struct, stem(family, struct.name()));
  }

  /** Returns the C type of an enum, or a stand-in if it has no tag. */
  String enumType(@Nullable Enumeration values, String otherwise) {
    String tag = values == null ? null : real.tag(values);
    return tag == null ? otherwise : "enum " + tag;
  }

  /** An enum without a tag is an int, unless its values need more. */
  private String numberType(Slot slot) {
    Enumeration values = slot.values();
    boolean small =
        values != null
            && values.positions().stream().allMatch(value -> value.bitLength() < Integer.SIZE);
    // Swapped, even a small value fills the upper half of 64 bits.
    boolean wide = slot.type().width() == Long.BYTES && ((Attribute) slot.element()).isBigEndian();
    String plain = numberType(slot.type());
    return wide ? plain : enumType(values, small ? "int" : plain);
  }

  private static String numberType(Type type) {
    return "__" + (type.isVariableWidth() ? (type.isSigned() ? "s64" : "u64") : type.word());
  }

  /**
   * Declares a name with the type of a slot's member.
   *
   * @param pointer whether one nest is held by a pointer
   */
  String declare(Slot slot, String name, boolean pointer) {
    String star = slot.isArray() || pointer ? "*" : "";
    Struct struct = slot.struct();
    return switch (slot.kind()) {
      case FLAG -> throw new IllegalArgumentException("a flag has no member");
      case NUMBER -> numberType(slot) + " " + star + name;
      case STRING -> "char *" + name;
      case BYTES -> (struct == null ? "void" : struct(struct)) + " *" + name;
      case NUMBERS -> numberType(slot.type()) + " *" + name;
      case BLOB -> "struct ynl_string **" + name;
      case NEST -> struct(slot.nest()) + " " + star + name;
      case BLOCK -> {
        if (slot.type() == Type.BITFIELD32) {
          yield "struct nla_bitfield32 " + star + name;
        }
        yield struct != null
            ? struct(struct) + " " + star + name
            : "unsigned char (*" + name + ")[" + slot.size() + "]";
      }
    };
  }
}
