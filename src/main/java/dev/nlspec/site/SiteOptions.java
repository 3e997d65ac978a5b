package dev.nlspec.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nlspec.export.SourcePlace;
import dev.nlspec.finding.Failure;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the user chose for a site.
 *
 * @param sourceUrl a pattern of links into the user's repository, with {path}, {file} and {line}
 * @param templates a folder whose files take the place of the bundled ones of the same names
 * @param releases each as {@code LABEL=PATH-OR-REF}, the oldest first
 * @param nameByFile whether pages are named after the spec files, and not the families
 */
public record SiteOptions(
    Path folder,
    boolean rst,
    String title,
    @Nullable String sourceUrl,
    @Nullable Path templates,
    List<Path> snapshots,
    List<String> releases,
    boolean nameByFile) {
  /** Chooses a site without history, whose pages are named after the families. */
  public SiteOptions(
      Path folder,
      boolean rst,
      String title,
      @Nullable String sourceUrl,
      @Nullable Path templates,
      List<Path> snapshots) {
    this(folder, rst, title, sourceUrl, templates, snapshots, List.of(), false);
  }

  public SiteOptions {
    if (sourceUrl != null && !sourceUrl.matches("(?i)(https?://|[./]).*")) {
      throw new Failure("--source-url must start with http://, https://, '/' or '.'");
    }
    if (sourceUrl != null
        && sourceUrl.replaceFirst("\\{line}", "").replaceAll("\\{(path|file)}", "").contains("{")) {
      throw new Failure(
          "--source-url takes {path}, {file} and one {line}, and no other placeholder");
    }
    if (rst && (sourceUrl != null || templates != null)) {
      throw new Failure("--source-url and --templates need --format html");
    }
  }

  /**
   * Returns the address of a line of C, or the empty string. A pattern without a path serves only
   * the specs.
   */
  String sourceOf(SourcePlace place) {
    return place.isBesideSpec()
            && sourceUrl != null
            && (sourceUrl.contains("{path}") || !sourceUrl.contains("{"))
        ? sourceOf(place.file()).orElseThrow().replace("{line}", String.valueOf(place.line()))
        : "";
  }

  /** Returns what a family's pages are named after. */
  String stemOf(Path spec, String family) {
    return nameByFile
        ? String.valueOf(spec.getFileName()).replaceFirst("(?<=.)\\.ya?ml$", "")
        : family;
  }

  /** Returns the address of a spec in the user's repository, with {line} still in it. */
  Optional<String> sourceOf(String specPath) {
    String path = URLEncoder.encode(specPath, UTF_8).replace("+", "%20").replace("%2F", "/");
    return Optional.ofNullable(sourceUrl)
        .map(
            pattern ->
                pattern.contains("{") ? pattern : pattern.replaceFirst("/?$", "/{path}#L{line}"))
        .map(
            pattern ->
                pattern
                    .replace("{path}", path)
                    .replace("{file}", path.substring(path.lastIndexOf('/') + 1)));
  }
}
