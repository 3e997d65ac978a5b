package dev.nlspec.lint.references;

import dev.nlspec.finding.RuleInfo;
import dev.nlspec.model.Element;
import dev.nlspec.model.Family;
import java.util.List;

final class UnusedDefinition extends Unused {
  UnusedDefinition() {
    super(
        RuleInfo.note("unused/definition", "Nothing in the spec uses a definition")
            .because(
                """
                An attribute may lack its `enum` or `struct`. It is only a note, since a definition may \
                exist just to appear in the generated header.\
                """)
            .examples(
                """
                definitions:
                  - {name: «state», type: enum, entries: [up, down]}
                attribute-sets:
                  - {name: dev, attributes: [{name: state, type: u32}]}
                """,
                """
                definitions:
                  - {name: state, type: enum, entries: [up, down]}
                attribute-sets:
                  - {name: dev, attributes: [{name: state, type: u32, enum: state}]}
                """));
  }

  @Override
  List<? extends Element> candidates(Family family) {
    return family.definitions().list();
  }
}
