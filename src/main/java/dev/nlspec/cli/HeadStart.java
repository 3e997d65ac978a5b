package dev.nlspec.cli;

import dev.nlspec.io.Parallel;
import dev.nlspec.lint.Linter;
import dev.nlspec.model.Spec;
import dev.nlspec.site.Site;
import dev.nlspec.yaml.Document;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Work that a spare core does while the command line is read. Most of a short run goes into running
 * code for the first time, so this sets up the linter and parses the likely first spec.
 */
final class HeadStart {
  static final HeadStart NONE = new HeadStart(null, Optional::empty);

  private final @Nullable Path file;
  private final Supplier<Optional<Document>> document;

  private HeadStart(@Nullable Path file, Supplier<Optional<Document>> document) {
    this.file = file;
    this.document = document;
  }

  /** Takes the words of a command that lints. A wrong guess at their meaning only wastes time. */
  static HeadStart on(String[] words) {
    if (words.length == 0 || Runtime.getRuntime().availableProcessors() == 1) {
      return NONE;
    }
    Path file = null;
    for (String word : words) {
      // A pipe could be read only once.
      if (file == null && word.endsWith(".yaml") && new File(word).isFile()) {
        file = Path.of(word);
      }
    }
    Path guess = file;
    FutureTask<Optional<Document>> parse =
        new FutureTask<>(() -> Optional.ofNullable(guess).map(Document::load));
    Parallel.start(
        () -> {
          int rules = Linter.prepare();
          parse.run();
          return rules;
        });
    return new HeadStart(
        guess,
        () -> {
          // Whichever thread gets here first parses the spec.
          parse.run();
          return Parallel.await(parse);
        });
  }

  /** Sets up what a site needs, where there is a spare core. */
  static void forSite(String[] words) {
    if (words.length > 0 && Runtime.getRuntime().availableProcessors() > 1) {
      Parallel.start(() -> Linter.prepare() + Site.prepare());
    }
  }

  /** Returns a spec, whose file may have been read already. */
  Spec load(Path wanted) {
    return wanted.equals(file) ? Spec.of(wanted, document.get().orElseThrow()) : Spec.load(wanted);
  }
}
