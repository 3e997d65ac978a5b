# Each property against a type that it does not fit, beside the legitimate uses.
protocol: netlink-raw
protonum: 0
definitions:
  - {name: key-len, type: const, name-prefix: wg-, value: 32}
  - {name: label, type: const, value: text}
  - {name: page, type: const, value: 0, header: asm/page.h}
  - {name: verdict, type: enum, entries: [{name: drop, value: -1}, {name: far, value: 300}]}
  - {name: bits, type: flags, entries: [low, {name: high, value: 9}]}
  - {name: pair, type: struct, members: [{name: a, type: u32}, {name: b, type: u32}]}
  - {name: «struct/padding|small», type: struct, members: [{name: a, type: u32}, {name: b, type: u8, enum: bits}]}
  - {name: outer, type: struct, members: [{name: a, type: binary, struct: small}, {name: b, type: u32}]}
  - {name: ping, type: struct, members: [{name: a, type: binary, struct: pong}]}
  - {name: pong, type: struct, members: [{name: a, type: binary, struct: «struct/cycle|ping»}]}
attribute-sets:
  - name: dev
    attributes:
      - {name: key, type: binary, checks: {exact-len: wg-key-len}}
      - {name: peers, type: indexed-array, sub-type: binary, display-hint: ipv6, checks: {exact-len: 16}}
      - {name: paged, type: u32, checks: {min: 1, max: page}}
      - {name: verdict, type: u32, enum: verdict}
      - {name: bits, type: u32, enum: bits}
      - {name: a, type: u8, enum: «enum/too-wide|verdict»}
      - {name: b, type: u8, checks: {flags-mask: «enum/too-wide|bits»}}
      - {name: c, type: u32, «type/misfit-property|sub-type»: u8, «type/misfit-property|struct»: pair}
      - {name: d, type: string, «type/misfit-property|enum»: verdict}
      - {name: e, type: flag, «type/misfit-property|multi-attr»: true}
      - {name: f, type: u32, «type/misfit-property|enum-as-flags»: true, «type/misfit-property|type-value»: [id]}
      - {name: g, type: «type/missing-property|indexed-array»}
      - {name: h, type: «type/missing-property|sub-message»}
      - {name: i, type: u32, checks: {«check/misfit|min-len»: 4, «check/misfit|unterminated-ok»: true}}
      - {name: j, type: binary, checks: {min-len: 8, max-len: «check/contradiction|4»}}
      - {name: k, type: binary, struct: pair, checks: {exact-len: «check/contradiction|4»}}
      - {name: l, type: binary, sub-type: u32, checks: {exact-len: «check/contradiction|6»}}
      - {name: m, type: s32, checks: {max: «check/contradiction|u32-max»}}
      - {name: o, type: u32, checks: {max: «check/contradiction|label»}}
      - {name: p, type: binary, display-hint: «hint/address|ipv4», checks: {exact-len: 16}}
      - {name: q, type: u16, byte-order: big-endian, display-hint: «hint/address|ipv4»}
      - {name: r, type: u32, byte-order: big-endian, display-hint: «hint/address|ipv4-or-v6»}
      - {name: s, type: u32, value: «id/duplicate-attribute|1»}
      - {name: t, type: u32}
      - {name: u, type: u32, value: 16383}
      - {name: «id/attribute-range|v», type: u32}
      - {name: w, type: u32}
