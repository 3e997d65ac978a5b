package dev.nlspec.lint.rule;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.c.Symbol;
import dev.nlspec.c.Symbols;
import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Fix;
import dev.nlspec.finding.Span;
import dev.nlspec.finding.Spelling;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Definition;
import dev.nlspec.model.Element;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Family;
import dev.nlspec.model.Field;
import dev.nlspec.model.Index;
import dev.nlspec.model.Named;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Reference;
import dev.nlspec.model.Struct;
import dev.nlspec.model.SubMessage;
import dev.nlspec.model.Type;
import dev.nlspec.yaml.Document;
import dev.nlspec.yaml.Mapping;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The spec that the rules check, with the views of it that many rules need. */
public final class Subject {
  /** Finding the nearest name is slow, so only this many wrong names get a suggestion. */
  private static final int MOST_SUGGESTIONS = 200;

  private final Document document;
  private final Family family;
  private final @Nullable Kconfig kconfig;

  private final List<Attribute> attributes = new ArrayList<>();
  private final List<Field> fields = new ArrayList<>();
  private int suggestions;

  public Subject(Document document, Family family, @Nullable Kconfig kconfig) {
    this.document = document;
    this.family = family;
    this.kconfig = kconfig;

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

  /** Returns the options of the kernel tree that the user named, if any. */
  public @Nullable Kconfig kconfig() {
    return kconfig;
  }

  public List<Reference> references() {
    return family.references();
  }

  public List<Symbol> symbols() {
    return Symbols.of(family);
  }

  public Index index() {
    return Index.of(family);
  }

  /** Returns the {@link #attributes} that are sub-messages and have a selector. */
  public List<Attribute> selecting() {
    return attributes.stream()
        .filter(attribute -> attribute.type() == Type.SUB_MESSAGE && attribute.selector() != null)
        .toList();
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

  /** Returns every list of named elements. */
  public List<Named<? extends Element>> lists() {
    List<Named<? extends Element>> lists =
        new ArrayList<>(
            List.of(
                family.definitions(),
                family.sets(),
                family.subMessages(),
                family.operations(),
                family.groups()));
    for (Definition definition : family.definitions().all()) {
      if (definition instanceof Enumeration values) {
        lists.add(values.entries());
      } else if (definition instanceof Struct struct) {
        lists.add(struct.members());
      }
    }
    for (AttributeSet set : family.sets().all()) {
      lists.add(set.attributes());
    }
    for (SubMessage message : family.subMessages().all()) {
      lists.add(message.formats());
    }
    return lists;
  }

  /** Returns where an element stands in its list: at its alias if it is one, else at its name. */
  public static Span placeOf(Element element) {
    Mapping source = element.source();
    return source.isAlias() ? source.site() : element.span();
  }

  /** Adds "did you mean" and a fix to a finding about a name, if one of the candidates is near. */
  public Finding suggest(
      Finding finding, String name, Supplier<List<? extends Element>> candidates) {
    if (++suggestions > MOST_SUGGESTIONS) {
      return finding;
    }
    List<? extends Element> elements = candidates.get();
    List<String> names = elements.stream().map(Element::name).toList();
    Optional<String> near = Spelling.nearest(name, names);
    if (near.isEmpty()) {
      return finding;
    }
    Element meant = elements.get(names.indexOf(near.get()));
    Finding helped =
        finding.withHelp(
            "did you mean " + quote(meant.name()) + " (line " + meant.span().line() + ")?");
    return finding.span().text().equals(name)
        ? helped.withFix(
            Fix.unsafe("write " + quote(meant.name()), finding.span(), meant.span().text()))
        : helped;
  }
}
