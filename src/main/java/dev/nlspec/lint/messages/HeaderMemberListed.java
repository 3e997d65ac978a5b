package dev.nlspec.lint.messages;

import static dev.nlspec.finding.Phrases.quote;

import dev.nlspec.finding.Finding;
import dev.nlspec.finding.RuleInfo;
import dev.nlspec.lint.rule.DeadNames;
import dev.nlspec.lint.rule.Rule;
import dev.nlspec.lint.rule.Subject;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Member;
import dev.nlspec.model.Message;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Struct;
import dev.nlspec.yaml.Scalar;
import java.util.function.Consumer;
import java.util.function.Predicate;

final class HeaderMemberListed extends Rule {
  HeaderMemberListed() {
    super(
        RuleInfo.error(
                "message/header-member",
                "A message lists a member of its fixed header as an attribute")
            .because(
                """
                The fixed header is part of every message, and its members have no attribute id. A \
                consumer that looks the name up in the attribute set fails.\
                """)
            .examples(
                """
                protocol: genetlink-legacy
                definitions:
                  - {name: head, type: struct, members: [{name: index, type: u32}]}
                attribute-sets:
                  - {name: dev, attributes: [{name: mtu, type: u32}]}
                operations:
                  fixed-header: head
                  list:
                    - {name: set, attribute-set: dev, do: {request: {attributes: [«index», mtu]}}}
                """,
                """
                protocol: genetlink-legacy
                definitions:
                  - {name: head, type: struct, members: [{name: index, type: u32}]}
                attribute-sets:
                  - {name: dev, attributes: [{name: mtu, type: u32}]}
                operations:
                  fixed-header: head
                  list:
                    - {name: set, attribute-set: dev, do: {request: {attributes: [mtu]}}}
                """));
  }

  @Override
  public void check(Subject spec, Consumer<Finding> out) {
    for (Operation operation : spec.operations()) {
      AttributeSet set = spec.family().setOf(operation);
      Struct header = spec.family().struct(operation.fixedHeader());
      if (set == null || header == null) {
        continue;
      }
      for (Message message : operation.messages()) {
        Predicate<Scalar> isMember =
            name -> header.members().find(name) != null && set.lacks(name.text());
        for (Scalar name : message.attributes()) {
          Member member = header.members().find(name);
          if (member != null && isMember.test(name)) {
            out.accept(
                at(
                        name.span(),
                        quote(name)
                            + " is a member of the fixed header "
                            + quote(header.name())
                            + ", not an attribute")
                    .withRelated(member.span(), "defined here")
                    .withHelp("remove it from the list; every message has the whole fixed header")
                    .withFix(
                        DeadNames.removal(
                            spec,
                            message,
                            isMember,
                            "stop listing members of the fixed header as attributes")));
          }
        }
      }
    }
  }
}
