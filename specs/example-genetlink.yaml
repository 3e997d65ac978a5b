# SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause)
---
name: example-plain
protocol: genetlink

doc: |
  A made-up family that manages job queues; no kernel implements it. It shows
  the level meant for new families: constants in checks, enums and flags, a
  subset, repeated attributes, a notification and an event.

definitions:
  -
    name: max-label-len
    doc: Longest queue label in bytes, without the terminator.
    type: const
    value: 31
  -
    name: max-depth
    doc: Most jobs that a queue can hold.
    type: const
    value: 4096
  -
    name: state
    doc: What a queue does with its jobs.
    type: enum
    entries:
      -
        name: running
        doc: Jobs are accepted and started.
      -
        name: paused
        doc: Jobs are accepted and held.
  -
    name: features
    doc: Optional behaviour of a queue.
    type: flags
    entries:
      -
        name: ordered
        doc: Jobs finish in the order of their arrival.
      -
        name: retry
        doc: A job that fails is run once more.

attribute-sets:
  -
    name: queue
    doc: Properties of a queue.
    attributes:
      -
        name: id
        doc: Queue number.
        type: u32
        checks:
          min: 1
      -
        name: label
        doc: Name for display.
        type: string
        checks:
          max-len: max-label-len
      -
        name: state
        doc: Whether jobs are being started.
        type: u32
        enum: state
      -
        name: features
        doc: Optional behaviour that is switched on.
        type: u32
        enum: features
      -
        name: depth
        doc: How many jobs may wait.
        type: u32
        checks:
          min: 1
          max: max-depth
      -
        name: cpu
        doc: A CPU that may run jobs, given once for each.
        type: u32
        multi-attr: true
      -
        name: dropped
        doc: Jobs refused since the queue was created.
        type: uint
      -
        name: fallback
        doc: Queue that takes over when this one is full.
        type: nest
        nested-attributes: queue-ref
  -
    name: queue-ref
    doc: Just enough of a queue to identify it.
    subset-of: queue
    attributes:
      -
        name: id
        doc: Number of the other queue.
      -
        name: label
        doc: Its name for display.

operations:
  list:
    -
      name: queue-get
      doc: Read one queue, or dump them all.
      attribute-set: queue
      do:
        request:
          attributes: [id]
        reply:
          attributes: [id, label, state, features, depth, cpu, fallback]
      dump:
        reply:
          attributes: [id, label, state, features, depth, cpu, fallback]
    -
      name: queue-set
      doc: Change a queue. Properties that are left out keep their values.
      attribute-set: queue
      flags: [admin-perm]
      do:
        request:
          attributes: [id, label, state, features, depth, cpu, fallback]
    -
      name: queue-change-ntf
      doc: A queue changed. Has the layout of a queue-get reply.
      notify: queue-get
      mcgrp: config
    -
      name: queue-overflow
      doc: A full queue refused a job.
      attribute-set: queue
      event:
        attributes: [id, dropped]
      mcgrp: alerts

mcast-groups:
  list:
    -
      name: config
    -
      name: alerts
