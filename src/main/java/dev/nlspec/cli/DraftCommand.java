package dev.nlspec.cli;

import static dev.nlspec.finding.Phrases.count;
import static dev.nlspec.finding.Phrases.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nlspec.c.source.Unread;
import dev.nlspec.draft.Draft;
import dev.nlspec.engine.Drafting;
import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Phrases;
import dev.nlspec.io.AtomicFile;
import dev.nlspec.kernel.KernelFamily;
import dev.nlspec.kernel.Snapshot;
import dev.nlspec.model.Family;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Draft the spec of a generic netlink family from its C code.")
final class DraftCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "FAMILY", description = "The name that it registers.")
  @Nullable String family;

  @Option(names = "--list", description = "List the families of the code, and their specs.")
  boolean list;

  @Option(
      names = "--snapshot",
      paramLabel = "FILE",
      description = "Add the policy of the kernel in FILE.")
  @Nullable Path snapshot;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to FILE, and not to standard output.")
  @Nullable Path output;

  @Option(names = "--force", description = "Replace the file of -o if it exists.")
  boolean force;

  @Option(
      names = "--license",
      paramLabel = "SPDX",
      description = "The licence on the first line. Default: that of the kernel's specs.")
  String license = Family.KERNEL_LICENSE;

  @Mixin EvidenceArguments evidence = new EvidenceArguments();

  @Override
  int run(Terminal terminal) {
    if (list == (family != null)) {
      throw new Failure("give either a family or --list");
    }
    if (list && (output != null || snapshot != null)) {
      throw new Failure("--list takes neither -o nor --snapshot");
    }
    if (family == null) {
      list(terminal);
    } else {
      draft(terminal, family);
    }
    return CLEAN;
  }

  private Drafting read(Terminal terminal) {
    return terminal.during("reading the code", 0, step -> new Drafting(evidence.options()));
  }

  private void list(Terminal terminal) {
    Drafting drafting = read(terminal);
    List<Drafting.Entry> entries = drafting.list();
    int names = entries.stream().mapToInt(entry -> entry.name().length()).max().orElse(0);
    int places = entries.stream().mapToInt(entry -> entry.place().length()).max().orElse(0);
    for (Drafting.Entry entry : entries) {
      Path spec = entry.spec();
      String line =
          String.format(
              Locale.ROOT,
              "%-" + (names + 2) + "s%-" + (places + 2) + "s%s",
              entry.name(),
              entry.place(),
              spec == null ? "no spec" : spec.getFileName());
      terminal.print(Phrases.visible(line) + "\n");
    }
    warn(terminal, drafting.unread());
    terminal.say(
        count(entries.size(), "family")
            + ", "
            + entries.stream().filter(entry -> entry.spec() != null).count()
            + " with a spec");
  }

  private void draft(Terminal terminal, String name) {
    refuseToReplace();
    KernelFamily kernel = snapshot == null ? null : Snapshot.read(snapshot).families().get(name);
    Draft draft = read(terminal).draft(name, kernel, license);
    if (output == null) {
      terminal.print(draft.text());
    } else {
      refuseToReplace();
      AtomicFile.write(output, draft.text().getBytes(UTF_8));
    }
    warn(terminal, draft.unread());
    if (snapshot != null && kernel == null) {
      terminal.warn(snapshot + " has no family " + quote(name) + ", so only the code was used");
    }
    terminal.say(
        "drafted "
            + name
            + ": "
            + count(draft.attributes(), "attribute")
            + " in "
            + count(draft.sets(), "set")
            + ", "
            + count(draft.operations(), "operation")
            + ", "
            + count(draft.todos(), "TODO"));
  }

  private void refuseToReplace() {
    if (output != null
        && !force
        && (Files.isRegularFile(output)
            || (Files.isSymbolicLink(output) && !Files.exists(output)))) {
      throw new Failure(output + ": the file exists; --force replaces it");
    }
  }

  private static void warn(Terminal terminal, List<Unread> unread) {
    unread.forEach(file -> terminal.warn("passed over " + file.path() + ": it " + file.cause()));
  }
}
