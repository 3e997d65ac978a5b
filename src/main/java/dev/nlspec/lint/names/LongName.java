package dev.nlspec.lint.names;

import static dev.nlspec.finding.Phrases.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.finding.Span;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Family;
import java.util.function.Consumer;

final class LongName extends Rule {
  /** GENL_NAMSIZ, less the terminator. */
  private static final int LONGEST = 15;

  LongName() {
    super(
        RuleInfo.error("name/too-long", "A generic family or group has a name of over 15 bytes")
            .because(
                "The kernel keeps these names in 16 bytes with a terminator, so a longer one cannot"
                    + " be registered or looked up.")
            .examples(
                """
                mcast-groups:
                  list:
                    - name: «sixteen-letters1»
                """,
                """
                mcast-groups:
                  list:
                    - name: fifteen-letters
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    Family family = spec.family();
    if (!family.isRaw()) {
      check(family.name(), family.source().valueSpan("name"), out);
      family.groups().forEach(group -> check(group.name(), group.span(), out));
    }
  }

  private void check(String name, Span place, Consumer<Finding> out) {
    int length = name.getBytes(UTF_8).length;
    if (length > LONGEST) {
      out.accept(
          at(
              place,
              quote(name) + " has " + length + " bytes, and generic netlink allows " + LONGEST));
    }
  }
}
