package dev.nlspec.c.code;

import dev.nlspec.c.source.Defined;
import dev.nlspec.c.source.SourceFile;
import dev.nlspec.c.source.SourceTree;
import dev.nlspec.c.text.CDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Follows an argument into the function or macro that it is given to. */
final class Wrappers {
  /** How many calls deep an argument is followed. */
  private static final int DEPTH = 4;

  /** The most tokens in the body of a function that is followed. */
  private static final int LARGEST = 3000;

  private record Name(SourceFile from, String name) {}

  private final SourceTree tree;
  private final Map<Name, List<Defined>> known = new ConcurrentHashMap<>();

  Wrappers(SourceTree tree) {
    this.tree = tree;
  }

  /** Returns the effects that {@code follow} finds for the uses of the parameter. */
  List<Effect> enter(Call call, int argument, Function<List<Expression>, List<Effect>> follow) {
    if (argument < 0 || call.whole().depth() >= DEPTH || NetlinkCalls.isKnown(call.name())) {
      return List.of();
    }
    List<Effect> effects = new ArrayList<>();
    for (Defined defined : definitions(call)) {
      CDefinition function = defined.definition();
      if (function.parameters().size() == call.arguments().size()
          && function.body().size() <= LARGEST) {
        Expression body = new Expression(defined.file(), function.body(), call);
        effects.addAll(
            follow.apply(
                Variables.uses(body, function.parameters().get(argument), function.body())));
      }
    }
    return Effect.ifAlike(effects.stream().map(effect -> effect.through(call)).distinct().toList());
  }

  /**
   * Returns what a call may mean. Of macros defined inside functions, the last before it counts.
   */
  private List<Defined> definitions(Call call) {
    SourceFile file = call.whole().file();
    List<Defined> all =
        known.computeIfAbsent(
            new Name(file, call.name()),
            name -> tree.linked(file, name.name, CDefinition::isCallable));
    List<Defined> local =
        all.stream()
            .filter(
                defined ->
                    defined.file().equals(file)
                        && defined.definition().at() < call.whole().range().start())
            .filter(
                defined ->
                    file.code()
                        .is(file.code().parent(file.code().parent(defined.definition().at())), "{"))
            .toList();
    return local.isEmpty() ? all : List.of(local.get(local.size() - 1));
  }
}
