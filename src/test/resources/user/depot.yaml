# SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause)
name: depot
protocol: netlink-raw
protonum: 21
uapi-header: linux/depot.h
doc: A classic family, whose header has other names than the spec implies.
definitions:
  - {name: head, type: struct, members: [{name: zone, type: u16}]}
  - {name: axle, type: struct, members: [{name: count, type: u32}]}
  - {name: fuel, type: enum, entries: [coal, {name: wind, value: 4}]}
attribute-sets:
  - name: cart
    attributes:
      - {name: kind, type: string}
      - {name: fuel, type: u32, enum: fuel, byte-order: big-endian}
      - {name: body, type: sub-message, sub-message: body, selector: kind}
      - {name: engine, type: sub-message, sub-message: engine, selector: fuel}
      - {name: spare, type: nest, nested-attributes: spare}
      - {name: weight, type: u32}
  - name: spare
    attributes:
      - {name: body, type: sub-message, sub-message: body, selector: kind}
  - name: truck
    attributes:
      - {name: plate, type: string}
sub-messages:
  - name: body
    formats:
      - {value: truck, fixed-header: axle, attribute-set: truck}
      - {value: 'a"b\', fixed-header: axle}
      - {value: sled}
  - name: engine
    formats:
      - {value: wind, fixed-header: axle}
operations:
  enum-model: directional
  list:
    - name: get
      doc: Get a cart.
      attribute-set: cart
      fixed-header: head
      do:
        request: {value: 0x301, attributes: &all [zone, kind, fuel, body, engine, spare, weight]}
        reply: {value: 0x300, attributes: *all}
      dump:
        reply: {attributes: [kind]}
