package dev.nlspec.lint.messages;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Family;
import dev.nlspec.model.Format;
import dev.nlspec.model.Member;
import dev.nlspec.model.Message;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Struct;
import dev.nlspec.model.SubMessage;
import java.util.List;
import java.util.function.Consumer;

final class HeaderClash extends Rule {
  HeaderClash() {
    super(
        RuleInfo.warning(
                "message/header-clash",
                "A fixed-header member has the name of an attribute in the same message")
            .because(
                """
                Clients put both into one dictionary. On the way in one value overwrites the other, and \
                on the way out only one of them can be given.\
                """)
            .examples(
                """
                protocol: genetlink-legacy
                definitions:
                  - {name: head, type: struct, members: [{name: «flags», type: u32}]}
                attribute-sets:
                  - {name: dev, attributes: [{name: flags, type: u64}]}
                operations:
                  fixed-header: head
                  list:
                    - {name: get, attribute-set: dev, do: {reply: {attributes: [flags]}}}
                """,
                """
                protocol: genetlink-legacy
                definitions:
                  - {name: head, type: struct, members: [{name: head-flags, type: u32}]}
                attribute-sets:
                  - {name: dev, attributes: [{name: flags, type: u64}]}
                operations:
                  fixed-header: head
                  list:
                    - {name: get, attribute-set: dev, do: {reply: {attributes: [flags]}}}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    Family family = spec.family();
    for (Operation operation : spec.operations()) {
      Struct header = family.struct(operation.fixedHeader());
      if (header != null) {
        for (Message message : operation.messages()) {
          check(header, message.attributesIn(family.setOf(operation)), out);
        }
      }
    }
    for (SubMessage message : family.subMessages()) {
      for (Format format : message.formats()) {
        Struct header = family.struct(format.fixedHeader());
        AttributeSet set = family.sets().find(format.attributeSet());
        if (header != null && set != null) {
          check(header, set.attributes().list(), out);
        }
      }
    }
  }

  private void check(Struct header, List<Attribute> attributes, Consumer<Finding> out) {
    for (Attribute attribute : attributes) {
      Member member = header.members().get(attribute.name());
      if (member != null && !member.type().isFiller() && !attribute.type().isFiller()) {
        out.accept(
            at(
                    member.span(),
                    member.title()
                        + " of the fixed header "
                        + quote(header.name())
                        + " has the name of an attribute of "
                        + quote(attribute.origin().set())
                        + " in the same message")
                .withRelated(attribute.origin().span(), "the attribute")
                .withHelp("rename the member, as with a prefix"));
      }
    }
  }
}
