package dev.nlspec.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.Spelling;
import dev.nlspec.io.InputFiles;
import freemarker.cache.TemplateLoader;
import freemarker.core.ParseException;
import freemarker.core.TemplateClassResolver;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.CharArrayWriter;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The site's templates and assets: the user's where there is one of that name, else the bundled.
 */
final class Templates implements TemplateLoader {
  private static final int MAX_MEBIBYTES = 16;
  private static final int USUAL_PAGE = 64 << 10;

  /** The bundled files that a user's can replace. */
  static final List<String> NAMES =
      List.of(
          "changes.ftlh",
          "custom.css",
          "element.ftlh",
          "errata.ftlh",
          "evidence.ftlh",
          "family.ftlh",
          "icon.svg",
          "index.ftlh",
          "kernels.ftlh",
          "layout.ftlh",
          "listing.ftlh",
          "operation.ftlh",
          "search.js",
          "site.css",
          "site.js",
          "uses.ftlh");

  private final Set<String> read = ConcurrentHashMap.newKeySet();
  private final @Nullable Path overrides;
  private final Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);

  Templates(@Nullable Path overrides) {
    if (overrides != null && !Files.isDirectory(overrides)) {
      throw new Failure(overrides + ": no such folder of templates");
    }
    this.overrides = overrides;
    configuration.setTemplateLoader(this);
    configuration.setObjectWrapper(new RecordWrapper());
    configuration.setDefaultEncoding("UTF-8");
    configuration.setLocale(Locale.ROOT);
    configuration.setLocalizedLookup(false);
    configuration.setNumberFormat("c");
    configuration.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
    configuration.setLogTemplateExceptions(false);
    configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    configuration.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
  }

  /**
   * Returns a note on each of the user's files that has had no effect, though it looks meant to. A
   * helper that some template names is left alone, since it may serve pages that this site lacks.
   */
  List<String> unused() {
    if (overrides == null) {
      return List.of();
    }
    List<Path> files = InputFiles.list(overrides).stream().filter(Files::isRegularFile).toList();
    List<String> sources =
        files.stream()
            .filter(file -> file.toString().matches(".*\\.ftl[hx]?") && Files.isReadable(file))
            .map(file -> new String(InputFiles.read(file, MAX_MEBIBYTES << 20), UTF_8))
            .toList();
    List<String> notes = new ArrayList<>();
    for (Path file : files) {
      String name = String.valueOf(file.getFileName());
      Pattern named =
          Pattern.compile(
              "<#(?:import|include)\\s+[\"'](?:\\.?/)?" + Pattern.quote(name) + "[\"']");
      boolean backup = name.matches("[.#].*|.*(~|\\.bak|\\.orig)");
      if (backup
          || NAMES.contains(name)
          || read.contains(name)
          || sources.stream().anyMatch(named.asPredicate())) {
        continue;
      }
      String suggestion = Spelling.suggestion(name, NAMES);
      if (suggestion != null || name.matches(".*\\.(ftl[hx]?|css|js)")) {
        notes.add(
            Phrases.visible(file.toString())
                + " is not used: it replaces no bundled file, and no template imports it; "
                + requireNonNullElse(
                    suggestion, "the bundled ones are " + String.join(", ", NAMES)));
      }
    }
    return notes;
  }

  Optional<byte[]> file(String name) {
    read.add(name);
    Path own = overrides == null ? null : overrides.resolve(name);
    return own != null && Files.exists(own)
        ? Optional.of(InputFiles.readWhole(own, MAX_MEBIBYTES))
        : InputFiles.bundled("site-templates/" + name);
  }

  /** Fills a template from the components of a record. */
  byte[] render(String name, Record model) {
    CharArrayWriter out = new CharArrayWriter(USUAL_PAGE);
    try {
      configuration.getTemplate(name).process(model, out);
    } catch (ParseException e) {
      throw failure(e.getTemplateName(), e.getLineNumber(), e.getEditorMessage(), e);
    } catch (TemplateException e) {
      if (e.getCause() instanceof ParseException cause) {
        throw failure(cause.getTemplateName(), cause.getLineNumber(), cause.getEditorMessage(), e);
      }
      throw failure(
          requireNonNullElse(e.getTemplateSourceName(), name),
          requireNonNullElse(e.getLineNumber(), 1),
          e.getMessageWithoutStackTop(),
          e);
    } catch (IOException e) {
      throw Failure.of("read", Path.of(name), e);
    } catch (StackOverflowError e) {
      throw new Failure(
          requireNonNullElse(overrides, Path.of("")).resolve(name)
              + ": a template includes or calls itself without end",
          e);
    }
    return out.toString().getBytes(UTF_8);
  }

  private Failure failure(String name, int line, String message, Exception cause) {
    String file =
        overrides != null && Files.exists(overrides.resolve(name))
            ? overrides.resolve(name).toString()
            : name;
    return new Failure(
        file
            + ":"
            + line
            + ": "
            + message.replaceFirst("(?s)\\s*(----|\\[in template).*", "").replaceAll("\\s+", " "),
        cause);
  }

  @Override
  public @Nullable Object findTemplateSource(String name) {
    return file(name).map(bytes -> new String(bytes, UTF_8)).orElse(null);
  }

  @Override
  public long getLastModified(Object source) {
    return 0;
  }

  @Override
  public Reader getReader(Object source, String encoding) {
    return new StringReader((String) source);
  }

  @Override
  public void closeTemplateSource(Object source) {
    // The text is in memory, so nothing is open.
  }
}
