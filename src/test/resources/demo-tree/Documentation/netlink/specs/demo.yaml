# SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause)
---
name: demo
protocol: genetlink-legacy
uapi-header: linux/demo.h
doc: Pumps. The byte order of the port is left out, for a check to correct.

definitions:
  -
    name: state
    type: enum
    entries: [idle, busy]
  -
    name: demo-head
    type: struct
    members:
      - {name: family, type: u8}
      - {name: label, type: binary, len: 3}
      - {name: port, type: u16, byte-order: big-endian}
      - {name: peer, type: u16, byte-order: big-endian}
      - {name: drift, type: s32}

attribute-sets:
  -
    name: demo
    attributes:
      -
        name: index
        type: u32
      -
        name: port
        type: u16
      -
        name: label
        type: string
        checks:
          max-len: 15
      -
        name: state
        type: u8
        enum: state
      -
        name: limits
        type: nest
        nested-attributes: limits
      -
        name: head
        type: binary
        value: 8
        struct: demo-head
  -
    name: limits
    attributes:
      -
        name: low
        type: u32
      -
        name: high
        type: u32

operations:
  list:
    -
      name: get
      doc: Get a pump.
      attribute-set: demo
      do: &get
        request:
          attributes: [index, state]
        reply:
          attributes: [port, label, limits, head]
      dump: *get
    -
      name: set
      doc: Set its limits.
      attribute-set: demo
      do:
        request:
          attributes: [index, label, limits]
