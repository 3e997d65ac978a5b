package dev.nlspec.lint.references;

import dev.nlspec.finding.RuleInfo;
import dev.nlspec.model.Reference;

final class UnknownSubMessage extends UnknownName {
  UnknownSubMessage() {
    super(
        Reference.Kind.SUB_MESSAGE,
        RuleInfo.error(
                "ref/unknown-sub-message", "A reference to a sub-message that does not exist")
            .because(
                "`sub-message` names an item of `sub-messages`, which lists the formats of the"
                    + " payload.")
            .examples(
                """
                protocol: netlink-raw
                attribute-sets:
                  - name: link
                    attributes:
                      - {name: kind, type: string}
                      - {name: data, type: sub-message, sub-message: «data», selector: kind}
                sub-messages:
                  - {name: data-msg, formats: [{value: dummy}]}
                """,
                """
                protocol: netlink-raw
                attribute-sets:
                  - name: link
                    attributes:
                      - {name: kind, type: string}
                      - {name: data, type: sub-message, sub-message: data-msg, selector: kind}
                sub-messages:
                  - {name: data-msg, formats: [{value: dummy}]}
                """));
  }
}
