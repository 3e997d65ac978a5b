package dev.nlspec.c.gen;

import dev.nlspec.c.Symbol;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Constant;
import dev.nlspec.model.Definition;
import dev.nlspec.model.Family;
import dev.nlspec.model.Group;
import dev.nlspec.model.Level;
import dev.nlspec.policy.RequestInputs;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the header and the source that register a family in the kernel. */
final class KernelCode {
  private final Family family;
  private final Identifiers identifiers;
  private final PolicyTables policies;
  private final OperationTable operations;
  private final CText out;

  KernelCode(Family family, RequestInputs included, String functionPrefix, CText out) {
    this.family = family;
    this.out = out;
    this.identifiers = new Identifiers(family);
    this.policies = new PolicyTables(family, included, identifiers, out);
    this.operations =
        new OperationTable(family, included, policies, identifiers, functionPrefix, out);
  }

  void header() {
    String guard = identifiers.of(Symbol.Kind.KERNEL_GUARD, null);
    out.line("#ifndef " + guard).line("#define " + guard).gap();
    includes(null);
    List<CText.Define> constants = new ArrayList<>();
    for (Definition definition : family.definitions()) {
      if (definition instanceof Constant constant
          && constant.header() == null
          && constant.scope().equals("kernel")) {
        UapiHeader.constant(constant, identifiers.of(constant), constants, out);
      }
    }
    out.defines(constants).gap();
    policies.declare();
    operations.declare();
    if (!family.groups().isEmpty()) {
      out.open("enum");
      family.groups().forEach(group -> out.line(indexOf(group) + ","));
      out.close(";").gap();
    }
    if (family.level() == Level.GENETLINK) {
      out.line("extern struct genl_family " + own("family") + ";").gap();
      for (String step : socketSteps()) {
        out.line("void " + own("sock-priv-" + step) + "(" + socketState() + " *priv);");
      }
      out.gap();
    }
    out.line("#endif /* " + guard + " */");
  }

  /** Takes the file name of the generated header, if the source's own is known. */
  void source(@Nullable String ownHeader) {
    includes(ownHeader);
    policies.define();
    operations.define();
    if (!family.groups().isEmpty()) {
      out.open("static const struct genl_multicast_group " + own("mcgrps") + "[] =");
      family
          .groups()
          .forEach(
              group ->
                  out.line("[" + indexOf(group) + "] = { " + CText.string(group.name()) + ", },"));
      out.close(";").gap();
    }
    if (family.level() == Level.GENETLINK) {
      // Control-flow integrity needs functions of exactly the type that the family struct holds.
      for (String step : socketSteps()) {
        String function = own("sock-priv-" + step);
        out.function("static void", "__" + function, List.of("void *priv"), "")
            .open("")
            .line(function + "(priv);")
            .close("")
            .gap();
      }
      familyStruct();
    }
  }

  private void includes(@Nullable String ownHeader) {
    out.line("#include <net/netlink.h>").line("#include <net/genetlink.h>").gap();
    if (ownHeader != null) {
      out.line("#include \"" + ownHeader.replaceAll("[\"\\p{Cntrl}]", "_") + "\"").gap();
    }
    Set<String> headers = new LinkedHashSet<>(List.of("uapi/" + family.uapiHeader()));
    headers.addAll(family.kernelHeaders());
    Stream.concat(
            family.definitions().stream()
                .filter(d -> !d.scope().equals("user"))
                .map(Definition::header),
            family.sets().stream().map(AttributeSet::header))
        .filter(Objects::nonNull)
        .forEach(headers::add);
    headers.forEach(header -> out.line("#include <" + header.replaceAll("[^\\w./+-]", "_") + ">"));
    out.gap();
  }

  private void familyStruct() {
    out.open("struct genl_family " + own("family") + " __ro_after_init =");
    field("name", identifiers.of(Symbol.Kind.FAMILY_NAME, null));
    field("version", identifiers.of(Symbol.Kind.FAMILY_VERSION, null));
    field("netnsok", "true");
    field("parallel_ops", "true");
    field("module", "THIS_MODULE");
    array(
        switch (family.kernelPolicy()) {
          case SPLIT -> "split_ops";
          case PER_OP -> "ops";
          case GLOBAL -> "small_ops";
        },
        operations.name());
    if (!family.groups().isEmpty()) {
      array("mcgrps", own("mcgrps"));
    }
    if (family.socketState() != null) {
      field("sock_priv_size", "sizeof(" + socketState() + ")");
    }
    socketSteps().forEach(step -> field("sock_priv_" + step, "__" + own("sock-priv-" + step)));
    out.close(";");
  }

  private void array(String field, String variable) {
    field(field, variable);
    field("n_" + field, "ARRAY_SIZE(" + variable + ")");
  }

  /** Values start at the second tab stop, if the name leaves room. */
  private void field(String name, String value) {
    int tabs = 2 - ("." + name).length() / CText.TAB;
    out.line("." + name + (tabs > 0 ? "\t".repeat(tabs) : " ") + "= " + value + ",");
  }

  private List<String> socketSteps() {
    return family.socketState() == null ? List.of() : List.of("init", "destroy");
  }

  private String socketState() {
    return String.valueOf(family.socketState()).replaceAll("[^\\w *]", "_");
  }

  private String own(String suffix) {
    return Identifiers.lower(family.name() + "-nl-" + suffix);
  }

  private String indexOf(Group group) {
    return identifiers.of(Symbol.Kind.GROUP_INDEX, group);
  }
}
