package dev.nlspec.c.header;

import dev.nlspec.c.link.Headers;
import dev.nlspec.finding.Finding;
import dev.nlspec.model.Family;
import dev.nlspec.model.Spec;
import java.util.List;

/**
 * Checks specs against the headers of one toolchain. One instance serves all threads.
 *
 * @deprecated use {@link Headers#link} and {@link HeaderComparison#of}
 */
@Deprecated
public final class HeaderCheck {
  /** The outcome for one spec. */
  public record Result(List<Finding> findings, Tally tally) {}

  private final Headers headers;

  /** Takes headers to read before each of a spec's own, by include name or by path. */
  public HeaderCheck(Toolchain toolchain, List<String> includes) {
    headers = toolchain.headers(includes);
  }

  public Result check(Spec spec) {
    Family family = spec.resolved();
    if (family == null) {
      return new Result(spec.faults(), new Tally());
    }
    HeaderComparison comparison = HeaderComparison.of(family, headers.link(family));
    return new Result(comparison.findings(), comparison.tally());
  }
}
