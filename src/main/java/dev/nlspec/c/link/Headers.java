package dev.nlspec.c.link;

import dev.nlspec.cache.Cache;
import dev.nlspec.finding.Failure;
import dev.nlspec.io.Overlay;
import dev.nlspec.model.Family;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Links families to the headers that one compiler finds. One instance serves all threads. Internal.
 */
public final class Headers implements AutoCloseable {
  private final CCompiler compiler;

  private final List<String> included;
  private final HeaderFacts facts;
  private final Guesses guesses;

  /**
   * Checks that the compiler runs, and that the includes compile.
   *
   * @param compiler the value of $CC, which may have arguments
   * @param tree an unbuilt kernel tree to take the headers from; without one, the system's count
   * @param includeFolders folders to search first
   * @param includes headers to read before each of a spec's own, by include name or by path
   */
  public Headers(
      String compiler, @Nullable Path tree, List<Path> includeFolders, List<String> includes) {
    this(compiler, tree, includeFolders, includes, Overlay.NONE, Cache.OFF);
  }

  /**
   * Takes the headers of a version that differs from the disk, and a cache of the compiler's
   * answers.
   */
  public Headers(
      String compiler,
      @Nullable Path tree,
      List<Path> includeFolders,
      List<String> includes,
      Overlay overlay,
      Cache cache) {
    this.compiler = new CCompiler(compiler, tree, includeFolders, overlay);
    try {
      included = includes.stream().map(this::includeName).toList();
      if (included.isEmpty()) {
        this.compiler.demandHeaders();
      }
      CompilerMemos memos = new CompilerMemos(this.compiler, overlay, cache);
      List<Path> folders = this.compiler.folders();
      guesses = new Guesses(folders, overlay, memos.ofAll(folders));
      facts = new HeaderFacts(this.compiler, included, memos);
      String fault =
          included.isEmpty() ? null : facts.settled(included.get(included.size() - 1)).fault();
      if (fault != null) {
        throw new Failure("the headers of --include do not compile: " + fault);
      }
    } catch (RuntimeException e) {
      this.compiler.close();
      throw e;
    }
  }

  /** Returns whether a compiler can be run at all. */
  public static boolean runs(String compiler) {
    try {
      new CCompiler(compiler, null, List.of(), Overlay.NONE).close();
      return true;
    } catch (Failure e) {
      return false;
    }
  }

  /**
   * Returns whether a header's name is safe in an #include, and stays below the folders searched.
   */
  public static boolean isPlainName(String header) {
    return CCompiler.isPlain(header);
  }

  private String includeName(String include) {
    if (compiler.has(include)) {
      return include;
    }
    if (!Files.isRegularFile(Path.of(include)) || include.matches("(?s).*[\"\\n].*")) {
      throw new Failure(include + ": no such header, here or in the folders searched");
    }
    return compiler.locate(Path.of(include)).toString();
  }

  /** Does all the compiler runs that a family needs, and returns what they found. */
  public Linkage link(Family family) {
    prepare(family);
    // Each further round knows of one more header that does not compile as presumed.
    while (true) {
      FamilyHeaders headers = new FamilyHeaders(family, compiler, facts, included);
      Linkage linkage = new Linker(family, headers, facts, guesses).link(true);
      if (headers.confirm()) {
        return linkage;
      }
    }
  }

  /**
   * Returns the names and places that {@link #link} does, in half the time. Most values and layouts
   * are left out.
   */
  public Linkage linkNames(Family family) {
    prepare(family);
    return new Linker(family, new FamilyHeaders(family, compiler, facts, included), facts, guesses)
        .link(false);
  }

  private void prepare(Family family) {
    if (family.isRaw()) {
      // Its headers are written by hand, so the index will be needed. It is built meanwhile.
      guesses.prepare();
    }
  }

  @Override
  public void close() {
    compiler.close();
  }
}
