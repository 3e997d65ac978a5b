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

  static Header of(String name, String source, NameScanner names, List<Path> files) {
    return new Header(
        name, source, null, byName(names.constants()), byName(names.structs()), files);
  }

  /** A header that does not compile declares nothing, but its fault may be in any of its files. */
  Header broken(String error) {
    return new Header(name, source, error, Map.of(), Map.of(), files);
  }

  private static Map<String, Declared> byName(List<Declared> all) {
    Map<String, Declared> byName = new HashMap<>(all.size() * 2);
    for (Declared declared : all) {
      byName.put(declared.name(), declared);
    }
    return byName;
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
