# SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause)
---
name: example-legacy
protocol: genetlink-legacy
version: 2
kernel-policy: global

doc: |
  A made-up family for the ports of a serial hub; no kernel implements it. It
  shows what only older families should use: a fixed header, C structs as
  payloads, a bitfield32, an indexed array, and separate message IDs for each
  direction.

definitions:
  -
    name: lines
    doc: Control lines that a port drives.
    type: flags
    entries:
      -
        name: dtr
        doc: Data terminal ready.
      -
        name: rts
        doc: Request to send.
  -
    name: hdr
    doc: Starts every message and selects the port.
    type: struct
    members:
      -
        name: hub
        doc: Hub number.
        type: u16
      -
        name: port
        doc: Port number within the hub.
        type: u16
  -
    name: counters
    doc: Traffic since the hub was attached.
    type: struct
    members:
      -
        name: rx-bytes
        doc: Bytes received.
        type: u64
      -
        name: tx-bytes
        doc: Bytes sent.
        type: u64
      -
        name: overruns
        doc: Times that the receive buffer was full.
        type: u32
      -
        name: parity-errors
        doc: Characters that arrived with bad parity.
        type: u32

attribute-sets:
  -
    name: port
    doc: Settings and state of a port.
    attributes:
      -
        name: baud
        doc: Line speed in bits per second.
        type: u32
        checks:
          min: 50
      -
        name: lines
        doc: Control line levels. The selector says which to change.
        type: bitfield32
        enum: lines
      -
        name: counters
        doc: Traffic counters.
        type: binary
        struct: counters
      -
        name: presets
        doc: Stored line settings, indexed by slot.
        type: indexed-array
        sub-type: nest
        nested-attributes: preset
  -
    name: preset
    doc: One stored line setting.
    attributes:
      -
        name: baud
        doc: Line speed in bits per second.
        type: u32
      -
        name: parity
        doc: Present if characters carry an even parity bit.
        type: flag

operations:
  enum-model: directional
  fixed-header: hdr
  list:
    -
      name: port-set
      doc: Change the speed or the control lines of a port.
      attribute-set: port
      dont-validate: [strict]
      flags: [uns-admin-perm]
      do:
        request:
          value: 1
          attributes: [baud, lines]
    -
      name: port-get
      doc: Read the port that the fixed header selects.
      attribute-set: port
      dont-validate: [strict]
      do:
        request:
          value: 2
        reply:
          value: 1
          attributes: [baud, lines, counters, presets]
    -
      name: port-ntf
      doc: A port changed. Has the layout of a port-get reply.
      value: 2
      notify: port-get
      mcgrp: ports

mcast-groups:
  list:
    -
      name: ports
