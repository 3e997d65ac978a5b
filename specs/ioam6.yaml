# SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause)
---
name: IOAM6
protocol: genetlink-legacy
uapi-header: linux/ioam6_genl.h
c-family-name: ioam6-genl-name
c-version-name: ioam6-genl-version
version: 1
max-by-define: true
kernel-policy: per-op

doc: |
  In-situ OAM (IOAM) for IPv6, in which the nodes along a path record telemetry
  inside the packets they forward. This family manages the IOAM namespaces that
  a node takes part in and the schemas it appends to traces, and reports the
  traces that it receives. An IOAM namespace is a number carried by the packet;
  each network namespace has its own table of them.

  The header numbers commands and events separately, both from 1, hence the
  directional model. A dump reply carries the ID of its request. The kernel's
  generator cannot reproduce the real header from this model: it adds counters
  of its own in place of __IOAM6_CMD_MAX, and it skips dump-only commands,
  which shifts the commands after them. The values given here are those of the
  real header.

definitions:
  -
    name: max-schema-data-len
    doc: |
      Largest schema payload in bytes. A trace states the size as an 8-bit
      count of 4-byte words.
    type: const
    value: 1020

attribute-sets:
  -
    name: ioam6
    doc: Attributes of commands and their replies.
    name-prefix: ioam6-attr-
    enum-name:
    attributes:
      -
        name: ns-id
        doc: IOAM namespace number, in host byte order.
        type: u16
      -
        name: ns-data
        doc: |
          Value that this node records in the short namespace data field of a
          trace. All ones, the default, means that none is available and is
          left out of dumps.
        type: u32
        display-hint: hex
      -
        name: ns-data-wide
        doc: Like ns-data, for the wide namespace data field.
        type: u64
        display-hint: hex
      -
        name: sc-id
        doc: |
          Schema number. A trace has room for 24 bits of it, but the kernel
          does not check the range.
        type: u32
      -
        name: sc-data
        doc: |
          Payload that this node records as its opaque state snapshot. It is
          stored, and dumped, zero-padded to a multiple of 4 bytes.
        type: binary
        display-hint: hex
        checks:
          max-len: max-schema-data-len
      -
        name: sc-none
        doc: Leave the namespace without a schema. Overrides sc-id.
        type: flag
      -
        name: pad
        doc: Filler that aligns ns-data-wide in replies.
        type: pad
  -
    name: event
    doc: Attributes of events, numbered apart from those of commands.
    name-prefix: ioam6-event-attr-
    enum-name: ioam6-event-attr
    attributes:
      -
        name: trace-namespace
        doc: IOAM namespace of the trace, in host byte order.
        type: u16
      -
        name: trace-nodelen
        doc: |
          Size of the record of one node in 4-byte words, not counting its
          opaque state snapshot.
        type: u8
      -
        name: trace-type
        doc: |
          Bitmap of the fields in each record, in host byte order. The 24 trace
          type bits are the upper ones, with type bit 0 as the most
          significant.
        type: u32
        display-hint: hex
      -
        name: trace-data
        doc: |
          The records written so far, newest first, as they are in the packet.
          Free space is left out.
        type: binary
        display-hint: hex

operations:
  enum-model: directional
  name-prefix: ioam6-cmd-
  enum-name:
  async-prefix: ioam6-event-
  async-enum: ioam6-event-type
  list:
    -
      name: add-namespace
      doc: |
        Create a namespace. Only ns-id is required. Fails with EEXIST if the
        number is taken.
      attribute-set: ioam6
      dont-validate: [strict, dump]
      flags: [admin-perm]
      do:
        request:
          value: 1
          attributes:
            - ns-id
            - ns-data
            - ns-data-wide
    -
      name: del-namespace
      doc: |
        Remove a namespace; its schema is detached and kept. Fails with ENOENT
        if there is no such namespace.
      attribute-set: ioam6
      dont-validate: [strict, dump]
      flags: [admin-perm]
      do:
        request:
          value: 2
          attributes:
            - ns-id
    -
      name: dump-namespaces
      doc: |
        List the namespaces, one a message, with sc-id for those that have a
        schema.
      attribute-set: ioam6
      dont-validate: [strict, dump]
      flags: [admin-perm]
      dump:
        request:
          value: 3
        reply:
          value: 3
          attributes:
            - ns-id
            - ns-data
            - ns-data-wide
            - sc-id
    -
      name: add-schema
      doc: |
        Create a schema. Both attributes are required. Fails with EEXIST if the
        number is taken.
      attribute-set: ioam6
      dont-validate: [strict, dump]
      flags: [admin-perm]
      do:
        request:
          value: 4
          attributes:
            - sc-id
            - sc-data
    -
      name: del-schema
      doc: |
        Remove a schema, detaching it from its namespace. Fails with ENOENT if
        there is no such schema.
      attribute-set: ioam6
      dont-validate: [strict, dump]
      flags: [admin-perm]
      do:
        request:
          value: 5
          attributes:
            - sc-id
    -
      name: dump-schemas
      doc: |
        List the schemas, one a message, with ns-id for those that are
        attached.
      attribute-set: ioam6
      dont-validate: [strict, dump]
      flags: [admin-perm]
      dump:
        request:
          value: 6
        reply:
          value: 6
          attributes:
            - sc-id
            - sc-data
            - ns-id
    -
      name: ns-set-schema
      doc: |
        Attach a schema to a namespace (sc-id) or detach the current one
        (sc-none). The link is one to one, so attaching breaks any earlier link
        of either side. Fails with ENOENT if either does not exist.
      attribute-set: ioam6
      dont-validate: [strict, dump]
      flags: [admin-perm]
      do:
        request:
          value: 7
          attributes:
            - ns-id
            - sc-id
            - sc-none
    -
      name: trace
      doc: |
        A packet arrived with a pre-allocated trace for a known namespace. Sent
        after this node has had its turn to add a record.

        Joining the group takes CAP_NET_ADMIN in the user namespace that owns
        the network namespace.
      attribute-set: event
      value: 1
      mcgrp: ioam6_events
      event:
        attributes:
          - trace-namespace
          - trace-nodelen
          - trace-type
          - trace-data

mcast-groups:
  list:
    -
      name: ioam6_events
      c-define-name: ioam6-genl-ev-grp-name
      flags: [uns-admin-perm]
