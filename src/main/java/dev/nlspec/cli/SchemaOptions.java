package dev.nlspec.cli;

import dev.nlspec.engine.Setup;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The choice of schemas. */
final class SchemaOptions {
  @Option(
      names = "--schema-dir",
      paramLabel = "DIR",
      description =
          "Take the schemas from DIR. By default they come from the folder above the spec's, as in"
              + " a kernel tree, else they are the bundled ones.")
  @Nullable Path folder;

  @Option(names = "--bundled-schemas", description = "Always use the bundled schemas.")
  boolean bundled;

  Setup apply(Setup setup) {
    return setup.withSchemas(folder, bundled);
  }
}
