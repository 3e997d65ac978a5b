package dev.nlspec.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.nlspec.finding.Failure;
import dev.nlspec.io.InputFiles;
import freemarker.cache.TemplateLoader;
import freemarker.core.ParseException;
import freemarker.core.TemplateClassResolver;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The site's templates and assets: the user's where there is one of that name, else the bundled.
 */
final class Templates implements TemplateLoader {
  private static final int MAX_MEBIBYTES = 16;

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

  Optional<byte[]> file(String name) {
    Path own = overrides == null ? null : overrides.resolve(name);
    return own != null && Files.exists(own)
        ? Optional.of(InputFiles.readWhole(own, MAX_MEBIBYTES))
        : InputFiles.bundled("site-templates/" + name);
  }

  /** Fills a template from the components of a record. */
  byte[] render(String name, Record model) {
    StringWriter out = new StringWriter();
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
