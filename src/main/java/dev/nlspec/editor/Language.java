package dev.nlspec.editor;

import dev.nlspec.engine.Loaded;
import dev.nlspec.finding.Failure;
import dev.nlspec.finding.Source;
import dev.nlspec.model.Family;
import dev.nlspec.model.Level;
import dev.nlspec.schema.Grammar;
import dev.nlspec.schema.SchemaCheck;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The keys and values that a spec's schema allows, and what they mean. */
record Language(Grammar grammar) {
  /** Without its schema a spec still gets the whole language; the checks say what is wrong. */
  static Language of(Loaded spec, Family family) {
    try {
      return new Language(spec.grammar(family.source()));
    } catch (Failure e) {
      return new Language(SchemaCheck.language());
    }
  }

  /** The bundled schema describes every key. A kernel's is asked about those that are newer. */
  String describe(List<String> path) {
    String own = SchemaCheck.language().at(path).description();
    return own.isEmpty() ? grammar.at(path).description() : own;
  }

  /** Each schema allows only its own level as the protocol, but the user may choose any. */
  List<String> valuesAt(List<String> path) {
    return path.equals(List.of("protocol"))
        ? Arrays.stream(Level.values()).map(Level::word).toList()
        : grammar.at(path).values();
  }

  /** Describes a key, or one of the fixed values of a key. */
  Optional<Hover> hover(Twig twig, Source text) {
    List<String> path = (twig.role == Twig.Role.KEY ? twig : twig.up(1)).path();
    String description =
        twig.role == Twig.Role.KEY || valuesAt(path).contains(twig.word()) ? describe(path) : "";
    return description.isEmpty() || twig.text.equals("<<")
        ? Optional.empty()
        : Optional.of(
            new Hover(
                text.span(twig.start, twig.start + twig.text.length()),
                Markdown.code(twig.word()) + "\n\n" + Markdown.prose(description)));
  }
}
