# SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause)
name: shop
protocol: genetlink-legacy
doc: A family with every form that generic netlink has.
definitions:
  - {name: colour, type: enum, entries: [red, {name: blue, value: 70000}]}
  - {name: perks, type: flags, entries: [cheap, fresh]}
  - {name: most, type: const, value: 9, scope: user}
  - {name: size, type: struct, members: [{name: w, type: u32}, {name: h, type: u32}]}
attribute-sets:
  - name: item
    attributes:
      - {name: id, type: u16}
      - {name: label, type: string}
      - {name: colour, type: u8, enum: colour}
      - {name: perks, type: u32, enum: perks}
      - {name: default, type: flag}
      - {name: size, type: binary, struct: size}
      - {name: prices, type: binary, sub-type: u16}
      - {name: mask, type: bitfield32}
      - {name: pad, type: pad}
      - {name: aliases, type: string, multi-attr: true}
      - {name: blobs, type: binary, multi-attr: true}
      - {name: parts, type: indexed-array, sub-type: nest, nested-attributes: part}
      - {name: codes, type: indexed-array, sub-type: binary, checks: {exact-len: 2}}
      - {name: box, type: nest, nested-attributes: box}
      - {name: place, type: nest-type-value, type-value: [shelf, bin], nested-attributes: spot}
  - name: part
    attributes:
      - {name: name, type: string}
  - name: box
    attributes:
      - {name: note, type: string}
      - {name: lid, type: nest, nested-attributes: lid}
  - name: lid
    attributes:
      - {name: box, type: nest, nested-attributes: box}
  - name: spot
    attributes:
      - {name: load, type: sint}
operations:
  list:
    - name: get
      doc: Ends a comment */ early.
      attribute-set: item
      do:
        request: &all
          attributes: [id, label, colour, perks, default, size, prices, mask, aliases, blobs, parts, codes, box, place]
        reply: *all
      dump:
        reply: *all
    - name: set
      doc: Has no reply.
      attribute-set: item
      do:
        request:
          attributes: [id, label, parts]
    - {name: changed, doc: Shares a reply., notify: get}
    - {name: sold, doc: Has its own., attribute-set: item, event: {attributes: [label]}}
