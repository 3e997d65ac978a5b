package dev.nlspec.lint.references;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.Phrases;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Element;
import dev.nlspec.model.Family;
import dev.nlspec.model.Named;
import dev.nlspec.model.Reference;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reports the references of one kind that name nothing, or a thing of another kind. */
abstract class UnknownName extends Rule {
  private final Reference.Kind kind;

  UnknownName(Reference.Kind kind, RuleInfo info) {
    super(info);
    this.kind = kind;
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    Family family = spec.family();
    Named<? extends Element> scope = kind.scope(family);
    for (Reference reference : spec.references()) {
      if (reference.kind() != kind
          || reference.target(family) != null
          || !(scope.isComplete() || scope.get(reference.name()) != null)) {
        continue;
      }
      Element other = namesake(family, reference.name());
      String wanted = quote(reference.key()) + " needs " + Phrases.a(kind.noun());
      Finding finding =
          other == null
              ? at(reference.span(), "no " + kind.noun() + " is named " + quote(reference.name()))
              : at(
                      reference.span(),
                      wanted + ", and " + quote(other.name()) + " is " + Phrases.a(other.noun()))
                  .withRelated(other.span(), "defined here");
      out.accept(
          spec.suggest(
              adjusted(finding, reference),
              reference.name(),
              () -> scope.stream().filter(kind::admits).toList()));
    }
  }

  /** Lets a rule change the severity or the words of the finding on a reference. */
  Finding adjusted(Finding finding, Reference reference) {
    return finding;
  }

  private @Nullable Element namesake(Family family, String name) {
    if (kind == Reference.Kind.GROUP || kind == Reference.Kind.OPERATION) {
      return null;
    }
    return Stream.of(family.definitions(), family.sets(), family.subMessages())
        .<@Nullable Element>map(list -> list.get(name))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }
}
