package dev.nlspec.lint.names;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.Element;
import dev.nlspec.model.Entry;
import dev.nlspec.model.Format;
import dev.nlspec.model.Named;
import dev.nlspec.model.Rewriter;
import java.util.function.Consumer;

final class SpaceInName extends Rule {
  SpaceInName() {
    super(
        RuleInfo.error("name/space", "A name has a space in it")
            .because(
                """
                No language can turn it into an identifier. The schema does not look at enum entries \
                that are plain strings, where a forgotten comma or dash also joins two entries and \
                shifts every later value.\
                """)
            .examples(
                """
                definitions:
                  - {name: state, type: enum, entries: [up, «lower down»]}
                """,
                """
                definitions:
                  - {name: state, type: enum, entries: [up, lower-down]}
                """));
  }

  static boolean hasSpace(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if ((c <= ' ' || c > '~') && (Character.isWhitespace(c) || Character.isSpaceChar(c))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (Named<? extends Element> list : spec.lists()) {
      for (Element element : list.all()) {
        boolean inherited = element instanceof Attribute a && a.parent() != null;
        if (!(element instanceof Format) && !inherited && hasSpace(element.name())) {
          String joined = element.name().strip().replaceAll("[\\h\\v]+", "-");
          out.accept(
              at(element.span(), element.title() + " has a space in its name")
                  .withHelp(
                      "write "
                          + quote(joined)
                          + (element instanceof Entry ? ", or make two entries of it" : ""))
                  .withFix(
                      element instanceof Entry
                          ? null
                          : new Rewriter(spec.family())
                              .rename(element, joined)
                              .fix("rename " + element.name() + " to " + joined)));
        }
      }
    }
  }
}
