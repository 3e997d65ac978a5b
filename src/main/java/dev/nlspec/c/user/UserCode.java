package dev.nlspec.c.user;

import static dev.nlspec.finding.Phrases.quote;
import static java.util.Objects.requireNonNull;

import dev.nlspec.c.gen.CText;
import dev.nlspec.c.gen.Generator;
import dev.nlspec.c.gen.Recipe;
import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Finding;
import dev.nlspec.model.ElementPaths;
import dev.nlspec.model.Family;
import dev.nlspec.model.Spec;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Internal. The user-space header and source of one spec, or what stands in their way. */
public final class UserCode {
  private static final String LINKED =
      "The C names in this file were looked up in the real headers.";

  /** A quote, a backslash, a control character or the start of a trigraph. */
  private static final Pattern UNFIT_IN_INCLUDE = Pattern.compile("[\"\\\\\\p{Cntrl}]|\\?\\?");

  /** All that the two files are written from. */
  private record Ready(Api api, ApiNames names, String header) {}

  private final Recipe recipe;
  private final List<Finding> obstacles;
  private final @Nullable Ready ready;

  private UserCode(Recipe recipe, List<Finding> obstacles, @Nullable Ready ready) {
    this.recipe = recipe;
    this.obstacles = obstacles;
    this.ready = ready;
  }

  /** Without evidence, the headers are trusted to have the names that the spec implies. */
  public static UserCode of(Spec spec, Recipe recipe, @Nullable HeaderEvidence evidence) {
    List<Finding> general = Generator.obstacles(spec, recipe);
    if (!general.isEmpty()) {
      return new UserCode(recipe, general, null);
    }
    Family family = requireNonNull(spec.resolved());
    Obstacles obstacles = new Obstacles();
    Api api = new Api(family, recipe.included(family), obstacles);
    IdLimits limits = new IdLimits(family, obstacles);
    limits.checkProtocol();
    api.operations.forEach(limits::check);
    if (obstacles.isEmpty()) {
      HeaderNames real = new HeaderNames(api, recipe.userHeaders(), evidence, obstacles);
      api.sets.values().forEach(set -> limits.check(set, real));
      if (obstacles.isEmpty()) {
        ApiNames names = new ApiNames(family, real);
        CText out = start(recipe.forFile(true), api, names);
        new HeaderFile(api, names, out).write();
        return new UserCode(recipe, List.of(), new Ready(api, names, out.text()));
      }
    }
    return new UserCode(
        recipe, ElementPaths.assign(spec.document().root(), obstacles.findings()), null);
  }

  /** Returns whether a generated text has names that the spec alone does not give. */
  public static boolean neededEvidence(String text) {
    return text.contains("\n/* " + LINKED);
  }

  private static CText start(Recipe recipe, Api api, ApiNames names) {
    CText out = new CText();
    recipe.writeBanner(requireNonNull(api.family.license()), out);
    return names.real.isLinked() ? out.comment(LINKED).gap() : out;
  }

  public List<Finding> obstacles() {
    return obstacles;
  }

  /** Returns what the user should know about the names. */
  public List<String> notes() {
    if (ready == null) {
      return List.of();
    }
    boolean excludesInVain = !recipe.excluded().isEmpty() && !ready.api.family.isDirectional();
    return Stream.concat(
            excludesInVain ? Stream.of(Recipe.NOTHING_EXCLUDED) : Stream.empty(),
            ready.names.real.notes().stream())
        .toList();
  }

  /** Returns the header of a spec without obstacles. */
  public String header() {
    return requireNonNull(ready).header;
  }

  /** Returns the source of a spec without obstacles, which includes the header by a name. */
  public String source(String headerName) {
    Ready parts = requireNonNull(ready);
    Stream.concat(Stream.of(headerName), recipe.userHeaders().stream())
        .filter(name -> name.isEmpty() || UNFIT_IN_INCLUDE.matcher(name).find())
        .findFirst()
        .ifPresent(
            name -> {
              throw new Failure(quote(name) + " cannot be named in an #include");
            });
    CText out = start(recipe.forFile(false), parts.api, parts.names);
    new SourceFile(parts.api, parts.names, out).write(headerName, recipe.userHeaders());
    return out.text();
  }
}
