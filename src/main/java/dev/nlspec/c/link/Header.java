package dev.nlspec.c.link;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One header as the compiler sees it, with all that it includes.
 *
 * @param source the C text that includes it
 * @param fault the compiler's first error, if the header does not compile
 * @param constants for each name its enumerator, else its macro
 * @param files the files that the compiler read
 */
record Header(
    String name,
    String source,
    @Nullable String fault,
    Map<String, Declared> constants,
    Map<String, Declared> structs,
    List<Path> files) {

  static Header of(
      String name, String source, @Nullable String fault, List<Declared> all, List<Path> files) {
    Map<String, Declared> constants = new HashMap<>();
    Map<String, Declared> structs = new HashMap<>();
    for (Declared declared : all) {
      (declared.kind() == Declared.Kind.STRUCT ? structs : constants)
          .put(declared.name(), declared);
    }
    return new Header(name, source, fault, constants, structs, files);
  }

  /** Returns the constants of its own file, sorted by name. */
  Map<String, Place> ownConstants() {
    Map<String, Place> own = new TreeMap<>();
    for (Declared declared : constants.values()) {
      if (declared.file().endsWith(name)) {
        own.put(declared.name(), declared.place());
      }
    }
    return Collections.unmodifiableMap(own);
  }

  CSymbol symbol(Declared declared, @Nullable BigInteger number) {
    return new CSymbol(declared.name(), name, declared.place(), number, null);
  }
}
