package dev.nlspec.engine;

import dev.nlspec.finding.Source;
import dev.nlspec.model.Spec;
import dev.nlspec.yaml.Document;
import java.nio.file.Path;

/**
 * One version of a file that an editor has open. Internal.
 *
 * @param id what the editor calls the file
 * @param version the editor's number for this version
 */
public record Revision(String id, Path file, int version, Source text) {
  Spec parse() {
    return Spec.of(file, Document.load(file.toString(), text.bytes()));
  }
}
