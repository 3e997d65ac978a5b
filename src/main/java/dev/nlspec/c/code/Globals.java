package dev.nlspec.c.code;

import dev.nlspec.c.source.Defined;
import dev.nlspec.c.source.SourceFile;
import dev.nlspec.c.source.SourceTree;
import dev.nlspec.c.text.CDefinition;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds tables and other variables, also those in generated files. Internal. */
public final class Globals {
  private Globals() {}

  /** Returns the variable that a file means by a name, if it has an initial value. */
  public static Optional<Defined> find(SourceTree tree, SourceFile from, String name) {
    if (name.isEmpty()) {
      return Optional.empty();
    }
    Predicate<CDefinition> variable = found -> found.kind() == CDefinition.Kind.VARIABLE;
    return tree.linked(from, name, variable).stream()
        .findFirst()
        .or(
            () ->
                tree.generated().stream()
                    .flatMap(
                        file ->
                            file.definitions(name).stream()
                                .filter(variable)
                                .map(found -> new Defined(file, found)))
                    .findFirst());
  }
}
