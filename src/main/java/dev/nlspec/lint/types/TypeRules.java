package dev.nlspec.lint.types;

import dev.nlspec.lint.rule.Rule;
import java.util.List;

/** The rules of this package. */
public final class TypeRules {
  private TypeRules() {}

  public static List<Rule> all() {
    return List.of(
        new MisfitProperty(),
        new MissingProperty(),
        new DefinitionKeys(),
        new SecondPad(),
        new VariableWidthOrder(),
        new GeneratorFailure(),
        new UnwritableTable(),
        new AddressHint(),
        new OtherHint(),
        new MisfitCheck(),
        new ImpossibleCheck(),
        new StructCycle(),
        new StructPadding());
  }
}
