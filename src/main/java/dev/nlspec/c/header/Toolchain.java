package dev.nlspec.c.header;

import dev.nlspec.c.link.Headers;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The user's C compiler, with the folders in which it finds headers.
 *
 * @deprecated use {@link Headers}
 */
@Deprecated
public final class Toolchain implements AutoCloseable {
  private final Function<List<String>, Headers> open;
  private final Map<List<String>, Headers> byIncludes = new ConcurrentHashMap<>();

  /** Checks that the compiler runs. The arguments are those of {@link Headers}. */
  public Toolchain(String compiler, @Nullable Path tree, List<Path> includeFolders) {
    List<Path> folders = List.copyOf(includeFolders);
    open = includes -> new Headers(compiler, tree, folders, includes);
    headers(List.of());
  }

  Headers headers(List<String> includes) {
    return byIncludes.computeIfAbsent(List.copyOf(includes), open);
  }

  @Override
  public void close() {
    byIncludes.values().forEach(Headers::close);
  }
}
