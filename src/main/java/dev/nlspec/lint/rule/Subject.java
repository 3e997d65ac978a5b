package dev.nlspec.lint.rule;

import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Family;
import dev.nlspec.model.Field;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Reference;
import dev.nlspec.model.Struct;
import dev.nlspec.yaml.Document;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The spec under a rule's eyes, with the views of it that many rules need. */
public final class Subject {
  private final Document document;
  private final Family family;
  private final List<Reference> references;
  private final List<Attribute> attributes = new ArrayList<>();
  private final List<Field> fields = new ArrayList<>();

  public Subject(Document document, Family family) {
    this.document = document;
    this.family = family;
    this.references = family.references();
    for (AttributeSet set : family.sets().all()) {
      for (Attribute attribute : set.attributes().all()) {
        if (attribute.parent() == null || attribute.own().pairs().size() > 1) {
          attributes.add(attribute);
        }
      }
    }
    fields.addAll(attributes);
    for (Struct struct : family.structs()) {
      fields.addAll(struct.members().all());
    }
  }

  public Document document() {
    return document;
  }

  public Family family() {
    return family;
  }

  public List<Reference> references() {
    return references;
  }

  /** Returns every attribute, except the members of subsets that only repeat their parent's. */
  public List<Attribute> attributes() {
    return Collections.unmodifiableList(attributes);
  }

  /** Returns the {@link #attributes} and every struct member. */
  public List<Field> fields() {
    return Collections.unmodifiableList(fields);
  }

  /** Returns every operation as written, duplicates included. */
  public List<Operation> operations() {
    return family.operations().all();
  }
}
