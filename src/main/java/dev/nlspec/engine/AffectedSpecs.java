package dev.nlspec.engine;

import static java.util.Objects.requireNonNull;

import dev.nlspec.c.CNames;
import dev.nlspec.c.gen.GeneratedFile;
import dev.nlspec.c.link.Linkage;
import dev.nlspec.c.source.CodeEdit;
import dev.nlspec.compat.History;
import dev.nlspec.compat.SpecPair;
import dev.nlspec.finding.Failure;
import dev.nlspec.io.Parallel;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Spec;
import dev.nlspec.model.SpecPaths;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the specs that a change to C files may affect. It does the cheapest tests first. */
final class AffectedSpecs {

  private final History history;
  private final Evidence old;
  private final Evidence now;
  private final List<GeneratedFile> generated = new ArrayList<>();
  private final Set<Path> headers = new HashSet<>();
  private final List<CodeEdit> edits = new ArrayList<>();

  AffectedSpecs(History history, Evidence old, Evidence now) {
    this.history = history;
    this.old = old;
    this.now = now;
  }

  /**
   * Returns both versions of those specs.
   *
   * @param below the paths that the user has named, if any
   * @param chosen the specs that are checked anyway
   */
  List<SpecPair> specs(List<Path> below, List<Job> chosen) {
    List<Path> files = history.changedCode();
    if (files.isEmpty()) {
      return List.of();
    }
    Path usual = history.top().resolve(SpecPaths.IN_KERNEL_TREE);
    boolean kernel =
        Files.isDirectory(history.top().resolve("include/uapi")) && Files.isDirectory(usual);
    boolean plain = kernel && namesNoHeaders(now.placesOf(usual.resolve("*.yaml")));
    List<Optional<byte[]>> before = history.oldContents(files);
    List<Optional<byte[]>> after = history.newContents(files);
    for (int i = 0; i < files.size(); i++) {
      sort(
          files.get(i), before.get(i).orElse(new byte[0]), after.get(i).orElse(new byte[0]), plain);
    }
    if (generated.isEmpty() && headers.isEmpty() && edits.isEmpty()) {
      return List.of();
    }
    List<Path> candidates =
        (kernel && below.isEmpty() ? history.yamlFiles(usual) : history.yamlFiles())
            .stream()
                .filter(file -> chosen.stream().noneMatch(job -> key(job.file()).equals(key(file))))
                .filter(
                    file ->
                        below.isEmpty()
                            || below.stream().anyMatch(root -> key(file).startsWith(key(root))))
                .toList();
    List<SpecPair> pairs =
        history.pairs(candidates).stream()
            .filter(pair -> pair.now() != null && pair.subject().resolved() != null)
            .toList();
    List<Boolean> affected = Parallel.map(pairs, this::isAffected);
    return IntStream.range(0, pairs.size()).filter(affected::get).mapToObj(pairs::get).toList();
  }

  private static boolean namesNoHeaders(EvidenceOptions places) {
    return places.headerFolders().isEmpty() && places.includes().isEmpty();
  }

  private static Path key(Path file) {
    return file.toAbsolutePath().normalize();
  }

  /** In a plain kernel tree only uAPI headers are compiled, and only netlink code is read. */
  private void sort(Path file, byte[] before, byte[] after, boolean plain) {
    Stream.of(before, after)
        .forEach(
            content -> GeneratedFile.of(history.top(), file, content).ifPresent(generated::add));
    boolean header =
        file.toString().endsWith(".h")
            && (!plain || key(file).toString().contains("/include/uapi/"));
    boolean code = !plain || CodeEdit.dealsWithNetlink(before) || CodeEdit.dealsWithNetlink(after);
    CodeEdit edit = header || code ? new CodeEdit(file, before, after) : null;
    if (edit != null && edit.changesTokens()) {
      if (header) {
        headers.add(key(file));
      }
      if (code) {
        edits.add(edit);
      }
    }
  }

  private boolean isAffected(SpecPair pair) {
    Spec spec = pair.subject();
    if (generated.stream().anyMatch(file -> file.comesFrom(spec.file()))) {
      return true;
    }
    EvidenceOptions places = now.placesOf(spec.file());
    List<Attribute> attributes = Coverage.attributesOf(requireNonNull(spec.resolved()));
    Optional<Set<String>> known =
        places.hasCode() ? wordsOfEdits(spec.file()) : Optional.of(Set.of());
    if (known.isEmpty()) {
      return places.hasHeaders();
    }
    Set<String> words = known.get();
    if (!places.hasHeaders() || (headers.isEmpty() && !mayOwn(attributes, words))) {
      return false;
    }
    try {
      return isTouched(now.names(spec), attributes, words)
          || (!headers.isEmpty() && isTouched(old.names(spec), attributes, words));
    } catch (Failure e) {
      // The checks meet the same failure, and say what they could not do.
      return true;
    }
  }

  /** Returns nothing if an edit reaches too far to be followed. */
  private synchronized Optional<Set<String>> wordsOfEdits(Path spec) {
    Set<String> words = new HashSet<>();
    for (CodeEdit edit : edits) {
      Optional<Set<String>> own = edit.symbols(() -> now.sourceTree(spec));
      if (own.isEmpty()) {
        return own;
      }
      words.addAll(own.get());
    }
    return Optional.of(words);
  }

  /**
   * A quick test that needs no compiler: whatever its prefix, an attribute's C symbol contains the
   * last word of its name.
   */
  private static boolean mayOwn(List<Attribute> attributes, Set<String> words) {
    Set<String> parts = new HashSet<>();
    words.forEach(word -> parts.addAll(List.of(word.split("_"))));
    return attributes.stream()
        .map(attribute -> CNames.upper(attribute.name()))
        .anyMatch(name -> parts.contains(name.substring(name.lastIndexOf('_') + 1)));
  }

  private boolean isTouched(Linkage linkage, List<Attribute> attributes, Set<String> words) {
    List<String> pasted = words.stream().filter(word -> word.endsWith("_")).toList();
    return linkage.files().stream().map(AffectedSpecs::key).anyMatch(headers::contains)
        || attributes.stream()
            .map(attribute -> linkage.of(attribute).symbol())
            .filter(Objects::nonNull)
            .anyMatch(
                symbol ->
                    words.contains(symbol.name())
                        || pasted.stream().anyMatch(symbol.name()::startsWith));
  }
}
