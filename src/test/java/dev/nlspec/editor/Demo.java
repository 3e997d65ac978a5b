package dev.nlspec.editor;

import static org.assertj.core.api.Assertions.assertThat;

/** A spec with every kind of element, and every way to refer to one. */
final class Demo {
  static final String TEXT =
      """
      name: demo
      doc: A demo.
      protocol: netlink-raw
      protonum: 0
      definitions:
        - {name: name-size, type: const, value: 16}
        - name: kind
          type: enum
          entries: [veth, "bond", {name: vlan, value: 7}]
        - name: state
          type: flags
          entries:
            - up
            - {name: running, value: 4}
        - name: head
          type: struct
          members:
            - {name: family, type: u8}
            - {name: index, type: u32}
      attribute-sets:
        -
          name: link
          attributes:
            -
              name: label
              type: string
              doc: |
                Shown *as* <b>is</b>.
                type: [
              checks:
                max-len: NAME_SIZE - 1
            - name: sort
              type: u32
              enum: kind
            - name: mtu
              type: u32
              value: 10
            - name: info
              type: nest
              nested-attributes: inner
        - name: inner
          attributes:
            - {name: data, type: sub-message, sub-message: payload, selector: sort}
            - {name: weight, type: u32, checks: {max: u32-max}}
        - name: brief
          subset-of: link
          attributes:
            - name: 'mtu'
      sub-messages:
        - name: payload
          formats:
            - value: veth
              attribute-set: brief
      operations:
        enum-model: directional
        list:
          - name: get
            doc: Gets.
            attribute-set: link
            fixed-header: head
            do:
              request:
                value: 18
                attributes: [label]
              reply:
                attributes: &all
                  - mtu
                  - info
            dump:
              reply:
                attributes: *all
          - name: changed
            doc: Tells.
            notify: get
            mcgrp: news
      mcast-groups:
        list:
          - {name: news, value: 1}
      """;

  private Demo() {}

  static Typed at(String part) {
    return Typed.of(Typed.mark(TEXT, part));
  }

  /** Returns the spec after an edit that the model has not seen. */
  static Typed edited(String old, String marked) {
    assertThat(TEXT).containsOnlyOnce(old);
    return Typed.after(TEXT, TEXT.replace(old, marked));
  }
}
