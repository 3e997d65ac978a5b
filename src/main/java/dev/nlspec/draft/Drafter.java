package dev.nlspec.draft;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.c.source.SourceTree;
import dev.nlspec.c.source.Unread;
import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.Spelling;
import dev.nlspec.kernel.KernelFamily;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the generic netlink families of some C code, and drafts their specs. Internal. */
public final class Drafter {
  private static final List<String> LEVELS =
      List.of("genetlink", "genetlink-c", "genetlink-legacy");

  /** A family's name, and the file and line that define it. */
  public record Listed(String name, String place) {}

  private final Code code;
  private final List<GenlFamily> families;

  public Drafter(SourceTree tree, Folders folders) {
    this.code = new Code(tree, folders);
    this.families = GenlFamily.all(code);
    families.forEach(family -> code.blocks().noteVersionMacro(family.value().name("version")));
  }

  /** Returns the families, sorted by name. */
  public List<Listed> families() {
    return families.stream()
        .map(family -> new Listed(family.name(), code.place(family.variable())))
        .toList();
  }

  /** Returns the C files that were passed over. */
  public List<Unread> unread() {
    return code.unread();
  }

  /**
   * Drafts one family, at the lowest level that fits.
   *
   * @param kernel what a snapshot has of the family
   * @param license an SPDX expression
   * @param fitsSchema tells whether the schema of a spec's level accepts it
   */
  public Draft draft(
      String name, @Nullable KernelFamily kernel, String license, Predicate<String> fitsSchema) {
    if (!license.matches("[\\w(][\\w .+():-]*")) {
      throw new Failure(quote(license) + " is no SPDX licence expression");
    }
    SpecWriter writer =
        new SpecWriter(new Survey(code, find(name), families), kernel, license.strip());
    for (String level : LEVELS.subList(0, LEVELS.size() - 1)) {
      Draft draft = writer.write(level);
      if (fitsSchema.test(draft.text())) {
        return draft;
      }
    }
    return writer.write(LEVELS.get(LEVELS.size() - 1));
  }

  /** A module's family takes the place of the tree's with its name. */
  private GenlFamily find(String name) {
    List<GenlFamily> named =
        families.stream().filter(family -> family.name().equals(name)).toList();
    List<GenlFamily> own =
        named.stream().filter(family -> code.folders().isModule(family.file().path())).toList();
    List<GenlFamily> found = own.isEmpty() ? named : own;
    if (found.size() > 1) {
      throw new Failure(
          "family "
              + quote(name)
              + " is defined at "
              + Phrases.join(
                  found.stream().map(family -> code.place(family.variable())).toList(), "and")
              + "; give the folder of one with --code-dir");
    }
    if (found.isEmpty()) {
      throw new Failure(
          "the code defines no generic netlink family " + quote(name) + "; " + advice(name));
    }
    return found.get(0);
  }

  private String advice(String unknown) {
    String suggestion =
        Spelling.suggestion(unknown, families.stream().map(GenlFamily::name).toList());
    if (suggestion != null) {
      return suggestion;
    }
    return families.stream()
        .filter(family -> !family.hasName() && code.folders().isModule(family.file().path()))
        .findFirst()
        .map(
            family ->
                "the name of the one at "
                    + code.place(family.variable())
                    + " is unknown, so give the folder of its header with -I")
        .orElse("'draft --list' names those that it has");
  }
}
