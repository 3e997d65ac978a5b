package dev.nlspec.c.source;

import dev.nlspec.c.text.CDefinition;
import dev.nlspec.io.Once;
import dev.nlspec.io.Overlay;
import dev.nlspec.io.Parallel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The netlink code of a tree or of a module: the {@code .c} files that deal with attributes, and
 * the headers that they include. One instance serves all threads. Internal.
 */
public final class SourceTree {
  /** How far the search for a type or a constant follows includes. */
  private static final int INCLUDE_DEPTH = 4;

  private final List<Path> searchPath;
  private final CodeOnDisk disk;
  private final Overlay version;

  private final Map<String, List<SourceFile>> byFirstWord = new ConcurrentHashMap<>();
  private final Once<Path, Optional<SourceFile>> headers = new Once<>();
  private final Map<String, Optional<SourceFile>> onSearchPath = new ConcurrentHashMap<>();
  private final Map<SourceFile, List<SourceFile>> included = new ConcurrentHashMap<>();

  private final Map<SourceFile, Aliases> aliases = new ConcurrentHashMap<>();
  private final List<SourceFile> files;
  private final List<SourceFile> generated;
  private final Queue<Unread> unread = new ConcurrentLinkedQueue<>();
  private final List<Unread> passedOver;

  /** Reads the code as it is on disk. */
  public SourceTree(@Nullable Path kernel, List<Path> folders, List<Path> headerFolders) {
    this(new CodeOnDisk(kernel, folders, Surveys.uncached()), Overlay.NONE, headerFolders);
  }

  /**
   * Takes a version of the code, and the folders in which included headers are sought before the
   * tree's.
   */
  public SourceTree(CodeOnDisk disk, Overlay version, List<Path> headerFolders) {
    this.disk = disk;
    this.version = version;
    this.searchPath =
        Stream.concat(
                headerFolders.stream(),
                Stream.ofNullable(disk.kernel())
                    .flatMap(
                        root -> Stream.of(root.resolve("include"), root.resolve("include/uapi"))))
            .toList();
    Set<SourceFile> all = new LinkedHashSet<>(disk.files(version, unread::add));
    this.generated = all.stream().filter(file -> !file.isNetlink()).toList();
    generated.forEach(all::remove);
    List<SourceFile> level = List.copyOf(all);
    while (!level.isEmpty()) {
      level =
          Parallel.map(level, this::includedBy).stream()
              .flatMap(List::stream)
              .filter(header -> header.isNetlink() && all.add(header))
              .toList();
    }
    this.files = List.copyOf(all);
    this.passedOver = unread.stream().distinct().sorted(Unread.ORDER).toList();
  }

  /** Returns the paths of the netlink code, and of the headers that have been sought so far. */
  public Stream<Path> paths() {
    return Stream.of(
            files.stream(), generated.stream(), headers.values().stream().flatMap(Optional::stream))
        .flatMap(some -> some)
        .map(SourceFile::path);
  }

  /** Returns the files that have some text, which takes a search through all of them. */
  public List<SourceFile> containing(String text) {
    return files.stream().filter(file -> file.has(text)).toList();
  }

  /** Returns the generated {@code .c} files. No other method looks at them. */
  public List<SourceFile> generated() {
    return generated;
  }

  /**
   * Returns the files that may have a word on a line that is not indented. That finds the global
   * variables of a type.
   */
  public List<SourceFile> declaringWith(String word) {
    return files.stream().filter(file -> file.words().mayDefine(word)).toList();
  }

  /** Returns what could not be read, sorted by name. */
  public List<Unread> passedOver() {
    return passedOver;
  }

  /** Returns the files that may use a name which starts with a capital. */
  public List<SourceFile> mentioning(String name) {
    String first = name.substring(0, name.indexOf('_', 1) + 1);
    List<SourceFile> among =
        first.isEmpty()
            ? files
            : byFirstWord.computeIfAbsent(
                first,
                part ->
                    files.stream().filter(file -> file.words().mayMentionFirstPart(part)).toList());
    List<SourceFile> found = new ArrayList<>();
    for (SourceFile file : among) {
      if (file.words().mayMention(name)) {
        found.add(file);
      }
    }
    return found;
  }

  public Aliases aliases(SourceFile file) {
    return aliases.computeIfAbsent(file, key -> new Aliases(key.code()));
  }

  /**
   * Returns whether a file, or a header beside it, has a constant of its own with the name of one
   * in {@code home}.
   */
  public boolean redefines(SourceFile file, String name, @Nullable SourceFile home) {
    return Stream.concat(Stream.of(file), includedBy(file).stream())
        .filter(near -> !near.definitions(name).isEmpty())
        .findFirst()
        .filter(near -> home != null && !near.equals(home) && !home.definitions(name).isEmpty())
        .filter(
            near ->
                !Objects.equals(
                    near.path().getFileName(), home == null ? null : home.path().getFileName()))
        .filter(near -> !aliases(near).of(name).stream().anyMatch(other -> !other.equals(name)))
        .isPresent();
  }

  /** Returns a header by its path, if it can be read. */
  public Optional<SourceFile> header(Path file) {
    Path path = file.normalize();
    return headers.get(path, () -> disk.header(path, version, unread::add));
  }

  private List<SourceFile> includedBy(SourceFile file) {
    List<SourceFile> found = included.get(file);
    if (found == null) {
      found = new ArrayList<>();
      for (String include : file.words().includes()) {
        String name = include.substring(1);
        if (name.endsWith(".h") && !name.startsWith("/")) {
          (include.startsWith("\"")
                  ? header(file.path().resolveSibling(name))
                  : Optional.<SourceFile>empty())
              .or(() -> onSearchPath.computeIfAbsent(name, this::search))
              .ifPresent(found::add);
        }
      }
      included.put(file, found);
    }
    return found;
  }

  private Optional<SourceFile> search(String name) {
    return searchPath.stream().flatMap(folder -> header(folder.resolve(name)).stream()).findFirst();
  }

  /** Returns the definitions of a type or a constant in the nearest file that has any. */
  public List<Defined> declared(SourceFile from, String name, Predicate<CDefinition> wanted) {
    return declared(from, name, INCLUDE_DEPTH, wanted);
  }

  /** Does the same, and follows includes as far as is asked. */
  public List<Defined> declared(
      SourceFile from, String name, int deepest, Predicate<CDefinition> wanted) {
    Set<SourceFile> seen = new HashSet<>(List.of(from));
    List<SourceFile> level = List.of(from);
    for (int depth = 0; !level.isEmpty(); depth++) {
      List<SourceFile> next = new ArrayList<>();
      for (SourceFile file : level) {
        List<Defined> found = definedIn(file, name, wanted);
        if (!found.isEmpty()) {
          return found;
        }
      }
      for (SourceFile file : depth < deepest ? level : List.<SourceFile>of()) {
        for (SourceFile header : includedBy(file)) {
          if (seen.add(header)) {
            next.add(header);
          }
        }
      }
      level = next;
    }
    return List.of();
  }

  /**
   * Returns the definitions of a function, macro or variable of the netlink code, as a file sees
   * it. If several other files have one and none is plainly meant, there is none.
   */
  public List<Defined> linked(SourceFile from, String name, Predicate<CDefinition> wanted) {
    List<Defined> own = definedIn(from, name, wanted);
    if (!own.isEmpty()) {
      return own;
    }
    List<Defined> found = new ArrayList<>();
    for (SourceFile file : files) {
      for (Defined defined : definedIn(file, name, wanted)) {
        CDefinition definition = defined.definition();
        boolean local =
            definition.kind() == CDefinition.Kind.MACRO
                || defined.code().any(definition.head(), "static"::equals);
        if (file.isHeader() || !local) {
          found.add(defined);
        }
      }
    }
    // A header often has an empty stand-in for a function that a configuration leaves out.
    List<Defined> real = found.stream().filter(defined -> !defined.file().isHeader()).toList();
    List<Defined> near =
        found.stream().filter(defined -> includedBy(from).contains(defined.file())).toList();
    return Stream.of(found, real, near)
        .filter(some -> some.stream().map(Defined::file).distinct().count() == 1)
        .findFirst()
        .orElse(List.of());
  }

  private static List<Defined> definedIn(
      SourceFile file, String name, Predicate<CDefinition> wanted) {
    List<CDefinition> definitions = file.definitions(name);
    return definitions.isEmpty()
        ? List.of()
        : definitions.stream()
            .filter(wanted)
            .map(definition -> new Defined(file, definition))
            .toList();
  }
}
