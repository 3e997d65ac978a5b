# SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause)
---
name: example-raw
protocol: netlink-raw
protonum: 31

doc: |
  A made-up protocol that configures destinations for log records; no kernel
  implements it, and its protocol number is arbitrary. It shows netlink without
  the generic layer: fixed message and group numbers, a fixed header, and a
  sub-message whose format depends on another attribute.

definitions:
  -
    name: severity
    doc: Importance of a log record.
    type: enum
    entries:
      -
        name: info
        doc: Part of normal operation.
      -
        name: error
        doc: Something failed.
  -
    name: sinkmsg
    doc: Starts every message.
    type: struct
    members:
      -
        name: index
        doc: Sink number, or 0 to have one assigned.
        type: u32
      -
        name: severity
        doc: Least important record that the sink takes.
        type: u8
        enum: severity
      -
        name: pad
        doc: Must be zero.
        type: pad
        len: 3
  -
    name: ring-params
    doc: Dimensions of a ring buffer.
    type: struct
    members:
      -
        name: slots
        doc: Number of records kept.
        type: u32
      -
        name: slot-size
        doc: Bytes available to each record.
        type: u32

attribute-sets:
  -
    name: sink
    doc: Properties of a sink of any kind.
    attributes:
      -
        name: kind
        doc: Either ring or udp. Must come before config.
        type: string
      -
        name: config
        doc: Settings in the format that kind selects.
        type: sub-message
        sub-message: sink-config
        selector: kind
  -
    name: udp
    doc: Settings of a sink that sends records over UDP.
    attributes:
      -
        name: address
        doc: Address of the collector.
        type: binary
        display-hint: ipv4-or-v6
      -
        name: port
        doc: Port of the collector.
        type: u16
        byte-order: big-endian

sub-messages:
  -
    name: sink-config
    formats:
      -
        value: ring
        fixed-header: ring-params
      -
        value: udp
        attribute-set: udp

operations:
  enum-model: directional
  fixed-header: sinkmsg
  list:
    -
      name: newsink
      doc: Create a sink.
      attribute-set: sink
      do:
        request:
          value: 16
          attributes: [kind, config]
    -
      name: delsink
      doc: Remove the sink that the fixed header selects.
      attribute-set: sink
      do:
        request:
          value: 17
    -
      name: getsink
      doc: Read the sink that the fixed header selects, or dump them all.
      attribute-set: sink
      do:
        request:
          value: 18
        reply:
          value: 16
          attributes: [kind, config]
      dump:
        request:
          value: 18
        reply:
          value: 16
          attributes: [kind, config]
    -
      name: delsink-ntf
      doc: A sink was removed. Has the layout of a getsink reply.
      value: 17
      notify: getsink
      mcgrp: sinks

mcast-groups:
  list:
    -
      name: sinks
      value: 1
