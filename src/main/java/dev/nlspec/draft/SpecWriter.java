package dev.nlspec.draft;

import dev.nlspec.c.source.SourceFile;
import dev.nlspec.kernel.KernelFamily;
import java.math.BigInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the spec of a surveyed family. */
record SpecWriter(Survey survey, @Nullable KernelFamily kernel, String license) {
  Draft write(String level) {
    YamlText out = new YamlText();
    Code code = survey.code();
    GenlFamily family = survey.family();
    out.line("# SPDX-License-Identifier: " + license);
    out.line("---");
    if (!family.hasName()) {
      out.todo("the registered name is no constant; see " + code.place(family.variable()) + ".");
    }
    out.key("name", family.name());
    out.key("protocol", level);
    SourceFile header = header(out);
    version(out);
    macro(out, "c-family-name", "name");
    macro(out, "c-version-name", "version");
    if (hasGlobalPolicy()) {
      out.key("kernel-policy", "global");
    }
    out.line("");
    out.todo("say what the family is for; see " + code.place(family.variable()) + ".");
    out.doc(
        "The generic netlink family "
            + family.name()
            + ", drafted from "
            + code.folders().nameOf(family.file().path())
            + ".");
    String fixedHeader = new FixedHeader(code, family, out).write(kernel);
    SetNames names = new SetNames(family.name(), survey.sets());
    KernelPolicies policies = new KernelPolicies(survey, kernel);
    Groups groups = new Groups(code, family);
    out.line("");
    new SetWriter(survey, names, policies, out).write(header);
    out.line("");
    OperationWriter operations = new OperationWriter(survey, names, policies, groups, out);
    operations.write(fixedHeader);
    groups.write(out);
    return new Draft(
        out.text(),
        survey.sets().size(),
        survey.sets().stream().mapToInt(set -> set.members().size()).sum(),
        operations.count(),
        out.todos(),
        code.unread());
  }

  /** The header is the file with the commands, or else the one with the first set. */
  private @Nullable SourceFile header(YamlText out) {
    SourceFile file =
        Stream.concat(survey.commands().stream(), survey.sets().stream())
            .map(Block::file)
            .findFirst()
            .orElse(null);
    if (file == null) {
      return null;
    }
    Folders folders = survey.code().folders();
    String name = folders.includeName(file.path()).orElse(null);
    if (name == null) {
      out.todo("the ids are in " + folders.nameOf(file.path()) + ", which is no uAPI header.");
    } else if (!name.equals("linux/" + survey.family().name() + ".h")) {
      out.key("uapi-header", name);
    }
    return file;
  }

  private void version(YamlText out) {
    BigInteger version = survey.family().number(survey.code(), "version");
    if (version == null && kernel != null) {
      version = BigInteger.valueOf(kernel.version());
    }
    String place = survey.code().place(survey.family().variable());
    if (version == null) {
      out.todo("the version could not be worked out; see " + place + ".");
    } else if (version.signum() <= 0) {
      out.todo("a spec cannot state the version " + version + " of " + place + ".");
    } else if (!version.equals(BigInteger.ONE)) {
      out.key("version", version);
    }
  }

  private void macro(YamlText out, String key, String member) {
    String macro = Names.inSpec(survey.family().value().name(member));
    if (!macro.isEmpty()
        && !macro.equals(Names.inSpec(survey.family().name() + "-family-" + member))) {
      out.key(key, macro);
    }
  }

  /** Returns whether the family's policy serves every command, and all have the same set. */
  private boolean hasGlobalPolicy() {
    String policy = survey.family().value().name("policy");
    return !policy.isEmpty()
        && !survey.handlers().isEmpty()
        && survey.handlers().stream()
            .allMatch(
                handler ->
                    handler.row().policy().equals(policy)
                        && handler.replies().stream()
                            .flatMap(reply -> reply.attributes.stream())
                            .allMatch(id -> id.block().equals(handler.set())));
  }
}
