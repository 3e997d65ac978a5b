package dev.nlspec.engine;

import dev.nlspec.finding.Failure;
import dev.nlspec.report.Profile;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The user's choice of schemas and configuration. Internal.
 *
 * @param schemaFolder null for the schemas beside each spec, else the bundled ones
 * @param schemaFile the one schema for all specs, or null
 * @param configuration null for the file nearest to each spec
 * @param profile null for that of the configuration
 */
public record Setup(
    @Nullable Path schemaFolder,
    boolean bundledSchemas,
    @Nullable Path schemaFile,
    @Nullable Path configuration,
    boolean noConfiguration,
    @Nullable Profile profile) {
  /** What holds when the user chooses nothing. */
  public static final Setup USUAL = new Setup(null, false, null, false, null);

  public Setup {
    if (schemaFolder != null && bundledSchemas) {
      throw new Failure("--schema-dir and --bundled-schemas exclude each other");
    }
    if (schemaFile != null && (schemaFolder != null || bundledSchemas)) {
      throw new Failure("--schema cannot go with --schema-dir or --bundled-schemas");
    }
    if (configuration != null && noConfiguration) {
      throw new Failure("--config and --no-config exclude each other");
    }
  }

  /** Makes a setup that chooses each spec's schema by its protocol. */
  public Setup(
      @Nullable Path schemaFolder,
      boolean bundledSchemas,
      @Nullable Path configuration,
      boolean noConfiguration,
      @Nullable Profile profile) {
    this(schemaFolder, bundledSchemas, null, configuration, noConfiguration, profile);
  }

  /** Returns this setup with one schema for all specs, or with null, without one. */
  public Setup withSchemaFile(@Nullable Path file) {
    return new Setup(schemaFolder, bundledSchemas, file, configuration, noConfiguration, profile);
  }

  /** Returns this setup with other schemas. */
  public Setup withSchemas(@Nullable Path folder, boolean bundled) {
    return new Setup(folder, bundled, schemaFile, configuration, noConfiguration, profile);
  }
}
