package dev.nlspec.c.link;

import dev.nlspec.cache.Codec;
import dev.nlspec.cache.Memo;
import dev.nlspec.cache.Packer;
import dev.nlspec.cache.Unpacker;
import dev.nlspec.io.Overlay;
import dev.nlspec.io.Parallel;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Asks the {@link EndingIndex} where runs are, and builds it only if the cache does not know. */
final class Guesses implements Codec<Optional<EndingIndex.Guess>> {
  private final List<Path> folders;
  private final Overlay overlay;
  private final Memo memo;
  private @Nullable Supplier<EndingIndex> index;

  Guesses(List<Path> folders, Overlay overlay, Memo memo) {
    this.folders = folders;
    this.overlay = overlay;
    this.memo = memo;
  }

  /** Starts on the index, if it is likely to be needed. */
  void prepare() {
    if (memo.isEmpty()) {
      index();
    }
  }

  private synchronized Supplier<EndingIndex> index() {
    if (index == null) {
      index = Parallel.start(() -> new EndingIndex(folders, overlay));
    }
    return index;
  }

  /**
   * Returns what {@link EndingIndex#find} does. The question holds all that it reads of the run.
   */
  Optional<EndingIndex.Guess> find(Run run, Set<String> home) {
    Packer question = new Packer().text(run.name()).choice(run.kind()).text(run.prefix());
    question.list(
        run.symbols(), symbol -> question.text(Run.ending(symbol)).flag(Run.isFiller(symbol)));
    question.list(new TreeSet<>(home), question::text);
    return memo.get(question.digest(), this, () -> index().get().find(run, home));
  }

  @Override
  public void write(Optional<EndingIndex.Guess> guess, Packer out) {
    out.flag(guess.isPresent());
    guess.ifPresent(found -> out.text(found.header()).text(found.prefix()));
  }

  @Override
  public Optional<EndingIndex.Guess> read(Unpacker in) {
    return in.flag() ? Optional.of(new EndingIndex.Guess(in.text(), in.text())) : Optional.empty();
  }
}
