package dev.nlspec.c.gen;

import static java.util.Objects.requireNonNull;

import dev.nlspec.c.Identifier;
import dev.nlspec.c.Symbol;
import dev.nlspec.c.SymbolTable;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Constant;
import dev.nlspec.model.Definition;
import dev.nlspec.model.Element;
import dev.nlspec.model.Entry;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Family;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Struct;
import dev.nlspec.model.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Writes a family's uAPI header. */
public final class UapiHeader {
  private final Family family;
  private final SymbolTable table;
  private final CText out;

  UapiHeader(Family family, CText out) {
    this.family = family;
    this.table = SymbolTable.of(family);
    this.out = out;
  }

  /** Returns the header for a reader: with its structs, and with what other headers define. */
  public static CText preview(Family family) {
    CText out = new CText();
    String license = family.license();
    if (license != null) {
      out.comment(Banner.licenseTag(license));
    }
    out.comment(
            "Preview of <" + family.uapiHeader() + ">, generated from the spec of " + family.name())
        .gap();
    new UapiHeader(family, out).write(operation -> true, true);
    return out;
  }

  /** Internal. Writes the constants and enums that only user-space code has. */
  public static void writeUserScope(Family family, CText out) {
    UapiHeader header = new UapiHeader(family, out);
    List<CText.Define> constants = new ArrayList<>();
    for (Definition definition : family.definitions()) {
      if (definition.header() == null && definition.scope().equals("user")) {
        if (definition instanceof Constant constant) {
          constant(constant, header.table.name(constant), constants, out);
        } else if (definition instanceof Enumeration values) {
          header.enumeration(values);
        }
      }
    }
    out.defines(constants).gap();
  }

  void write(Predicate<Operation> included, boolean preview) {
    String guard = table.name(Symbol.Kind.GUARD, null).text();
    out.line("#ifndef " + guard).line("#define " + guard).gap();
    StructPreview structs = new StructPreview(family, table, out);
    if (preview && !family.structs().isEmpty()) {
      out.line("#include <linux/types.h>").gap();
    }
    out.defines(
            List.of(
                define(
                    table.name(Symbol.Kind.FAMILY_NAME, null), CText.string(family.name()), null),
                define(
                    table.name(Symbol.Kind.FAMILY_VERSION, null),
                    family.version().toString(),
                    null)))
        .gap();
    definitions(preview ? structs : null);
    for (AttributeSet set : family.sets()) {
      if (!set.isSubset()) {
        EnumBlock block = new EnumBlock(out, table.find(Symbol.Kind.TAG, set), set);
        set.attributes()
            .forEach(a -> block.add(table.name(a), BigInteger.valueOf(a.id()), false, a));
        closeWithBounds(block, Symbol.Kind.END, Symbol.Kind.MAX, set);
      }
    }
    operations(family.operations().stream().filter(included).toList());
    List<CText.Define> groups = new ArrayList<>();
    family
        .groups()
        .forEach(group -> groups.add(define(table.name(group), CText.string(group.name()), group)));
    out.defines(groups).gap().line("#endif /* " + guard + " */");
  }

  private void definitions(@Nullable StructPreview structs) {
    List<CText.Define> run = new ArrayList<>();
    for (Definition definition : family.definitions()) {
      boolean own = definition.header() == null && definition.scope().equals("uapi");
      if (own && definition instanceof Constant constant) {
        constant(constant, table.name(constant), run, out);
      } else if (own || structs != null) {
        out.defines(run).gap();
        run.clear();
        if (structs != null && definition instanceof Struct struct) {
          structs.write(struct);
        } else if (!own) {
          String home =
              definition.header() == null
                  ? "the " + definition.scope() + " code"
                  : "<" + definition.header() + ">";
          out.comment(definition.title() + " is defined in " + home, definition).gap();
        } else if (definition instanceof Enumeration values) {
          enumeration(values);
        }
      }
    }
    out.defines(run).gap();
  }

  /** Adds a constant to a run of macros, or says why it has none. */
  static void constant(Constant constant, Identifier name, List<CText.Define> run, CText out) {
    BigInteger number = constant.number();
    if (number != null && !EnumBlock.defines(name, number)) {
      out.line(EnumBlock.omission(name, number), constant);
    } else {
      run.add(
          define(
              name,
              number == null ? CText.string(constant.text()) : CText.number(number),
              constant));
    }
  }

  private static CText.Define define(Identifier name, String value, @Nullable Element element) {
    return new CText.Define(name.text(), value + Identifiers.remark(name), element);
  }

  private void enumeration(Enumeration values) {
    if (!values.rendersMax()
        && values.entries().stream()
            .noneMatch(entry -> EnumBlock.defines(table.name(entry), entry.value()))) {
      out.comment(values.title() + " has no entry of its own, and C has no empty enum", values)
          .gap();
      return;
    }
    Identifier tag = table.find(Symbol.Kind.TAG, values);
    document(values, tag);
    EnumBlock block = new EnumBlock(out, tag, values);
    values
        .entries()
        .forEach(entry -> block.add(table.name(entry), entry.value(), values.isFlags(), entry));
    if (values.rendersMax()) {
      out.gap().comment("private:");
    }
    if (values.rendersMax() && !values.isFlags()) {
      block.closeWithBounds(
          table.name(Symbol.Kind.END, values), table.name(Symbol.Kind.MAX, values), false);
      return;
    }
    if (values.rendersMax()) {
      block.add(table.name(Symbol.Kind.MAX, values), values.mask().and(Type.U64.max()), true, null);
    }
    block.close();
  }

  /** Writes kernel-doc if entries have docs and the enum has a name, else a plain comment. */
  private void document(Enumeration values, @Nullable Identifier tag) {
    List<Entry> described =
        values.entries().stream().filter(entry -> !entry.doc().isEmpty()).toList();
    boolean hasDoc = values.source().has("doc");
    if (described.isEmpty() && !hasDoc) {
      return;
    }
    if (tag != null && !described.isEmpty()) {
      out.line("/**").paragraph("enum " + tag.text() + (hasDoc ? " - " + values.doc() : ""), "  ");
    } else {
      out.line("/*").paragraph(values.doc(), "");
    }
    described.forEach(
        entry -> out.paragraph("@" + table.name(entry).text() + ": " + entry.doc(), "  "));
    out.line(" */");
  }

  private void operations(List<Operation> all) {
    List<Operation> apart =
        family.separatesNotifications()
            ? all.stream().filter(Operation::isNotification).toList()
            : List.of();
    List<Operation> together =
        all.stream()
            .filter(op -> !op.isNotification() || !family.separatesNotifications())
            .toList();
    if (family.isDirectional()) {
      closeWithBounds(
          direction(Symbol.Kind.USER_NONE, together, Operation::requestId, table::name),
          Symbol.Kind.USER_END,
          Symbol.Kind.USER_MAX,
          null);
      closeWithBounds(
          direction(Symbol.Kind.KERNEL_NONE, together, Operation::replyId, table::replyOf),
          Symbol.Kind.KERNEL_END,
          Symbol.Kind.KERNEL_MAX,
          null);
    } else {
      EnumBlock block = new EnumBlock(out, table.find(Symbol.Kind.OPERATIONS_TAG, null), null);
      together.forEach(op -> block.add(table.name(op), idOf(op.requestId()), false, op));
      closeWithBounds(block, Symbol.Kind.END, Symbol.Kind.MAX, null);
    }
    if (apart.stream().anyMatch(op -> !table.name(op).repeat())) {
      EnumBlock block = new EnumBlock(out, table.find(Symbol.Kind.NOTIFICATIONS_TAG, null), null);
      apart.forEach(
          op -> block.add(table.name(op), idOf(op.replyId()), op.source().has("value"), op));
      block.close();
    }
  }

  /** Writes the ids of one direction, and leaves their enum open. */
  private EnumBlock direction(
      Symbol.Kind none,
      List<Operation> operations,
      Function<Operation, @Nullable Long> id,
      Function<Operation, Identifier> name) {
    EnumBlock block = new EnumBlock(out, null, null);
    block.add(table.name(none, null), BigInteger.ZERO, true, null);
    // The kernel's headers spell out the first id that a request and its reply have in common.
    boolean spelt = false;
    for (Operation operation : operations) {
      Long own = id.apply(operation);
      if (own != null) {
        spelt |=
            block.add(
                name.apply(operation),
                idOf(own),
                !spelt && Objects.equals(operation.requestId(), operation.replyId()),
                operation);
      }
    }
    return block;
  }

  private void closeWithBounds(
      EnumBlock block, Symbol.Kind end, Symbol.Kind max, @Nullable Element owner) {
    out.gap();
    block.closeWithBounds(
        table.name(end, owner), table.name(max, owner), family.source().isTrue("max-by-define"));
  }

  private static BigInteger idOf(@Nullable Long id) {
    return BigInteger.valueOf(requireNonNull(id));
  }
}
