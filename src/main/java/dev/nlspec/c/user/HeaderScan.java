package dev.nlspec.c.user;

import dev.nlspec.c.link.Headers;
import dev.nlspec.c.text.Tokens;
import dev.nlspec.io.InputFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The words in some headers and in all that they include. It needs no compiler, and is enough to
 * tell that the headers have every name that a spec implies.
 */
final class HeaderScan {
  private static final int MOST_MEBIBYTES = 64;

  private final List<Path> folders;
  private final Set<Path> seen = new HashSet<>();
  private final Set<String> words = new HashSet<>();

  /** What is defined with a body: "struct" or "enum", by its tag. */
  private final Map<String, String> tags = new HashMap<>();

  private boolean hasSockets;

  HeaderScan(List<Path> folders) {
    this.folders = folders;
  }

  /** Reads a header, and returns whether it is in the folders. */
  boolean read(String header) {
    return read(header, folders);
  }

  private boolean read(String header, List<Path> places) {
    Optional<Path> file =
        Headers.isPlainName(header)
            ? places.stream()
                .map(folder -> folder.resolve(header))
                .filter(Files::isRegularFile)
                .findFirst()
            : Optional.empty();
    file.filter(seen::add).ifPresent(this::scan);
    return file.isPresent();
  }

  private void scan(Path file) {
    Tokens tokens = Tokens.of(InputFiles.readWhole(file, MOST_MEBIBYTES));
    for (int i = 0; i < tokens.size(); i++) {
      String token = tokens.text(i);
      String next = tokens.text(i + 1);
      if (token.equals("include") && tokens.is(i - 1, Tokens.DIRECTIVE) && next.length() > 2) {
        String name = next.substring(1, next.length() - 1);
        hasSockets |= name.equals("sys/socket.h");
        if (!next.startsWith("\"") || !read(name, List.of(file.resolveSibling("")))) {
          read(name);
        }
      } else if ((token.equals("struct") || token.equals("enum")) && tokens.is(i + 2, "{")) {
        tags.put(next, token);
      } else {
        words.add(token);
      }
    }
  }

  /** The address families come from the C library, whose headers are not among the folders. */
  boolean has(String word) {
    return words.contains(word) || (hasSockets && word.startsWith("AF_"));
  }

  boolean hasEnum(String tag) {
    return "enum".equals(tags.get(tag));
  }

  boolean hasStruct(String tag) {
    return "struct".equals(tags.get(tag));
  }
}
