# SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause)
---
name: thermal
protocol: genetlink-legacy
uapi-header: linux/thermal.h
c-family-name: thermal-genl-family-name
c-version-name: thermal-genl-version
version: 2
max-by-define: true
kernel-policy: global

doc: |
  Thermal zones, their trip points and governors, and cooling devices. User
  space can query them, follow their changes, and set thresholds of its own to
  be told when a zone passes a temperature. The family exists only in the
  initial network namespace.

  Temperatures are in thousandths of a degree Celsius. They are declared u32,
  as in the kernel policy, but hold a signed 32-bit value.

  The header numbers messages in three overlapping enums: commands from 1,
  events from 1 and samples from 0. A reply carries the ID of its command, so
  an ID alone does not tell a reply from an event; use separate sockets for
  requests and for groups. Neither enum model covers this. Here, commands form
  the main enum and everything multicast forms the async enum, and IDs are
  unique within each. There is no third enum in the language, so sampling-temp
  is listed with the events, although the header has it in enum
  thermal_genl_sampling.

  All commands share one policy, which admits every attribute except gov-name
  and tz-prev-temp. A list is one nest in which the members of all entries
  follow each other, with no nest around an entry.

definitions:
  -
    name: name-length
    doc: Longest name that the policy admits, in bytes.
    type: const
    value: 20
  -
    name: device-mode
    doc: Whether the kernel monitors a zone.
    type: enum
    name-prefix: thermal-device-
    entries:
      -
        name: disabled
        doc: The zone is not monitored.
      -
        name: enabled
        doc: The zone is monitored and its trip points take effect.
  -
    name: trip-type
    doc: What the kernel does when a zone reaches a trip point.
    type: enum
    name-prefix: thermal-trip-
    entries:
      -
        name: active
        doc: Remove heat, for example by running a fan.
      -
        name: passive
        doc: Make less heat, for example by slowing a processor.
      -
        name: hot
        doc: Warn the driver of the zone that the limit is near.
      -
        name: critical
        doc: Shut down or restart to protect the hardware.

attribute-sets:
  -
    name: thermal
    doc: The one attribute space, used at top level and inside nests.
    name-prefix: thermal-genl-attr-
    enum-name: thermal-genl-attr
    attributes:
      -
        name: tz
        doc: All thermal zones.
        type: nest
        nested-attributes: tz-list
      -
        name: tz-id
        doc: Zone number, the N of thermal_zoneN in sysfs.
        type: u32
      -
        name: tz-temp
        doc: Temperature of the zone (signed).
        type: u32
      -
        name: tz-trip
        doc: All trip points of a zone.
        type: nest
        nested-attributes: trip-list
      -
        name: tz-trip-id
        doc: Index of a trip point within its zone.
        type: u32
      -
        name: tz-trip-type
        doc: Kind of trip point.
        type: u32
        enum: trip-type
        checks: {}  # lets the C generator repeat an enum in trip-list
      -
        name: tz-trip-temp
        doc: Temperature at which the trip point is reached (signed).
        type: u32
      -
        name: tz-trip-hyst
        doc: |
          How far below tz-trip-temp the zone must cool to leave the trip
          point.
        type: u32
      -
        name: tz-mode
        doc: Mode of a zone. Accepted by the policy, but never read or sent.
        type: u32
        enum: device-mode
      -
        name: tz-name
        doc: Type of the zone, as named by its driver. Need not be unique.
        type: string
        checks:
          max-len: name-length
          unterminated-ok: true
      -
        name: tz-cdev-weight
        doc: |
          Weight of a cooling device in a zone. Accepted by the policy, but
          never read or sent.
        type: u32
      -
        name: tz-gov
        doc: Accepted by the policy, but never read or sent.
        type: nest
        nested-attributes: opaque
      -
        name: tz-gov-name
        doc: Governor of the zone, in replies. Events use gov-name.
        type: string
        checks:
          max-len: name-length
          unterminated-ok: true
      -
        name: cdev
        doc: All cooling devices.
        type: nest
        nested-attributes: cdev-list
      -
        name: cdev-id
        doc: Cooling device number, the N of cooling_deviceN in sysfs.
        type: u32
      -
        name: cdev-cur-state
        doc: Present cooling level, from 0 to cdev-max-state.
        type: u32
      -
        name: cdev-max-state
        doc: Strongest cooling level of the device.
        type: u32
      -
        name: cdev-name
        doc: Type of the cooling device, as named by its driver.
        type: string
        checks:
          max-len: name-length
          unterminated-ok: true
      -
        name: gov-name
        doc: Governor of the zone, in events. Replies use tz-gov-name.
        type: string
      -
        name: cpu-capability
        doc: Ratings of one or more CPUs.
        type: nest
        nested-attributes: cpu-capability-list
      -
        name: cpu-capability-id
        doc: Logical CPU number.
        type: u32
      -
        name: cpu-capability-performance
        doc: Relative speed of the CPU, from 0 to 1023.
        type: u32
      -
        name: cpu-capability-efficiency
        doc: Relative energy efficiency of the CPU, from 0 to 1023.
        type: u32
      -
        name: threshold
        doc: All user thresholds of a zone.
        type: nest
        nested-attributes: threshold-list
      -
        name: threshold-temp
        doc: Temperature of a threshold (signed).
        type: u32
      -
        name: threshold-direction
        doc: |
          Bitmask of the crossings to report: 1 for warming
          (THERMAL_THRESHOLD_WAY_UP), 2 for cooling
          (THERMAL_THRESHOLD_WAY_DOWN). The kernel does not refuse other bits,
          so no flags definition is attached.
        type: u32
      -
        name: tz-prev-temp
        doc: Temperature of the zone at the reading before (signed).
        type: u32
  -
    name: tz-list
    doc: Zones, as a repeated pair of attributes.
    subset-of: thermal
    attributes:
      -
        name: tz-id
        doc: Zone number. Starts an entry.
        multi-attr: true
      -
        name: tz-name
        doc: Type of that zone.
        multi-attr: true
  -
    name: trip-list
    doc: Trip points, as a repeated run of four attributes.
    subset-of: thermal
    attributes:
      -
        name: tz-trip-id
        doc: Trip point index. Starts an entry.
        multi-attr: true
      -
        name: tz-trip-type
        doc: Kind of that trip point.
        multi-attr: true
      -
        name: tz-trip-temp
        doc: Temperature of that trip point (signed).
        multi-attr: true
      -
        name: tz-trip-hyst
        doc: Hysteresis of that trip point.
        multi-attr: true
  -
    name: cdev-list
    doc: Cooling devices, as a repeated pair of attributes.
    subset-of: thermal
    attributes:
      -
        name: cdev-id
        doc: Cooling device number. Starts an entry.
        multi-attr: true
      -
        name: cdev-name
        doc: Type of that device.
        multi-attr: true
  -
    name: cpu-capability-list
    doc: CPU ratings, as a repeated run of three attributes.
    subset-of: thermal
    attributes:
      -
        name: cpu-capability-id
        doc: Logical CPU number. Starts an entry.
        multi-attr: true
      -
        name: cpu-capability-performance
        doc: Speed rating of that CPU.
        multi-attr: true
      -
        name: cpu-capability-efficiency
        doc: Efficiency rating of that CPU.
        multi-attr: true
  -
    name: threshold-list
    doc: Thresholds from cold to hot, as a repeated pair of attributes.
    subset-of: thermal
    attributes:
      -
        name: threshold-temp
        doc: Temperature of a threshold (signed). Starts an entry.
        multi-attr: true
      -
        name: threshold-direction
        doc: Crossings reported for that threshold.
        multi-attr: true
  -
    name: opaque
    doc: Content of tz-gov, for which the kernel defines no members.
    subset-of: thermal
    attributes: []

operations:
  name-prefix: thermal-genl-cmd-
  enum-name: thermal-genl-cmd
  async-prefix: thermal-genl-
  async-enum: thermal-genl-event
  list:
    -
      name: tz-get-id
      doc: |
        List all zones in a single message. Unusually for a dump, that message
        has sequence number 0 and lacks NLM_F_MULTI.
      attribute-set: thermal
      dont-validate: [strict, dump]
      dump:
        reply:
          attributes:
            - tz
    -
      name: tz-get-trip
      doc: |
        List the trip points of a zone. As with every command that takes tz-id,
        a missing or unknown zone gives EINVAL.
      attribute-set: thermal
      dont-validate: [strict, dump]
      do:
        request:
          attributes:
            - tz-id
        reply:
          attributes:
            - tz-trip
    -
      name: tz-get-temp
      doc: Take a fresh reading of the temperature of a zone.
      attribute-set: thermal
      dont-validate: [strict, dump]
      do:
        request:
          attributes:
            - tz-id
        reply:
          attributes:
            - tz-id
            - tz-temp
    -
      name: tz-get-gov
      doc: Name the governor that controls a zone.
      attribute-set: thermal
      dont-validate: [strict, dump]
      do:
        request:
          attributes:
            - tz-id
        reply:
          attributes:
            - tz-id
            - tz-gov-name
    -
      name: tz-get-mode
      doc: Reserved. The header has the ID, but the kernel has no handler.
    -
      name: cdev-get
      doc: |
        List all cooling devices in a single message, which has the same
        oddities as the reply to tz-get-id.
      attribute-set: thermal
      dont-validate: [strict, dump]
      dump:
        reply:
          attributes:
            - cdev
    -
      name: threshold-get
      doc: List the user thresholds of a zone.
      attribute-set: thermal
      dont-validate: [strict, dump]
      do:
        request:
          attributes:
            - tz-id
        reply:
          attributes:
            - threshold
    -
      name: threshold-add
      doc: |
        Create a threshold, or add directions to the one at that temperature.
        Fails with EEXIST if it has exactly these directions. All attributes
        are required.

        The handler demands CAP_SYS_ADMIN, which no operation flag can express.
        Success is answered by a message without attributes.
      attribute-set: thermal
      dont-validate: [strict, dump]
      do:
        request:
          attributes:
            - tz-id
            - threshold-temp
            - threshold-direction
        reply:
          attributes: []
    -
      name: threshold-delete
      doc: |
        Remove a threshold if the directions match exactly, and otherwise only
        clear those directions. Fails with ENOENT if there is none at that
        temperature. All attributes are required.

        The handler demands CAP_SYS_ADMIN, which no operation flag can express.
        Success is answered by a message without attributes.
      attribute-set: thermal
      dont-validate: [strict, dump]
      do:
        request:
          attributes:
            - tz-id
            - threshold-temp
            - threshold-direction
        reply:
          attributes: []
    -
      name: threshold-flush
      doc: |
        Remove every user threshold of a zone.

        The handler demands CAP_SYS_ADMIN, which no operation flag can express.
        Success is answered by a message without attributes.
      attribute-set: thermal
      dont-validate: [strict, dump]
      do:
        request:
          attributes:
            - tz-id
        reply:
          attributes: []
    -
      name: sampling-temp
      doc: The kernel read the temperature of a zone while updating it.
      attribute-set: thermal
      value: 0
      mcgrp: sampling
      event:
        attributes:
          - tz-id
          - tz-temp
    -
      name: event-tz-create
      doc: A driver registered a zone.
      attribute-set: thermal
      value: 1
      mcgrp: event
      event:
        attributes:
          - tz-id
          - tz-name
    -
      name: event-tz-delete
      doc: A driver unregistered a zone.
      attribute-set: thermal
      value: 2
      mcgrp: event
      event:
        attributes:
          - tz-id
    -
      name: event-tz-disable
      doc: Monitoring of a zone stopped.
      attribute-set: thermal
      value: 3
      mcgrp: event
      event:
        attributes:
          - tz-id
    -
      name: event-tz-enable
      doc: Monitoring of a zone started.
      attribute-set: thermal
      value: 4
      mcgrp: event
      event:
        attributes:
          - tz-id
    -
      name: event-tz-trip-up
      doc: A zone warmed enough to reach a trip point.
      attribute-set: thermal
      value: 5
      mcgrp: event
      event:
        attributes:
          - tz-id
          - tz-trip-id
          - tz-temp
    -
      name: event-tz-trip-down
      doc: A zone cooled enough to leave a trip point, hysteresis included.
      attribute-set: thermal
      value: 6
      mcgrp: event
      event:
        attributes:
          - tz-id
          - tz-trip-id
          - tz-temp
    -
      name: event-tz-trip-change
      doc: A trip point has a new temperature or hysteresis.
      attribute-set: thermal
      value: 7
      mcgrp: event
      event:
        attributes:
          - tz-id
          - tz-trip-id
          - tz-trip-type
          - tz-trip-temp
          - tz-trip-hyst
    -
      name: event-tz-trip-add
      doc: Reserved for the appearance of a trip point. Never sent.
      attribute-set: thermal
      value: 8
      mcgrp: event
      event:
        attributes: []
    -
      name: event-tz-trip-delete
      doc: Reserved for the removal of a trip point. Never sent.
      attribute-set: thermal
      value: 9
      mcgrp: event
      event:
        attributes: []
    -
      name: event-cdev-add
      doc: |
        Announces a cooling device. Linux 7.3 can encode this event, but
        nothing triggers it.
      attribute-set: thermal
      value: 10
      mcgrp: event
      event:
        attributes:
          - cdev-name
          - cdev-id
          - cdev-max-state
    -
      name: event-cdev-delete
      doc: |
        Withdraws a cooling device. Linux 7.3 can encode this event, but
        nothing triggers it.
      attribute-set: thermal
      value: 11
      mcgrp: event
      event:
        attributes:
          - cdev-id
    -
      name: event-cdev-state-update
      doc: A cooling device was set to a cooling level.
      attribute-set: thermal
      value: 12
      mcgrp: event
      event:
        attributes:
          - cdev-id
          - cdev-cur-state
    -
      name: event-tz-gov-change
      doc: A governor was selected for a zone.
      attribute-set: thermal
      value: 13
      mcgrp: event
      event:
        attributes:
          - tz-id
          - gov-name
    -
      name: event-cpu-capability-change
      doc: |
        The hardware rated its CPUs anew. One update may be spread over several
        messages.
      attribute-set: thermal
      value: 14
      mcgrp: event
      event:
        attributes:
          - cpu-capability
    -
      name: event-threshold-add
      doc: A threshold-add command succeeded; repeats its arguments.
      attribute-set: thermal
      value: 15
      mcgrp: event
      event:
        attributes:
          - tz-id
          - threshold-temp
          - threshold-direction
    -
      name: event-threshold-delete
      doc: A threshold-delete command succeeded; repeats its arguments.
      attribute-set: thermal
      value: 16
      mcgrp: event
      event:
        attributes:
          - tz-id
          - threshold-temp
          - threshold-direction
    -
      name: event-threshold-flush
      doc: A threshold-flush command succeeded.
      attribute-set: thermal
      value: 17
      mcgrp: event
      event:
        attributes:
          - tz-id
    -
      name: event-threshold-up
      doc: |
        A zone warmed to or past at least one threshold. The message gives the
        last two readings, and does not name the thresholds.
      attribute-set: thermal
      value: 18
      mcgrp: event
      event:
        attributes:
          - tz-id
          - tz-prev-temp
          - tz-temp
    -
      name: event-threshold-down
      doc: Like event-threshold-up, for a zone that cooled.
      attribute-set: thermal
      value: 19
      mcgrp: event
      event:
        attributes:
          - tz-id
          - tz-prev-temp
          - tz-temp

mcast-groups:
  list:
    -
      name: sampling
      c-define-name: thermal-genl-sampling-group-name
    -
      name: event
      c-define-name: thermal-genl-event-group-name
