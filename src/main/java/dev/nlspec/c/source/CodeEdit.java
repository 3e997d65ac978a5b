package dev.nlspec.c.source;

import dev.nlspec.c.text.CDefinition;
import dev.nlspec.c.text.CFile;
import dev.nlspec.c.text.Range;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** What an edit of one C file can change about the use of attributes. Internal. */
public final class CodeEdit {
  /** The most names, and the most files for one name, that are worth following. */
  private static final int MOST_NAMES = 40;

  private static final int MOST_FILES = 150;

  private final boolean isHeader;
  private final Set<String> symbols = new HashSet<>();

  /** The changed wrappers and constants that other files can use. */
  private final Set<String> exported = new LinkedHashSet<>();

  private final Set<SourceTree> searched = new HashSet<>();
  private boolean tooWide;
  private final boolean changesTokens;

  /** Takes the two versions; an empty one for a file that is new or has gone. */
  public CodeEdit(Path file, byte[] before, byte[] after) {
    isHeader = file.toString().endsWith(".h");
    CFile old = new CFile(before);
    CFile now = new CFile(after);
    changesTokens =
        !textOf(old, new Range(0, old.size())).equals(textOf(now, new Range(0, now.size())));
    if (changesTokens) {
      boolean unbalanced = old.fault() != null || now.fault() != null;
      spread(old, unbalanced ? old.definitions() : changed(old, now), isHeader);
      spread(now, unbalanced ? now.definitions() : changed(now, old), isHeader);
    }
  }

  /**
   * Returns whether a kernel tree's file has anything to do with attributes. It takes no parsing.
   */
  public static boolean dealsWithNetlink(byte[] content) {
    FileReader reader = new FileReader();
    return reader.take(content) && reader.dealsWithNetlink();
  }

  /** Returns whether it is more than an edit of comments and layout. */
  public boolean changesTokens() {
    return changesTokens;
  }

  /**
   * Returns the capitalised words in all the code that the edit affects, or nothing if that is so
   * much code that it is quicker to check every spec. The tree is asked for only if other files can
   * use something that has changed.
   */
  public Optional<Set<String>> symbols(Supplier<SourceTree> tree) {
    if (!tooWide && !exported.isEmpty() && searched.add(tree.get())) {
      tooWide = !followInto(tree.get());
    }
    return tooWide ? Optional.empty() : Optional.of(symbols);
  }

  /** Follows the exported names to their users, and returns whether it came to an end. */
  private boolean followInto(SourceTree tree) {
    for (int next = 0; next < exported.size(); next++) {
      String name = List.copyOf(exported).get(next);
      List<SourceFile> files = tree.containing(name);
      if (files.size() > MOST_FILES) {
        return false;
      }
      files.forEach(file -> spread(file.code(), users(file.code(), name), file.isHeader()));
      if (exported.size() > MOST_NAMES) {
        return false;
      }
    }
    return true;
  }

  private static List<CDefinition> changed(CFile code, CFile other) {
    return code.definitions().stream()
        .filter(definition -> definition.kind() != CDefinition.Kind.ENUMERATOR)
        .filter(
            definition ->
                other.definitions(definition.name()).stream()
                    .noneMatch(
                        same -> textOf(other, whole(same)).equals(textOf(code, whole(definition)))))
        .toList();
  }

  private static Range whole(CDefinition definition) {
    return new Range(definition.head().start(), definition.body().end());
  }

  private static List<String> textOf(CFile code, Range range) {
    return IntStream.range(range.start(), range.end()).mapToObj(code::text).toList();
  }

  /**
   * Collects the symbols in some definitions, and in the file's other definitions that use them as
   * a wrapper, a macro or a table.
   */
  private void spread(CFile code, List<CDefinition> start, boolean inHeader) {
    Deque<CDefinition> open = new ArrayDeque<>(start);
    Set<Integer> seen = new HashSet<>();
    while (!open.isEmpty()) {
      CDefinition definition = open.remove();
      if (!seen.add(definition.at())) {
        continue;
      }
      for (String word : textOf(code, whole(definition))) {
        if (Character.isUpperCase(word.charAt(0))) {
          symbols.add(word);
          // A macro that pastes names has the first part of the symbols.
          code.definitions(word).stream()
              .filter(macro -> macro.kind() == CDefinition.Kind.MACRO)
              .forEach(
                  macro ->
                      textOf(code, macro.body()).stream()
                          .filter(part -> part.endsWith("_"))
                          .forEach(symbols::add));
        }
      }
      if (definition.kind() != CDefinition.Kind.FUNCTION || mayWrap(code, definition)) {
        open.addAll(users(code, definition.name()));
        boolean visible =
            inHeader
                || (definition.kind() == CDefinition.Kind.FUNCTION
                    && !code.any(definition.head(), "static"::equals));
        if (visible) {
          exported.add(definition.name());
        }
      }
    }
  }

  private static List<CDefinition> users(CFile code, String name) {
    return code.find(name, new Range(0, code.size())).stream()
        .map(code::around)
        .filter(Objects::nonNull)
        .toList();
  }

  /** A wrapper takes one attribute, or an id beside a message or a table of attributes. */
  private static boolean mayWrap(CFile code, CDefinition function) {
    List<Range> parameters = code.items(function.at() + 1);
    boolean carrier =
        parameters.stream()
            .anyMatch(
                parameter ->
                    code.any(
                        parameter,
                        word ->
                            word.equals("sk_buff")
                                || word.equals("nlattr")
                                || word.equals("genl_info")));
    for (int i = 0; i < parameters.size(); i++) {
      List<String> words = textOf(code, parameters.get(i));
      if (words.contains("nlattr")
          && Collections.frequency(words, "*") == 1
          && !words.contains("[")) {
        return true;
      }
      if (carrier
          && !words.contains("*")
          && code.find(function.parameters().get(i), function.body()).stream()
              .anyMatch(at -> isIdPlace(code, at))) {
        return true;
      }
    }
    return false;
  }

  /** An id is an index, or an argument after the first of a function that puts or finds. */
  private static boolean isIdPlace(CFile code, int at) {
    return code.is(at - 1, "[")
        || (code.is(at - 1, ",")
            && code.is(code.parent(at), "(")
            && !code.text(code.parent(at) - 1).contains("msg_"));
  }
}
