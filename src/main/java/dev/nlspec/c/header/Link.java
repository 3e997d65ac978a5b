package dev.nlspec.c.header;

import dev.nlspec.c.Symbol;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a run of a spec is in the headers.
 *
 * @param prefix the prefix that its names have there
 * @param guessed whether it was found by the endings of its names
 */
record Link(Run run, Header header, String prefix, boolean guessed) {
  String nameOf(Symbol symbol) {
    return guessed ? prefix + Run.ending(symbol) : symbol.name();
  }

  @Nullable Declared counterpart(Symbol symbol) {
    Declared declared = header.constant(nameOf(symbol));
    return declared == null || declared.kind() == Declared.Kind.STRING ? null : declared;
  }

  long hits() {
    return run.symbols().stream().filter(symbol -> counterpart(symbol) != null).count();
  }

  /**
   * Returns the header's own members of the run: the enum, or run of macros, with most of its
   * names.
   */
  List<Declared> siblings() {
    List<Declared> best = List.of();
    IdentityHashMap<List<Declared>, Integer> votes = new IdentityHashMap<>();
    for (Symbol symbol : run.symbols()) {
      Declared declared = counterpart(symbol);
      if (declared != null
          && votes.merge(declared.block(), 1, Integer::sum) > votes.getOrDefault(best, 0)) {
        best = declared.block();
      }
    }
    return best.stream()
        .filter(
            member ->
                member.kind() == Declared.Kind.ENUMERATOR
                    || (member.kind() == Declared.Kind.MACRO && member.name().startsWith(prefix)))
        .toList();
  }

  /** Returns the names whose values a comparison needs. */
  Stream<String> needs() {
    return Stream.concat(
            run.symbols().stream().map(this::counterpart).filter(Objects::nonNull),
            siblings().stream())
        .map(Declared::name);
  }
}
