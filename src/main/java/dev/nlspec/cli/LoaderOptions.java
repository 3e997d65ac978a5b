package dev.nlspec.cli;

import dev.nlspec.engine.Loaded;
import dev.nlspec.engine.Setup;
import dev.nlspec.engine.Workspace;
import dev.nlspec.finding.Finding;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How a command that is no check loads and validates its specs. */
final class LoaderOptions {
  @Mixin SchemaOptions schemas = new SchemaOptions();

  @Option(names = "--no-schema", description = "Do not check the spec against its schema.")
  boolean noSchema;

  Workspace workspace() {
    return workspace(Setup.USUAL);
  }

  Workspace workspace(Setup setup) {
    return new Workspace(schemas.apply(setup));
  }

  List<Finding> errors(Loaded spec) {
    return spec.errors(!noSchema);
  }
}
