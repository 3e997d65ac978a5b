package dev.nlspec.c.header;

import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.model.Family;
import dev.nlspec.model.Spec;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Checks specs against the headers of one toolchain. One instance serves all threads. */
public final class HeaderCheck {
  /** The outcome for one spec. */
  public record Result(List<Finding> findings, Tally tally) {}

  private final Toolchain toolchain;
  private final List<String> included;
  private final Map<String, Header> headers = new ConcurrentHashMap<>();
  private @Nullable EndingIndex index;

  /** Takes headers to read before each of a spec's own, by include name or by path. */
  public HeaderCheck(Toolchain toolchain, List<String> includes) {
    this.toolchain = toolchain;
    List<String> names = new ArrayList<>();
    for (String include : includes) {
      if (!toolchain.has(include)
          && (!Files.isRegularFile(Path.of(include)) || include.matches("(?s).*[\"\\n].*"))) {
        throw new Failure(include + ": no such header, here or in the folders searched");
      }
      names.add(toolchain.has(include) ? include : Path.of(include).toAbsolutePath().toString());
    }
    this.included = List.copyOf(names);
    String fault = included.isEmpty() ? null : header(included.get(included.size() - 1)).fault();
    if (fault != null) {
      throw new Failure("the headers of --include do not compile: " + fault);
    }
  }

  public Result check(Spec spec) {
    Family family = spec.resolved();
    return family == null
        ? new Result(spec.faults(), new Tally())
        : new FamilyCheck(this, family).run();
  }

  Toolchain toolchain() {
    return toolchain;
  }

  List<String> included() {
    return included;
  }

  Header header(String name) {
    return headers.computeIfAbsent(name, key -> new Header(key, included, toolchain));
  }

  synchronized EndingIndex index() {
    if (index == null) {
      index = new EndingIndex(toolchain.folders());
    }
    return index;
  }
}
