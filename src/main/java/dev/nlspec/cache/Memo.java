package dev.nlspec.cache;

import dev.nlspec.io.Overlay;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Answers to questions about some files. They are kept between runs, and all dropped when one of
 * the files changes. One instance serves all threads. Internal.
 */
public final class Memo {
  /** Past this size, answers that the run has not asked for are dropped. */
  private static final int ROOMY_BYTES = 4 << 20;

  private final Cache cache;
  private final Map<String, Long> inputs = new ConcurrentHashMap<>();
  private final Map<String, byte[]> answers = new ConcurrentHashMap<>();
  private final Set<String> asked = ConcurrentHashMap.newKeySet();
  private final List<Map<Path, Long>> lateInputs = Collections.synchronizedList(new ArrayList<>());
  private volatile boolean hasNewAnswers;
  private volatile boolean unsure;

  Memo(Cache cache) {
    this.cache = cache;
  }

  /** Returns the stored answer, or else works it out and stores it. */
  public <T> T get(String question, Codec<T> codec, Supplier<T> work) {
    return get(question, codec, work, answer -> true);
  }

  /** Like {@link #get(String, Codec, Supplier)}, but stores only an answer that passes a test. */
  public <T> T get(String question, Codec<T> codec, Supplier<T> work, Predicate<T> isLasting) {
    T answer = recall(question, codec).orElse(null);
    if (answer == null) {
      answer = work.get();
      if (isLasting.test(answer)) {
        keep(question, codec, answer);
      }
    }
    return answer;
  }

  public boolean isEmpty() {
    return answers.isEmpty();
  }

  public <T> Optional<T> recall(String question, Codec<T> codec) {
    byte[] bytes = answers.get(question);
    if (bytes == null) {
      return Optional.empty();
    }
    asked.add(question);
    return Optional.of(codec.read(new Unpacker(bytes)));
  }

  public <T> void keep(String question, Codec<T> codec, T answer) {
    if (cache.isOn()) {
      Packer out = new Packer();
      codec.write(answer, out);
      answers.put(question, out.toBytes());
      asked.add(question);
      hasNewAnswers = true;
    }
  }

  /** Notes that answers rest on a file as it is now, or on its absence. */
  public void dependOn(Path file) {
    if (cache.isOn()) {
      dependOn(file, cache.stamp(file).version());
    }
  }

  /** Notes that answers rest on the versions in a map, which may grow until the cache is closed. */
  public void dependOnAll(Map<Path, Long> versions) {
    lateInputs.add(versions);
  }

  private void dependOn(Path file, long version) {
    Long earlier = inputs.putIfAbsent(file.toString(), version);
    if (version == Stamp.UNSURE || (earlier != null && earlier != version)) {
      doNotStore();
    }
  }

  /** Keeps this run's answers from being stored. */
  public void doNotStore() {
    unsure = true;
  }

  boolean restsOn(Overlay overlay) {
    return overlay != Overlay.NONE
        && inputs.keySet().stream().anyMatch(file -> overlay.covers(Path.of(file)));
  }

  boolean isWorthStoring() {
    if (hasNewAnswers) {
      lateInputs.forEach(versions -> versions.forEach(this::dependOn));
    }
    return hasNewAnswers && !unsure;
  }

  void write(Packer out) {
    if (answers.values().stream().mapToLong(bytes -> bytes.length).sum() > ROOMY_BYTES) {
      answers.keySet().retainAll(asked);
    }

    out.list(
        List.copyOf(inputs.entrySet()), input -> out.text(input.getKey()).wide(input.getValue()));
    out.list(
        List.copyOf(answers.entrySet()),
        answer -> out.text(answer.getKey()).bytes(answer.getValue()));
  }

  /** Returns what {@link #write} has written, unless an input has changed since. */
  static Optional<Memo> read(Cache cache, Unpacker in) {
    Memo memo = new Memo(cache);
    for (int left = in.number(); left > 0; left--) {
      String file = in.text();
      long version = in.wide();
      if (!cache.stamp(Path.of(file)).isStill(version)) {
        return Optional.empty();
      }
      memo.inputs.put(file, version);
    }
    for (int left = in.number(); left > 0; left--) {
      memo.answers.put(in.text(), in.bytes());
    }
    return Optional.of(memo);
  }
}
