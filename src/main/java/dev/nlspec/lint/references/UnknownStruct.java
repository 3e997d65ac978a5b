package dev.nlspec.lint.references;

import dev.nlspec.finding.RuleInfo;
import dev.nlspec.model.Reference;

final class UnknownStruct extends UnknownName {
  UnknownStruct() {
    super(
        Reference.Kind.STRUCT,
        RuleInfo.error("ref/unknown-struct", "A reference to a struct that does not exist")
            .because(
                """
                `struct` and `fixed-header` name a definition of type `struct`. The kernel's loader \
                does not look, so the fault shows only when a client meets such a message.\
                """)
            .examples(
                """
                protocol: genetlink-legacy
                definitions:
                  - {name: dev-hdr, type: struct, members: [{name: index, type: u32}]}
                operations:
                  fixed-header: «devhdr»
                  list: []
                """,
                """
                protocol: genetlink-legacy
                definitions:
                  - {name: dev-hdr, type: struct, members: [{name: index, type: u32}]}
                operations:
                  fixed-header: dev-hdr
                  list: []
                """));
  }
}
