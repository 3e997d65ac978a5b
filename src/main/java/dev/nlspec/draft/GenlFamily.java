package dev.nlspec.draft;

import dev.nlspec.c.code.HandlerTables;
import dev.nlspec.c.source.Defined;
import dev.nlspec.c.source.SourceFile;
import dev.nlspec.c.text.CDefinition;
import dev.nlspec.c.text.Range;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One {@code struct genl_family} of the code.
 *
 * @param name the name that it registers; that of the variable if it is not a constant
 * @param nameMacro the macro that gives the name, if one does
 */
record GenlFamily(
    String name,
    boolean hasName,
    Defined variable,
    HandlerTables.Initialiser value,
    @Nullable Defined nameMacro) {
  /** Returns all, sorted by name and then by file. */
  static List<GenlFamily> all(Code code) {
    List<GenlFamily> families = new ArrayList<>();
    List<SourceFile> files = new ArrayList<>(code.tree().declaringWith("genl_family"));
    files.addAll(code.tree().generated());
    for (SourceFile file : files) {
      for (CDefinition definition : file.code().definitions()) {
        if (definition.kind() == CDefinition.Kind.VARIABLE
            && file.code().any(definition.head(), "genl_family"::equals)
            && !file.code().any(definition.head(), "*"::equals)) {
          families.add(read(code, new Defined(file, definition)));
        }
      }
    }
    families.sort(
        Comparator.comparing(GenlFamily::name).thenComparing(family -> family.file().path()));
    return families;
  }

  private static GenlFamily read(Code code, Defined variable) {
    HandlerTables.Initialiser value =
        HandlerTables.Initialiser.of(variable.file(), variable.definition().body());
    Range written = value.members().get("name");
    String name = written == null ? null : code.string(variable.file(), written);
    return new GenlFamily(
        name == null ? variable.definition().name() : name,
        name != null,
        variable,
        value,
        code.macro(variable.file(), value.name("name")).orElse(null));
  }

  SourceFile file() {
    return variable.file();
  }

  /** Returns whether a file is in the family's folder, or below it. */
  boolean isNear(SourceFile other) {
    Path folder = file().path().toAbsolutePath().getParent();
    return folder != null && other.path().toAbsolutePath().startsWith(folder);
  }

  /** Returns the value of a member, which is 0 if it is left out and null if it is unknown. */
  @Nullable BigInteger number(Code code, String member) {
    Range written = value.members().get(member);
    return written == null ? BigInteger.ZERO : code.number(file(), written);
  }
}
