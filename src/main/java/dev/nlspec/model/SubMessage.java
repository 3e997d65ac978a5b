package dev.nlspec.model;

import dev.nlspec.yaml.Mapping;

/** A payload whose format depends on the value of another attribute. */
public record SubMessage(String name, Mapping source, Named<Format> formats) implements Element {
  @Override
  public String noun() {
    return "sub-message";
  }
}
