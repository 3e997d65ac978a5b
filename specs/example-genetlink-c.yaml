# SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause)
---
name: example-c
protocol: genetlink-c
# nlspec: ignore header/unusable -- an example, with no header anywhere
uapi-header: linux/exfilter.h
c-family-name: exfilter-genl-name
c-version-name: exfilter-genl-version
max-by-define: true
cmd-cnt-name: exfilter-op-count
cmd-max-name: exfilter-op-last

doc: |
  A made-up family that stores packet filters as expression trees; no kernel
  implements it. It shows how to match the C names of an existing header, along
  with a recursive nest and display hints.

definitions:
  -
    name: kind
    doc: How an expression is evaluated.
    type: enum
    enum-name: exfilter-kind
    name-prefix: exfilter-kind-
    value-start: 1
    render-max: true
    enum-cnt-name: exfilter-kind-count
    entries:
      -
        name: match
        doc: True if the packet has all the given field values.
      -
        name: all
        doc: True if every operand is true.
      -
        name: any
        doc: True if at least one operand is true.

attribute-sets:
  -
    name: expr
    doc: One node of an expression tree.
    name-prefix: exfilter-expr-
    enum-name: exfilter-expr-attr
    attr-cnt-name: exfilter-expr-count
    attr-max-name: exfilter-expr-last
    attributes:
      -
        name: kind
        doc: How to evaluate this node.
        type: u8
        enum: kind
      -
        name: operand
        doc: A child of an all or any node, itself an expression.
        type: nest
        nested-attributes: expr
        multi-attr: true
      -
        name: src-mac
        doc: Ethernet source address to match.
        type: binary
        display-hint: mac
        checks:
          exact-len: 6
      -
        name: src-ip4
        doc: IPv4 source address to match.
        type: u32
        byte-order: big-endian
        display-hint: ipv4
      -
        name: src-ip6
        doc: IPv6 source address to match.
        type: binary
        display-hint: ipv6
        checks:
          exact-len: 16
      -
        name: dst-port
        doc: Destination port to match.
        type: u16
        byte-order: big-endian
  -
    name: filter
    doc: A stored filter.
    name-prefix: exfilter-attr-
    enum-name:
    attributes:
      -
        name: uuid
        doc: Identity of the filter, chosen by its creator.
        type: binary
        display-hint: uuid
        checks:
          exact-len: 16
      -
        name: root
        doc: Top node of the expression.
        type: nest
        nested-attributes: expr
      -
        name: hits
        doc: Packets for which the expression was true.
        type: u64
      -
        name: pad
        doc: Filler that aligns hits.
        type: pad

operations:
  name-prefix: exfilter-op-
  enum-name: exfilter-op
  list:
    -
      name: add
      doc: Store a filter.
      attribute-set: filter
      flags: [admin-perm]
      do:
        request:
          attributes: [uuid, root]
    -
      name: del
      doc: Remove a filter.
      attribute-set: filter
      flags: [admin-perm]
      do:
        request:
          attributes: [uuid]
    -
      name: get
      doc: Read one filter, or dump them all.
      attribute-set: filter
      do:
        request:
          attributes: [uuid]
        reply:
          attributes: [uuid, root, hits]
      dump:
        reply:
          attributes: [uuid, root, hits]
    -
      name: add-ntf
      doc: A filter was stored. Has the layout of a get reply.
      notify: get
      mcgrp: monitor

mcast-groups:
  list:
    -
      name: monitor
      c-define-name: exfilter-monitor-group
