package dev.nlspec.schema;

import static dev.nlspec.finding.Phrases.quote;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.AbsoluteIri;
import com.networknt.schema.Error;
import com.networknt.schema.ExecutionContext;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaException;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.dialect.Dialect;
import com.networknt.schema.path.NodePath;
import com.networknt.schema.resource.InputStreamSource;
import com.networknt.schema.resource.SchemaLoader;
import com.networknt.schema.serialization.NodeReader;
import dev.nlspec.finding.Failure;
import dev.nlspec.io.FileView;
import dev.nlspec.io.InputFiles;
import dev.nlspec.yaml.Document;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The schemas of one folder, or the bundled ones. Whatever address a reference gives, only its last
 * segment counts, as the name of a file in the same folder; so nothing is ever fetched.
 */
final class SchemaFolder {
  private static final String BASE = "nlspec://schemas/";

  private final @Nullable Path folder;
  private final FileView view;
  private final Map<String, JsonNode> files = new ConcurrentHashMap<>();
  private final Map<String, Schema> compiled = new ConcurrentHashMap<>();
  private final Map<String, Dialect> dialects = new ConcurrentHashMap<>();

  /** Takes null for the bundled schemas. */
  SchemaFolder(@Nullable Path folder, FileView view) {
    this.view = view;
    this.folder = folder;
  }

  boolean isBundled() {
    return folder == null;
  }

  /** Returns the name of the file that holds a level's schema. */
  Optional<String> fileFor(String level) {
    if (folder == null) {
      return SchemaCheck.LEVELS.contains(level) ? Optional.of(level + ".json") : Optional.empty();
    }
    if (!level
        .chars()
        .allMatch(c -> c == '-' || c == '_' || (c < 0x80 && Character.isLetterOrDigit(c)))) {
      return Optional.empty();
    }
    for (String file : List.of(level + ".yaml", level + ".json")) {
      if (files.containsKey(file) || view.has(folder.resolve(file))) {
        return Optional.of(file);
      }
    }
    return Optional.empty();
  }

  String describe(String file) {
    return folder == null ? "the bundled " + file : folder.resolve(file).toString();
  }

  ErrorList validate(String file, JsonNode spec) {
    ErrorList errors = new ErrorList();
    try {
      compiled
          .computeIfAbsent(file, this::compile)
          .validate(spec, (ExecutionContext context) -> context.setErrors(errors));
      return errors;
    } catch (ErrorList.Full e) {
      return errors;
    } catch (SchemaException | IllegalArgumentException | ClassCastException e) {
      Throwable cause = e;
      while (!(cause instanceof Failure) && cause.getCause() != null) {
        cause = cause.getCause();
      }
      throw cause instanceof Failure failure
          ? failure
          : unusable(file, String.valueOf(cause.getMessage()));
    } catch (StackOverflowError e) {
      throw unusable(file, "a $ref leads back to itself");
    }
  }

  /** Returns the schema object that holds the keyword which an error is about. */
  JsonNode enclosing(Error error) {
    SchemaLocation location = error.getSchemaLocation();
    JsonNode node =
        files.getOrDefault(
            fileOf(location.getAbsoluteIri()), JsonNodeFactory.instance.missingNode());
    NodePath fragment = location.getFragment();
    for (int i = 0; i < fragment.getNameCount() - 1; i++) {
      node =
          fragment.getElement(i) instanceof Integer index
              ? node.path(index)
              : node.path(fragment.getName(i));
    }
    return node;
  }

  /** Returns what a JSON Pointer names in a file; a missing node if either leads nowhere. */
  JsonNode find(String file, String pointer) {
    try {
      return tree(file).at(pointer);
    } catch (Failure | IllegalArgumentException e) {
      return JsonNodeFactory.instance.missingNode();
    }
  }

  private Failure unusable(String file, String reason) {
    return new Failure(
        describe(file) + ": not a usable JSON Schema: " + reason.lines().findFirst().orElse(""));
  }

  private Schema compile(String file) {
    JsonNode root = tree(file);
    return SchemaRegistry.withDefaultDialect(
            requireNonNull(dialects.get(file)),
            registry ->
                registry
                    .schemaLoader(new NameLoader())
                    .nodeReader(new NameReader())
                    .schemaRegistryConfig(
                        SchemaRegistryConfig.builder()
                            .locale(Locale.ROOT)
                            .preloadSchema(false)
                            .build()))
        .getSchema(SchemaLocation.of(BASE + file), root);
  }

  private JsonNode tree(String file) {
    return files.computeIfAbsent(file, this::read);
  }

  private JsonNode read(String file) {
    Document document =
        folder == null
            ? Document.load(file, InputFiles.bundled("schemas/" + file).orElseThrow())
            : Document.load(folder.resolve(file), view);
    if (!(JsonTrees.of(document.requireRoot()) instanceof ObjectNode root)) {
      throw unusable(file, "the top level is not a mapping");
    }
    dialects.put(file, SchemaDialects.named(root.path("$schema").asText()));
    root.remove(List.of("$schema", "$id"));
    return root;
  }

  private static String fileOf(@Nullable AbsoluteIri address) {
    String text = String.valueOf(address);
    return text.substring(text.lastIndexOf('/') + 1);
  }

  /** Answers a request for any address with the bare name of a file, for {@link NameReader}. */
  private final class NameLoader extends SchemaLoader {
    NameLoader() {
      super(List.of(), List.of());
    }

    @Override
    public InputStreamSource getSchemaResource(AbsoluteIri address) {
      String file = fileOf(address);
      if (folder != null && !view.has(folder.resolve(file))) {
        throw new Failure(
            folder
                + ": a schema refers to "
                + quote(address.toString().replace(BASE, ""))
                + ", which is not a file in that folder; nothing is fetched");
      }
      return () -> new ByteArrayInputStream(file.getBytes(UTF_8));
    }
  }

  /** Reads the named file with the loader that reads specs. */
  private final class NameReader implements NodeReader {
    @Override
    public JsonNode readTree(String file, InputFormat format) {
      return tree(file);
    }

    @Override
    public JsonNode readTree(InputStream file, InputFormat format) throws IOException {
      return tree(new String(file.readAllBytes(), UTF_8));
    }
  }
}
